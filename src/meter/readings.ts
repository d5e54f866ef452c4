import { UrsoError } from "../../base/errors.ts";
import { Exact } from "../../base/exact.ts";
import type { Message } from "../../base/message.ts";
import { firstFew, message } from "../../base/message.ts";
import type { Day } from "../../base/period.ts";
import { addDays, contains, cutAt, daysIn, type Period } from "../../base/period.ts";
import type { MeterReading, NtHours, Waiver } from "../../schemas/inputs.ts";
import { DAY, describeInstant, offsetAt, startOf } from "./clock.ts";
import type { Hole, Load, Profile, Series } from "./load.ts";
import { WEEK } from "./nt-hours.ts";

/** 1970 began on a Thursday. */
const MONDAY = 4 * DAY;
const MOST_NAMED = 5;

const weightsByHours = new WeakMap<NtHours, { key: string; minutes: Uint8Array; isSplit: boolean }>();

/** How many minutes of each interval are NT. Profiles of one year share the answer. */
function ntMinutesOf({ start, step, active }: Profile, hours: NtHours): { minutes: Uint8Array; isSplit: boolean } {
  const key = `${start}|${step}|${active.values.length}`;
  const known = weightsByHours.get(hours);
  if (known?.key === key) return known;
  const minutes = new Uint8Array(active.values.length).map((_, index) => {
    const instant = start + index * step;
    const minute = (instant + offsetAt(instant) - MONDAY) % WEEK;
    return (hours.minutesBefore[minute + step] ?? 0) - (hours.minutesBefore[minute] ?? 0);
  });
  const weights = { key, minutes, isSplit: minutes.some((count) => count % step !== 0) };
  weightsByHours.set(hours, weights);
  return weights;
}

/** A whole number over a divisor, as a decimal. Most divisors are powers of ten, which need no division. */
function quotient(whole: number, divisor: number): string {
  const zeros = Math.round(Math.log10(divisor));
  if (10 ** zeros !== divisor) return new Exact(whole).div(divisor).toString();
  const digits = String(whole).padStart(zeros + 1, "0");
  return zeros === 0 ? digits : `${digits.slice(0, -zeros)}.${digits.slice(-zeros)}`;
}

/** The hot loop. It is a function of its own, with whole indices, so that the engine compiles it tightly. */
function sumsOf(
  values: Float64Array,
  minutes: Uint8Array | undefined,
  first: number,
  end: number,
): Record<"total" | "low" | "highest", number> {
  let total = 0;
  let low = 0;
  let highest = 0;
  for (let index = first | 0; index < (end | 0); index += 1) {
    const value = values[index] as number;
    total += value;
    if (value > highest) highest = value;
    if (minutes !== undefined) low += value * (minutes[index] as number);
  }
  return { total, low, highest };
}

function readingOf(profile: Profile, { from, to }: Period, minutes: Uint8Array | undefined): MeterReading {
  const { start, step, active, drawn, supplied } = profile;
  const { values, divisor } = active;
  const [first, end] = [
    Math.max(0, (startOf(from) - start) / step),
    Math.min(values.length, (startOf(to, 1) - start) / step),
  ];
  const { total, low, highest } = sumsOf(values, minutes, first, end);
  const reading: MeterReading = {
    from,
    to,
    kwh: quotient(total, divisor),
    peak: quotient(highest * (60 / step), divisor),
  };
  if (minutes && low % step === 0)
    Object.assign(reading, { vt: quotient(total - low / step, divisor), nt: quotient(low / step, divisor) });
  else if (minutes) {
    const nt = new Exact(low).div(step * divisor).toDecimalPlaces(40);
    Object.assign(reading, {
      vt: nt
        .neg()
        .plus(reading.kwh ?? 0)
        .toString(),
      nt: nt.toString(),
    });
  }
  const totalOf = (series: Series): string =>
    quotient(sumsOf(series.values, undefined, first, end).total, series.divisor);
  if (!minutes && profile.low) {
    reading.nt = totalOf(profile.low);
    reading.vt = new Exact(reading.kwh ?? 0).minus(reading.nt).toString();
  }
  if (profile.fedIn)
    reading.peakFedIn = quotient(
      sumsOf(profile.fedIn.values, undefined, first, end).highest * (60 / step),
      profile.fedIn.divisor,
    );
  if (drawn) reading.kvarh = totalOf(drawn);
  if (supplied) reading.kvarhSupplied = totalOf(supplied);
  return reading;
}

