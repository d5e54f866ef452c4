import { UrsoError } from "../../base/errors.ts";
import type { Message } from "../../base/message.ts";
import { message } from "../../base/message.ts";
import { pattern } from "../../base/pattern.ts";
import type { SheetRow } from "../read/sheets/read-sheets.ts";
import { DAY, describeInstant, describeWallTime, type Instant, instantsOf, offsetAt, wallTimeOf } from "./clock.ts";
import type { Layout } from "./layout.ts";
import { stampOf, timeOf } from "./stamps.ts";

export interface Intervals {
  step: number;
  stamp: "start" | "end";
  /** The rows that hold an interval, and when each starts. */
  rows: SheetRow[];
  starts: Instant[];
}

interface Stamped {
  row: SheetRow;
  wall: number;
  offset: number | null;
  /** ZSDIS marks the repeated hour of autumn with one second. */
  isRepeat: boolean;
}

export const isSummary = ({ cells }: SheetRow): boolean =>
  /^(?:spolu|suma|s[úu][čc]et|celk|total|sum\b|max|min|priemer|pozn|vytvor|vygener|export)/i.test(
    cells.find(Boolean) ?? "",
  );
const unreadable = (reason: Message): UrsoError => new UrsoError("unreadable-file", reason);

const BEFORE_TIME = pattern(/[T ](?=\d\d?:)/, {
  finds: ["1. 3. 2022 0:15", "2022-03-01T00:15"],
  skips: ["1. 3. 2022"],
});

function remembering<Value>(read: (text: string) => Value | null): (text: string) => Value | null {
  const known = new Map<string, Value | null>();
  return (text) => {
    let value = known.get(text);
    if (value === undefined) {
      value = read(text);
      known.set(text, value);
    }
    return value;
  };
}

function stampedRows({ rows, dateColumn, timeColumn, stampHeader }: Layout): Stamped[] {
  const zone = /\b(?:utc|gmt)\b(?! ?[+-])/.test(stampHeader) ? 0 : null;
  // A file has few distinct dates and few distinct times, so each is read once.
  const midnightOf = remembering((text) => {
    const stamp = stampOf(text);
    return stamp?.seconds === null ? wallTimeOf(stamp.day) : null;
  });
  const clockOf = remembering((text) => stampOf(`2000-01-01 ${text}`));
  const secondsOf = remembering(timeOf);
  const stamped: Stamped[] = [];
  let last = { date: "\n", midnight: null as number | null };
  for (const row of rows) {
    const text = row.cells[dateColumn] ?? "";
    const isSameDay = last.midnight !== null && text.startsWith(last.date);
    const cut = isSameDay ? last.date.length - 1 : timeColumn === null ? text.search(BEFORE_TIME) : -1;
    let midnight = isSameDay ? last.midnight : midnightOf(cut < 0 ? text : text.slice(0, cut));
    if (!isSameDay && cut >= 0) last = { date: text.slice(0, cut + 1), midnight };
    let stamp = midnight === null || cut < 0 ? null : clockOf(text.slice(cut + 1));
    if (midnight === null || (cut >= 0 && !stamp)) {
      stamp = stampOf(text);
      midnight = stamp && wallTimeOf(stamp.day);
    }
    const seconds = timeColumn === null ? (stamp?.seconds ?? 0) : secondsOf(row.cells[timeColumn] ?? "");
    if (midnight === null && isSummary(row)) continue;
    if (midnight === null || seconds === null)
      throw unreadable(message("row-without-time", { row: row.number, text: row.cells.join(" | ").slice(0, 80) }));
    stamped.push({
      row,
      wall: midnight + Math.round(seconds / 60),
      offset: stamp?.offset ?? zone,
      isRepeat: seconds % 60 === 1,
    });
  }
  return stamped;
}

function stepOf(stamped: Stamped[]): number {
  const counts = new Map<number, number>();
  stamped.forEach(({ wall }, index) => {
    const gap = index === 0 ? 0 : Math.abs(wall - (stamped[index - 1] as Stamped).wall);
    if (gap > 0) counts.set(gap, (counts.get(gap) ?? 0) + 1);
  });
  const [step] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [];
  if (step === 15 || step === 60) return step;
  throw unreadable(message("unknown-step", { minutes: step ?? null }));
}

function stampRuleOf(
  { stampHeader, heading, rows, timeColumn }: Layout,
  stamped: Stamped[],
  step: number,
): Intervals["stamp"] {
  if (
    /\bod\b|start|zaciat|begin|from/.test(stampHeader) ||
    /\d ?- ?\d\d?:/.test(rows[0]?.cells[timeColumn ?? -1] ?? "")
  )
    return "start";
  if (/\bdo\b|\bend|koniec|\bto\b/.test(stampHeader) || /\b1\.[58]\.0/.test(heading)) return "end";
  const [first = 0, last = 0] = [stamped[0]?.wall, stamped.at(-1)?.wall].map((wall) => (wall ?? 0) % DAY);
  const [starts, ends] = [first === 0 || last === DAY - step, first === step || last === 0];
  if (starts !== ends) return starts ? "start" : "end";
  throw new UrsoError("ambiguous", message("stamp-unclear"));
}

/** Places each row on the time line. The repeated hour of autumn is told by the order of the rows. */
export function intervalsOf(layout: Layout, given: Intervals["stamp"] | undefined): Intervals {
  const stamped = stampedRows(layout);
  if ((stamped[0]?.wall ?? 0) > (stamped.at(-1)?.wall ?? 0)) stamped.reverse();
  const step = stepOf(stamped);
  const stamp = given ?? stampRuleOf(layout, stamped, step);
  const lag = stamp === "end" ? step : 0;
  const taken = new Set<Instant>();
  const starts = stamped.map(({ row, wall, offset, isRepeat }, index) => {
    // A day can end at 00:00 of its own date.
    const time = lag > 0 && wall % DAY === 0 && stamped[index - 1]?.wall === wall + DAY - step ? wall + DAY : wall;
    const usual = offset ?? offsetAt(time - 2 * DAY);
    const isOrdinary = offset !== null || usual === offsetAt(time + 2 * DAY);
    if (isOrdinary && (time - lag) % step === 0) return time - usual - lag;
    // At a change of the clock, an end is printed by the old time in some files and by the new in others.
    const byEnd = instantsOf(time).map((instant) => instant - lag);
    const options =
      offset === null
        ? [...new Set([...byEnd, ...instantsOf(time - lag)])].sort((a, b) => a - b)
        : [time - offset - lag];
    const start = isRepeat ? options.at(-1) : (options.find((instant) => !taken.has(instant)) ?? options.at(-1));
    if (start === undefined)
      throw unreadable(message("time-skipped", { row: row.number, time: describeWallTime(time) }));
    if ((start + offsetAt(start)) % step !== 0)
      throw unreadable(message("off-grid", { row: row.number, time: describeInstant(start + lag), step }));
    taken.add(start);
    return start;
  });
  return { step, stamp, rows: stamped.map(({ row }) => row), starts };
}
