import { UrsoError } from "../../base/errors.ts";
import { fold } from "../../base/fold.ts";
import { message } from "../../base/message.ts";
import type { NtHours } from "../../schemas/inputs.ts";
import { DAY } from "./clock.ts";

export const WEEK = 7 * DAY;

const WEEKDAYS = ["mon|po", "tue|ut", "wed|st(?!v)", "thu|stv", "fri|pi", "sat|so", "sun|ne"].map(
  (names) => new RegExp(`^(?:${names})`),
);
const TIME = String.raw`(\d{1,2})(?:[:.](\d\d)(?::00)?)?`;
const WINDOW = new RegExp(`^(?:([a-z]+)(?:-([a-z]+))? ?)?(?:${TIME}-(?:([a-z]+) ?)?${TIME})?$`);

function windowsOf(typed: string): [start: number, length: number][] {
  const match = WINDOW.exec(
    fold(typed.replace(/(?<![a-z])št(?![a-z])/gi, "stv"))
      .trim()
      .replace(/ ?- ?/g, "-"),
  );
  const [, firstDay, lastDay, startHour, startMinute = "0", endDay, endHour = "24", endMinute = "0"] = match ?? [];
  const [first, last, end] = [firstDay, lastDay, endDay].map((name) =>
    name === undefined ? undefined : WEEKDAYS.findIndex((day) => day.test(name)),
  );
  const [start, stop] = [Number(startHour ?? 0) * 60 + Number(startMinute), Number(endHour) * 60 + Number(endMinute)];
  const isValid =
    (firstDay || startHour) &&
    ![first, last, end].includes(-1) &&
    Math.max(start, stop) <= DAY &&
    Math.max(Number(startMinute), Number(endMinute)) < 60;
  if (
    !isValid ||
    (end !== undefined && (first === undefined || last !== undefined)) ||
    (end === undefined && start === stop)
  ) {
    throw new UrsoError("invalid-input", message("invalid-nt-hours", { typed: typed.trim() }));
  }
  if (first !== undefined && end !== undefined)
    return [[first * DAY + start, ((end - first) * DAY + stop - start + WEEK) % WEEK]];
  const days = first === undefined ? 7 : (((last ?? first) - first + 7) % 7) + 1;
  return Array.from({ length: days }, (_, day) => [
    ((first ?? 0) + day) * DAY + start,
    stop > start ? stop - start : stop + DAY - start,
  ]);
}

const MOST_REMEMBERED = 100;
const remembered = new Map<string, NtHours>();

/** Reads windows of NT, as a person types them or a tariff's conditions give them. Times are those of the clock on the wall. */
export function ntHoursOf(typed: string): NtHours {
  const known = remembered.get(typed);
  if (known) return known;
  const isNt = new Uint8Array(WEEK);
  for (const [start, length] of typed
    .replace(/[,;\s]+$/, "")
    .split(/[,;\n]/)
    .flatMap(windowsOf)) {
    for (let minute = start; minute < start + length; minute += 1) isNt[minute % WEEK] = 1;
  }
  const before = new Uint16Array(WEEK + 1);
  isNt.forEach((flag, minute) => {
    before[minute + 1] = (before[minute] ?? 0) + flag;
  });
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  const hours = { windows: typed, minutesBefore: before };
  remembered.set(typed, hours);
  return hours;
}
