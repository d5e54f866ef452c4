import { fold } from "../../base/fold.ts";
import { type Day, dayOf } from "../../base/period.ts";
import { dateOf } from "../../extractors/slovak/dates.ts";

export interface Stamp {
  day: Day;
  /** Seconds from midnight; null where only a date is printed. */
  seconds: number | null;
  /** Minutes east of UTC, where printed. */
  offset: number | null;
}

const TIME = String.raw`(\d{1,2})[:.](\d\d)(?::(\d\d)(?:[.,]\d+)?)?(?: ?([ap])m)?`;
const TIME_ONLY = new RegExp(`^${TIME}(?: ?- ?\\d{1,2}:\\d\\d(?::\\d\\d)?)?$`, "i");
const DATE_AND_TIME = new RegExp(
  String.raw`^(.{6,22}?)(?:(?:T|,? +)${TIME} ?(Z|[+-]\d\d(?::?\d\d)?(?<![+-]\d\d:(?!00)\d\d)|CES?T|S?ELČ|SEČ)?(?: - .*)?)?$`,
  "i",
);
const MONTH_NAMES = ["jan", "feb", "mar", "apr", "maj|may", "jun", "jul", "aug", "sep", "okt|oct", "nov", "dec"].map(
  (name) => new RegExp(`^(?:${name})`),
);

function secondsOf([hours = "", minutes = "", seconds = "0", half]: (string | undefined)[]): number | null {
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours);
  const total = hour * 3600 + Number(minutes) * 60 + Number(seconds);
  return total <= 86_400 && Number(minutes) < 60 ? total : null;
}

/** `00:15`, or the start of `00:00 - 00:15`. */
export function timeOf(text: string): number | null {
  const match = text.includes(":") ? TIME_ONLY.exec(text) : null;
  return match && secondsOf(match.slice(1));
}

function dayIn(text: string, isMonthFirst: boolean): Day | null {
  const [, a = "", mark, b = "", c = ""] = /^(\d{1,4}) ?([./-]) ?(\d{1,2}) ?[./-] ?(\d{1,4})\.?$/.exec(text) ?? [];
  if (!mark) return /[a-z]/i.test(text) ? dateOf(text) : null;
  if (a.length === 4) return dayOf(Number(a), Number(b), Number(c));
  const year = c.length === 2 ? 2000 + Number(c) : Number(c);
  return isMonthFirst && mark === "/" ? dayOf(year, Number(a), Number(b)) : dayOf(year, Number(b), Number(a));
}

function offsetOf(zone: string): number {
  if (!/^[+-]/.test(zone)) return /^z$/i.test(zone) ? 0 : /CEST|L/i.test(zone) ? 120 : 60;
  return Number(zone.slice(0, 3)) * 60;
}

export function stampOf(text: string, isMonthFirst = false): Stamp | null {
  const [, date = "", ...time] = DATE_AND_TIME.exec(text) ?? [];
  const day = dayIn(date, isMonthFirst);
  const seconds = time[0] === undefined ? null : secondsOf(time);
  if (!day || (time[0] !== undefined && seconds === null)) return null;
  return { day, seconds, offset: time[4] ? offsetOf(time[4]) : null };
}

/** The first day of `2022-03`, `03/2022` or `marec 2022`. */
export function monthOf(text: string): Day | null {
  const [, isoYear, isoMonth, month = "", year] =
    /^(?:(\d{4})[-/.](\d\d?)|(\d\d?|[a-z]{3,10}) ?[-/. ] ?(\d{4}))$/.exec(fold(text)) ?? [];
  const number = Number(isoMonth ?? month) || MONTH_NAMES.findIndex((name) => name.test(month)) + 1;
  return dayOf(Number(isoYear ?? year), number, 1);
}
