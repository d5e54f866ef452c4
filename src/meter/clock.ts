import type { Day } from "../../base/period.ts";

/** Minutes since 1970. An `Instant` is in UTC; a `WallTime` is what a clock in Bratislava shows, counted alike. */
export type Instant = number;
export type WallTime = number;

export const DAY = 1440;
const MINUTE_MS = 60_000;
const YEAR = 365.2425 * DAY;

let zone: Intl.DateTimeFormat | undefined;

function offsetFromZone(instant: Instant): number {
  zone ??= new Intl.DateTimeFormat("en", { timeZone: "Europe/Bratislava", timeZoneName: "longOffset" });
  const [, hours = 0, minutes = 0] = /GMT\+(\d\d):(\d\d)/.exec(zone.format(instant * MINUTE_MS)) ?? [];
  return Number(hours) * 60 + Number(minutes);
}

/** The first hour after `from` with the offset that `to` has. */
function changeBetween(from: Instant, to: Instant): Instant {
  const target = offsetFromZone(to);
  let [low, high] = [Math.floor(from / 60), Math.ceil(to / 60)];
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (offsetFromZone(middle * 60) === target) high = middle;
    else low = middle;
  }
  return high * 60;
}

/** Asking the zone is slow, so summer time is worked out once a year. */
const years = new Map<number, { winter: number; summer: number; from: Instant; to: Instant }>();

export function offsetAt(instant: Instant): number {
  const index = Math.floor(instant / YEAR);
  let year = years.get(index);
  if (!year) {
    const [start, middle, end] = [index * YEAR, (index + 0.5) * YEAR, (index + 1) * YEAR];
    year = {
      winter: offsetFromZone(start),
      summer: offsetFromZone(middle),
      from: changeBetween(start, middle),
      to: changeBetween(middle, end),
    };
    years.set(index, year);
  }
  return instant >= year.from && instant < year.to ? year.summer : year.winter;
}

/** The instants at which the clock shows a time: two in the repeated hour of autumn, none in spring's lost one. */
export function instantsOf(wall: WallTime): Instant[] {
  const [isSummer, isWinter] = [offsetAt(wall - 120) === 120, offsetAt(wall - 60) === 60];
  return isSummer ? (isWinter ? [wall - 120, wall - 60] : [wall - 120]) : isWinter ? [wall - 60] : [];
}

export const wallTimeOf = (day: Day): WallTime => Date.parse(day) / MINUTE_MS;

export function startOf(day: Day, daysLater = 0): Instant {
  const wall = wallTimeOf(day) + daysLater * DAY;
  return wall - offsetAt(wall - 120);
}

export const describeWallTime = (wall: WallTime): string => new Date(wall * MINUTE_MS).toISOString().slice(0, 16);

export const describeInstant = (instant: Instant): string =>
  `${describeWallTime(instant + offsetAt(instant))}+0${offsetAt(instant) / 60}:00`;

export const dayAt = (instant: Instant): Day => describeInstant(instant).slice(0, 10);
