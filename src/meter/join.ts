import { basename } from "node:path";
import { UrsoError } from "../../base/errors.ts";
import type { Message } from "../../base/message.ts";
import { distinct, message } from "../../base/message.ts";
import type { MeterReading } from "../../schemas/inputs.ts";
import type { Instant } from "./clock.ts";
import { describeInstant } from "./clock.ts";
import type { Hole, Load, Profile, Series } from "./load.ts";

// Several files of one point become one load.

const SERIES = ["active", "low", "drawn", "supplied", "fedIn"] as const;

const endOf = ({ start, step, active }: Profile): Instant => start + active.values.length * step;
const refusal = (reason: Message): UrsoError => new UrsoError("unreadable-file", reason);

function joinedSeries(
  loads: [string, Profile][],
  name: (typeof SERIES)[number],
  start: Instant,
  length: number,
): Series | null {
  const [having, lacking] = [loads.find(([, profile]) => profile[name]), loads.find(([, profile]) => !profile[name])];
  if (!having) return null;
  if (lacking) throw refusal(message("files-differ", { first: having[0], second: lacking[0] }));
  const divisor = Math.max(...loads.map(([, profile]) => profile[name]?.divisor ?? 1));
  const [values, from] = [new Float64Array(length), new Array<string | undefined>(length)];
  for (const [file, profile] of loads) {
    const [{ step, holes }, series] = [profile, profile[name] as Series];
    series.values.forEach((value, index) => {
      const instant = profile.start + index * step;
      const [slot, scaled] = [(instant - start) / step, value * (divisor / series.divisor)];
      if (value === 0 && holes.some((hole) => hole.from <= instant && instant < hole.to)) return;
      const earlier = from[slot];
      if (earlier && values[slot] !== scaled)
        throw refusal(message("files-disagree", { first: earlier, second: file, time: describeInstant(instant) }));
      [values[slot], from[slot]] = [scaled, file];
    });
  }
  return { values, divisor };
}

function joinedProfile(loads: [string, Profile][]): Profile {
  const [[name, { start, step }]] = loads as [[string, Profile]];
  const other = loads.find(([, profile]) => profile.step !== step);
  if (other) throw refusal(message("files-differ", { first: name, second: other[0] }));
  const holes: Hole[] = [];
  let end = start;
  for (const [file, profile] of loads) {
    if (profile.start > end) holes.push({ from: end, to: profile.start, cause: message("before-file", { file }) });
    holes.push(...profile.holes.filter((hole) => hole.to > end));
    end = Math.max(end, endOf(profile));
  }
  const [active, low, drawn, supplied, fedIn] = SERIES.map((series) =>
    joinedSeries(loads, series, start, (end - start) / step),
  );
  return {
    start,
    step,
    active: active as Series,
    low: low ?? null,
    drawn: drawn ?? null,
    supplied: supplied ?? null,
    fedIn: fedIn ?? null,
    holes,
  };
}

function joinedTotals(loads: [string, MeterReading[]][]): MeterReading[] {
  const all = loads
    .flatMap(([file, readings]) => readings.map((reading) => ({ file, reading })))
    .sort((a, b) => a.reading.from.localeCompare(b.reading.from));
  return all.flatMap(({ file, reading }, at) => {
    const before = all[at - 1];
    if (!before || before.reading.to < reading.from) return reading;
    if (JSON.stringify(before.reading) === JSON.stringify(reading)) return [];
    throw refusal(message("files-disagree", { first: before.file, second: file, time: reading.from }));
  });
}

export function joinedLoad(all: Load[]): Load {
  const loads = all.toSorted(
    (a, b) =>
      a.period.from.localeCompare(b.period.from) ||
      ("start" in a.content && "start" in b.content ? a.content.start - b.content.start : 0),
  );
  const [first] = loads as [Load];
  if (loads.length === 1) return first;
  const named = loads.find(({ point }) => point);
  const stranger = loads.find(({ point }) => point && point !== named?.point);
  if (named && stranger) throw refusal(message("files-of-two-points", { first: named.name, second: stranger.name }));
  const other = loads.find(({ content }) => Array.isArray(content) !== Array.isArray(first.content));
  if (other) throw refusal(message("files-differ", { first: first.name, second: other.name }));
  const contents = loads.map(({ name, content }) => [basename(name), content]);
  return {
    name: loads.map(({ name }) => basename(name)).join(", "),
    point: named?.point ?? null,
    period: {
      from: first.period.from,
      to:
        loads
          .map(({ period }) => period.to)
          .sort()
          .at(-1) ?? first.period.to,
    },
    content: Array.isArray(first.content)
      ? joinedTotals(contents as [string, MeterReading[]][])
      : joinedProfile(contents as [string, Profile][]),
    notes: distinct(loads.flatMap(({ notes }) => notes)),
    warnings: distinct(loads.flatMap(({ warnings }) => warnings)),
  };
}
