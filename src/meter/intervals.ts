import { UrsoError } from "../../base/errors.ts";
import type { Message } from "../../base/message.ts";
import { message } from "../../base/message.ts";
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

function stampedRows({ rows, dateColumn, timeColumn, stampHeader }: Layout): Stamped[] {
  const zone = /\b(?:utc|gmt)\b(?! ?[+-])/.test(stampHeader) ? 0 : null;
  const isMonthFirst = rows.some(({ cells }) => /^\d\d?\/(?:1[3-9]|[23]\d)\//.test(cells[dateColumn] ?? ""));
  const midnights = new Map<string, number>();
  return rows.flatMap((row) => {
    const stamp = stampOf(row.cells[dateColumn] ?? "", isMonthFirst);
    const seconds = timeColumn === null ? (stamp?.seconds ?? 0) : timeOf(row.cells[timeColumn] ?? "");
    if (!stamp && isSummary(row)) return [];
    if (!stamp || seconds === null)
      throw unreadable(message("row-without-time", { row: row.number, text: row.cells.join(" | ").slice(0, 80) }));
    const midnight = midnights.get(stamp.day) ?? wallTimeOf(stamp.day);
    midnights.set(stamp.day, midnight);
    return {
      row,
      wall: midnight + Math.round(seconds / 60),
      offset: stamp.offset ?? zone,
      isRepeat: seconds % 60 === 1,
    };
  });
}

function stepOf(stamped: Stamped[]): number {
  const counts = new Map<number, number>();
  stamped.forEach(({ wall }, index) => {
    const gap = Math.abs(wall - (stamped[index - 1]?.wall ?? wall));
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