/** A waiver for some hours, or of idle compensation, with the reactive energy that it frees on each of its days. */
export function withMeteredEnergy(waiver: Waiver, { content }: Load): Waiver[] {
  const { hours, idleKvar } = waiver;
  if (Array.isArray(content) || (waiver.kvarh ?? waiver.kvarhSupplied) !== undefined || (!hours && !idleKvar))
    return [waiver];
  const { start, step } = content;
  const minutes = hours && ntMinutesOf(content, hours).minutes;
  const freed = (series: Series | null, day: Day, kvar?: string): string => {
    const most =
      kvar && series ? new Exact(kvar).times(series.divisor).times(step).div(60).toNumber() : Number.POSITIVE_INFINITY;
    const first = Math.max(0, (startOf(day) - start) / step);
    const values = series?.values.subarray(first, Math.max(0, (startOf(day, 1) - start) / step)) ?? new Float64Array();
    const total = values.reduce((so, value, at) => so + Math.min(value, most) * (minutes?.[first + at] ?? step), 0);
    return new Exact(total)
      .div(step * (series?.divisor ?? 1))
      .toDecimalPlaces(9)
      .toString();
  };
  return Array.from({ length: daysIn(waiver) }, (_, nth) => addDays(waiver.from, nth)).map((day) => ({
    ...waiver,
    from: day,
    to: day,
    kvarh: freed(content.drawn, day, idleKvar),
    ...(!idleKvar && { kvarhSupplied: freed(content.supplied, day) }),
  }));
}

function holesIn({ start, step, active, holes }: Profile, period: Period): Message[] {
  const [from, to, end] = [startOf(period.from), startOf(period.to, 1), start + active.values.length * step];
  const outside: Hole[] = [
    { from, to: start, cause: message("before-first-row") },
    { from: end, to, cause: message("after-last-row") },
  ];
  return [...outside.slice(0, 1), ...holes, ...outside.slice(1)]
    .map((hole) => ({ ...hole, from: Math.max(hole.from, from), to: Math.min(hole.to, to) }))
    .filter((hole) => hole.from < hole.to)
    .map((hole) =>
      message("hole", { from: describeInstant(hole.from), to: describeInstant(hole.to), cause: hole.cause }),
    );
}

/** What was metered in each piece of a period. Missing values are refused unless `gapsAreZero`. */
export function readingsOf(
  { name, content }: Load,
  pieces: Period[],
  hours: NtHours | null,
  gapsAreZero: boolean,
): { readings: MeterReading[]; warnings: Message[] } {
  const period = { from: pieces[0]?.from ?? "", to: pieces.at(-1)?.to ?? "" };
  const isMonthly = Array.isArray(content);
  const uncovered = isMonthly
    ? cutAt(period, [
        ...pieces.map(({ from }) => from),
        ...content.flatMap(({ from, to }) => [from, addDays(to, 1)]),
      ]).filter(({ from }) => !content.some((row) => contains(row, from)))
    : [];
  const holes = isMonthly ? uncovered.map((days) => message("days", { days })) : holesIn(content, period);
  const named = firstFew(holes, MOST_NAMED);
  if (holes.length > 0 && !gapsAreZero) {
    throw new UrsoError("cannot-rate", message("gaps", { file: name, named }));
  }
  const warnings = holes.length > 0 ? [message("gaps-as-zero", { file: name, named })] : [];
  if (isMonthly) {
    const zero = { kwh: "0", ...(content[0]?.vt !== undefined && { vt: "0", nt: "0" }) };
    const months = content.filter(({ from, to }) => from <= period.to && to >= period.from);
    return { readings: [...months, ...uncovered.map((piece) => ({ ...piece, ...zero }))], warnings };
  }
  const weights = hours ? ntMinutesOf(content, hours) : undefined;
  if (weights?.isSplit) warnings.push(message("split-by-minutes"));
  return { readings: pieces.map((piece) => readingOf(content, piece, weights?.minutes)), warnings };
}
