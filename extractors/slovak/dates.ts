import { fold } from "../../base/fold.ts";
import { matchesOf } from "../../base/matches.ts";
import { type Day, dayOf } from "../../base/period.ts";

const MONTHS = ["jan", "feb", "mar", "apr", "maj", "jun", "jul", "aug", "sep", "okt", "nov", "dec"];
const MONTH_NAME = `(?:${MONTHS.join("|")})[a-z]{0,7}`;

/** `1. 7.` or `1. jula`: the first date of a range can leave its year to the second. */
const DAY_AND_MONTH = String.raw`\d{1,2}\.? ?(?:(?<=\. ?)\d{1,2} ?\.|${MONTH_NAME})`;
export const DATE = String.raw`(?:${DAY_AND_MONTH} ?\d{4}|\d{4}-\d\d-\d\d)`;

/** Null for text that is no date, and for a date that the calendar lacks. */
export function dateOf(printed: string, impliedYear?: number): Day | null {
  const text = fold(printed).trim();
  const iso = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text);
  if (iso) return dayOf(Number(iso[1]), Number(iso[2]), Number(iso[3]));
  const [, day, digits, name = "", year = impliedYear] =
    /^(\d{1,2})(?:\. ?(\d{1,2}) ?\.|\.? ?([a-z]{3})[a-z]*) ?(\d{4})?$/.exec(text) ?? [];
  return dayOf(Number(year), digits ? Number(digits) : MONTHS.indexOf(name) + 1, Number(day));
}

/** `od 1. do 31. decembra` leaves its month to the second date too. */
const DAY_ALONE = String.raw`\d{1,2}\.(?= (?:do|az) \d)`;
const FROM = String.raw`(?:\bodo? (?:dna )?|\bdnom |\bpocnuc (?:dnom )?|(?<=ucinnost ))(?:jeho )?(?:(?<from>${DAY_AND_MONTH}(?: ?\d{4})?|${DAY_ALONE})|(?<delivery>dorucenia|pravoplatnosti|nadobudnutia pravoplatnosti)(?: (?:tohto )?(?:cenoveho )?rozhodnutia)?)`;
const UNTIL = String.raw`(?:do (?:dna )?|(?<=[\d.] ?)(?:-|az) ?)(?<to>${DATE})|do (?:konca )?roka (?<toYear>\d{4})|do konca (?<period>(?:\d\.|[a-z]+eho) )?(?<regulatory>regulacneho obdobia)`;
const RANGE = new RegExp(`${FROM}(?:,? ?(?:vratane )?(?:s platnostou )?(?:az )?(?:${UNTIL}))?`, "g");
const DASHED_RANGE = new RegExp(`(?<![\\d.])(?<from>${DAY_AND_MONTH}(?: ?\\d{4})?) ?(?:-|az) ?(?<to>${DATE})`, "g");
const END_ONLY = new RegExp(`\\b(?=do )(?:${UNTIL})`, "g");

export interface DateRange {
  start: number;
  end: number;
  from: Day | null;
  to: Day | null;
  fromDelivery: boolean;
  /** Set where the range runs to the end of a regulatory period: its ordinal as printed, or "" for the current one. */
  regulatoryPeriod: string | null;
  /** A printed date that the calendar lacks. */
  isImpossible: boolean;
}

function rangeOf(match: RegExpExecArray): DateRange {
  const { from: first, to: last, toYear, delivery, period = "", regulatory } = match.groups ?? {};
  const to = last ? dateOf(last) : toYear ? `${toYear}-12-31` : null;
  const dated = first && to && /^\d+\.$/.test(first) ? `${first} ${to.slice(5, 7)}.` : first;
  const from = dated ? dateOf(dated, to ? Number(to.slice(0, 4)) : undefined) : null;
  return {
    start: match.index,
    end: match.index + match[0].length,
    from,
    to,
    fromDelivery: delivery !== undefined,
    regulatoryPeriod: regulatory ? period.trim() : null,
    isImpossible: (last !== undefined && !to) || (/\d{4}$/.test(first ?? "") && !from),
  };
}

/** Every `od … do …` of a folded text, either end perhaps missing, in the order of the text. */
export function dateRangesIn(folded: string): DateRange[] {
  const ranges: DateRange[] = [];
  if (!/\d{4}|dorucenia|pravoplatnosti|regulacneho/.test(folded)) return ranges;
  for (const pattern of [RANGE, DASHED_RANGE, END_ONLY]) {
    for (const match of matchesOf(folded, pattern)) {
      const range = rangeOf(match);
      const saysSomething = range.from || range.to || range.fromDelivery || range.regulatoryPeriod !== null;
      const isNew = ranges.every(({ start, end }) => range.end <= start || end <= range.start);
      if ((saysSomething || range.isImpossible) && isNew) ranges.push(range);
    }
  }
  return ranges.sort((a, b) => a.start - b.start);
}
