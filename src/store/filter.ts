import { and, eq, gte, isNotNull, isNull, lte, or, type SQL, sql } from "drizzle-orm";
import { fold } from "../../base/fold.ts";
import type { Activity, ReviewState } from "../../base/kinds.ts";
import { pattern } from "../../base/pattern.ts";
import type { Day } from "../../base/period.ts";
import { listed } from "./database.ts";
import { documents } from "./tables.ts";

export interface Filter {
  ico?: string;
  activity?: Activity;
  /** Documents whose own validity covers this day. */
  on?: Day;
  /** Words of the name, IČO, number or text. Accents and case do not count. */
  search?: string;
  review?: ReviewState;
  /** The documents that have something open. The states `open` and `ready` need it. */
  open?: string[];
}

const THOUSANDS_GAP = pattern(/(?<=\d) (?=\d{3}(?![\d/_-]))/g, { finds: ["99 300 338"], skips: ["2022 903/2022"] });
const NUMBER_AND_YEAR = pattern(/^\W*0*(\d{1,4})[/_-]((?:19|20)\d\d)(?!\d)/, {
  finds: ["903/2022", "0903_2022_e.pdf"],
  skips: ["2022-03-01"],
});

/** Each word becomes a quoted phrase, so nothing that a user types is query syntax. */
function phraseOf(word: string): string {
  const [, serial, year] = NUMBER_AND_YEAR.exec(word) ?? [];
  return serial
    ? `("${serial.padStart(4, "0")} ${year}" OR "${serial} ${year}")`
    : `"${word.replace(/[^a-z\d]+/g, " ")}"*`;
}

function inState(review: ReviewState, open: string[]): SQL | undefined {
  const isUnapproved = isNull(documents.approvedAt);
  switch (review) {
    case "approved":
      return isNotNull(documents.approvedAt);
    case "lapsed":
      return and(isUnapproved, sql`${documents.id} IN (SELECT document FROM events WHERE action = 'lapse')`);
    case "open":
      return and(isUnapproved, sql`${documents.id} IN ${listed(open)}`);
    case "ready":
      return and(isUnapproved, sql`${documents.id} NOT IN ${listed(open)}`);
  }
}

export function conditionOf({ ico, activity, on, search, review, open = [] }: Filter): SQL | undefined {
  const query = fold(search ?? "")
    .replace(THOUSANDS_GAP, "")
    .split(/\s+/)
    .filter((word) => /[a-z\d]/.test(word))
    .map(phraseOf)
    .join(" AND ");
  return and(
    ico ? eq(documents.ico, ico) : undefined,
    activity ? eq(documents.activity, activity) : undefined,
    on
      ? and(
          lte(sql`coalesce(${documents.from}, ${documents.issuedOn})`, on),
          or(isNull(documents.to), gte(documents.to, on)),
        )
      : undefined,
    query ? sql`${documents.key} IN (SELECT rowid FROM document_text WHERE document_text MATCH ${query})` : undefined,
    review && inState(review, open),
  );
}
