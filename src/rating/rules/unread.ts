import { message } from "../../../base/message.ts";
import { monthsOf } from "../../../base/period.ts";
import { serves } from "../../../base/select.ts";
import type { Finding } from "../../../schemas/finding.ts";
import type { Rating, Span } from "../context.ts";
import { answerOf, isSteady, mayHave } from "./conditions.ts";

const MOST_QUOTED = 5;

/** A quantity that was not given rules nothing out. */
function touches(finding: Finding, span: Span, rating: Rating): boolean {
  const { reach } = finding;
  if (span.tariff && !serves(finding, span.tariff.code)) return false;
  if (!reach) return true;
  const months = reach.when.every(isSteady) ? [span.period] : monthsOf(span.period);
  return (
    mayHave(reach.charges, rating) &&
    months.some((period) => reach.when.every((test) => answerOf(test, { ...span, period }, rating) !== false))
  );
}

const isFigureOf = ({ code, source: figure }: Finding, { sentence, source }: Finding): boolean =>
  code === "unread-value" &&
  Boolean(
    sentence &&
      figure &&
      source?.passage === figure.passage &&
      source.document === figure.document &&
      source.start <= figure.start &&
      figure.start < source.end,
  );

/** Quotes what was left unread, or contradicts itself, within this bill's reach. */
export function checkUnread(span: Span, rating: Rating): void {
  const { terms } = span;
  const isOpen = ({ code }: Finding): boolean => code.startsWith("unread") || code === "contradictory-rules";
  const reaching = terms.findings.filter((finding) => isOpen(finding) && touches(finding, span, rating));
  const open = reaching.filter((finding) => !reaching.some((other) => isFigureOf(finding, other)));
  const warnings = open.map(({ code, message: finding, source }) =>
    message(code === "unread-value" ? "may-depend-on-unread" : "may-depend-on-sentence", { source, finding }),
  );
  for (const each of warnings.slice(0, MOST_QUOTED)) rating.notes.warn(each);
  if (open.length > MOST_QUOTED)
    rating.notes.warn(message("more-unread", { more: open.length - MOST_QUOTED, id: terms.documents.at(-1) ?? "" }));
}
