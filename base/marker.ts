/** A clause number at the start of a paragraph. */
export interface Marker {
  style: "number" | "letter" | "capital" | "roman";
  /** As it is cited: `2.1.7`, `a`, `II`. */
  label: string;
  /** The offset of the text that follows it. */
  end: number;
}

const ROMAN = "(?=[IVX])X{0,3}(?:IX|IV|V?I{0,3})";
const MARKER = new RegExp(
  `^[„"]? ?(?:(?:Článok|Clanok|ČLÁNOK|Čl\\.|Cl\\.|Časť|Cast|ČASŤ|Oddiel|ODDIEL|Kapitola|KAPITOLA|§(?= \\d{1,2} (?!Z[aá]k|Vyhl)[A-ZÀ-Ž][a-zá-ž])) (?<named>${ROMAN}|[A-Z]|\\d{1,2})[.:]?` +
    `|(?<dotted>(?:\\d{1,2}|[A-H])(?:\\.\\d{1,2}){1,4}[a-z]?)\\.?|(?<number>\\d{1,2}[a-z]?)[.)]|\\((?<bracketed>\\d{1,2}|[a-z])\\)` +
    `|(?<letter>[a-z])\\)|(?<upper>${ROMAN}|[A-Z])[.)])(?: |$)`,
);
/** `1. januára`, `18. 12. 2017` and `5. regulačného` open like clauses; so does `1.25 €`. */
const NOT_A_CLAUSE =
  /^(?:\d{1,2}\. ?\d{4}|\d{4}\b|€|Eur|EUR|(?:janu|febru|marca|apr[ií]la|m[aá]ja|j[uú][nl]a|augusta|septem|okt[oó]b|novem|decem|regula[cč]n[eé]ho obd|d[nň][au] ))/;

export function markerOf(text: string): Marker | null {
  const match = MARKER.exec(text);
  const label = match?.findLast((group) => group !== undefined);
  if (!match || !label) return null;
  const end = match[0].length;
  if (/\d/.test(label)) return NOT_A_CLAUSE.test(text.slice(end, end + 20)) ? null : { style: "number", label, end };
  if (/^[a-z]/.test(label)) return { style: "letter", label, end };
  return { style: /^[IVX]+$/.test(label) ? "roman" : "capital", label, end };
}

const ABBREVIATION =
  /(?:^|[ (.])(?:[čc]|ods|p[ií]sm|napr|resp|tzv|tzn|pr[ií]p|max|min|[čc]l|ul|spol|Ing|Z|t|j|s|r|a)\.$/;

/** Whether a full stop at the end of the text belongs to an abbreviation that the sentence goes on after. */
export const endsInAbbreviation = (text: string): boolean => ABBREVIATION.test(text.slice(-7));

const ROMAN_DIGITS: Record<string, number> = { I: 1, V: 5, X: 10 };

/** The place of a clause among its siblings, from 1. */
export function ordinalOf({ style, label }: Pick<Marker, "style" | "label">): number {
  if (style === "number") return Number.parseInt(label.split(".").at(-1) ?? "", 10);
  if (style !== "roman") return label.toLowerCase().charCodeAt(0) - 96;
  const digits = [...label].map((digit) => ROMAN_DIGITS[digit] ?? 0);
  return digits.reduce((total, digit, index) => total + (digit < (digits[index + 1] ?? 0) ? -digit : digit), 0);
}
