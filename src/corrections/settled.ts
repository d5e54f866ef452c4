import { Exact } from "../../base/exact.ts";
import { placeOf } from "../../base/identity.ts";
import { message } from "../../base/message.ts";
import { finding } from "../../extractors/finding.ts";
import type { Correction, Settlement } from "../../schemas/correction.ts";
import type { Finding } from "../../schemas/finding.ts";
import type { Rule } from "../../schemas/rule.ts";
import type { Review, Source } from "../../schemas/source.ts";
import { type Facts, withRivalsCleared } from "./facts.ts";
import type { PrintedText } from "./printed-text.ts";

export const isWithin = (inner: Source | null, outer: Source | null): boolean =>
  inner !== null &&
  outer?.passage === inner.passage &&
  outer.document === inner.document &&
  outer.start <= inner.start &&
  inner.start < outer.end;

function settledAt<Each extends Facts>(
  facts: Each,
  open: Finding,
  { document, place, fields, reason, by, at }: Settlement,
): Each {
  const { source, sentence } = open;
  if (!source || !sentence) return facts;
  const isInherited = (source.document ?? facts.id) !== document || placeOf(source) !== place;
  const review: Review = {
    action: "add",
    printed: {},
    reason,
    by,
    at,
    ...(isInherited && { inheritedFrom: document }),
  };
  // A rule that names no tariffs is for those that the sentence stands under.
  const rules = fields.rules.map(
    (rule): Rule => ({
      ...rule,
      ...(rule.tariffs.length === 0 && { tariffs: sentence.tariffs, customer: rule.customer ?? sentence.customer }),
      source,
      needsReview: false,
      review,
    }),
  );
  const figures = facts.findings.filter((each) => each.code === "unread-value" && isWithin(each.source, source));
  const said = message("sentence-settled", {
    reason,
    hasRule: rules.length > 0,
    inheritedFrom: review.inheritedFrom ?? null,
  });
  const done = { ...finding("settled-sentence", "info", said, source), sentence };
  // A figure that the stated rule prints belongs to the rule, though it was read as a price.
  const ofRules = rules.flatMap((rule) =>
    rule.kind === "composed" && "price" in rule.effect ? (rule.effect.price?.value ?? []) : [],
  );
  const taken =
    facts.prices?.filter(
      (price) => isWithin(price.source, source) && ofRules.some((value) => new Exact(value).abs().eq(price.value)),
    ) ?? [];
  const isEnded = (each: Finding): boolean =>
    each.code === "conflicting-prices" &&
    taken.some((price) => [each.source, ...each.related].some((at) => isWithin(at, price.source)));
  const count = facts.sentences;
  const result = {
    ...facts,
    prices: facts.prices?.filter((price) => !taken.includes(price)),
    rules: [...(facts.rules ?? []).filter((rule) => !isWithin(rule.source, source)), ...rules],
    findings: facts.findings
      .filter((each) => !figures.includes(each) && !isEnded(each))
      .map((each) => (each === open ? done : each)),
    figures: { ...facts.figures, read: facts.figures.read + figures.length },
    sentences: count && open.code === "unread-rule" ? { ...count, read: count.read + 1 } : count,
  };
  return withRivalsCleared(result, facts.findings);
}

/** The facts with every sentence of this wording settled. A later settlement takes an earlier one's place. */
export function settled<Each extends Facts>(facts: Each, correction: Correction): Each {
  const settlement = correction as Settlement;
  return facts.findings
    .filter(({ sentence }) => sentence?.wording === settlement.fields.wording)
    .reduce((so, open) => settledAt(so, open, settlement), facts);
}

/** The facts with every sentence of this wording unread, whatever the reader made of it. */
export function reopened<Each extends Facts>(facts: Each, { fields }: Correction, text: PrintedText): Each {
  const isKnown = ({ source }: Finding): boolean =>
    facts.findings.some((other) => other.sentence && isWithin(source, other.source));
  const open = text.worded(String(fields.wording)).filter((each) => !isKnown(each));
  if (open.length === 0) return facts;
  const count = facts.sentences;
  return {
    ...facts,
    findings: [...facts.findings, ...open],
    sentences: count && { ...count, read: count.read - open.length },
  };
}
