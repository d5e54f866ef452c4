/** An ISO date. Days compare correctly as strings. */
export type Day = string;

/** Both ends are included. */
export interface Period {
  from: Day;
  to: Day;
}

/** Stand in for open ends, so that periods can be compared without special cases. */
export const EARLIEST_DAY = "1900-01-01";
export const LATEST_DAY = "9998-12-31";

const DAY_MS = 86_400_000;
const pad = (part: number): string => String(part).padStart(2, "0");

export const isLeapYear = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

function monthLength(year: number, month: number): number {
  if (month === 2) return isLeapYear(year) ? 29 : 28;
  return [4, 6, 9, 11].includes(month) ? 30 : 31;
}

/** Null for a date that the calendar lacks. */
export function dayOf(year: number, month: number, day: number): Day | null {
  const exists = year >= 1900 && year < 9999 && month >= 1 && month <= 12 && day >= 1;
  return exists && day <= monthLength(year, month) ? `${year}-${pad(month)}-${pad(day)}` : null;
}

export const yearOf = (day: Day): number => Number(day.slice(0, 4));
export const daysInMonth = (day: Day): number => monthLength(yearOf(day), Number(day.slice(5, 7)));
export const endOfMonth = (day: Day): Day => `${day.slice(0, 8)}${daysInMonth(day)}`;
export const addDays = (day: Day, days: number): Day =>
  new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);
export const daysIn = ({ from, to }: Period): number => (Date.parse(to) - Date.parse(from)) / DAY_MS + 1;
export const earlier = (a: Day, b: Day): Day => (a < b ? a : b);
export const later = (a: Day, b: Day): Day => (a > b ? a : b);
export const isWholeMonth = ({ from, to }: Period): boolean => from.endsWith("-01") && to === endOfMonth(from);
export const contains = ({ from, to }: Period, day: Day): boolean => from <= day && day <= to;

export function closed(open: { from: Day | null; to: Day | null }): Period {
  return { from: open.from ?? EARLIEST_DAY, to: open.to ?? LATEST_DAY };
}

export function overlap(a: Period, b: Period): Period | null {
  const shared = { from: later(a.from, b.from), to: earlier(a.to, b.to) };
  return shared.from <= shared.to ? shared : null;
}

/** Cuts a period so that each of `starts` inside it begins a new piece. */
export function cutAt(period: Period, starts: Iterable<Day>): Period[] {
  const inside = [...new Set(starts)].filter((day) => day > period.from && day <= period.to).sort();
  return [period.from, ...inside].map((from, index) => {
    const next = inside[index];
    return { from, to: next ? addDays(next, -1) : period.to };
  });
}

/** The period's part of each calendar month that it touches. */
export function monthsOf(period: Period): Period[] {
  const months: Period[] = [];
  let [year, month] = [yearOf(period.from), Number(period.from.slice(5, 7))];
  for (let from = period.from; from <= period.to; from = `${year}-${pad(month)}-01`) {
    months.push({ from, to: earlier(endOfMonth(from), period.to) });
    [year, month] = month === 12 ? [year + 1, 1] : [year, month + 1];
  }
  return months;
}
