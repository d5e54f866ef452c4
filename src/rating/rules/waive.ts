import type { ChargeName } from "../../../base/kinds.ts";
import { message } from "../../../base/message.ts";
import { isNarrower } from "../../../schemas/precedence.ts";
import type { Rule } from "../../../schemas/rule.ts";
import type { Span } from "../context.ts";
import { cite, noteReview } from "../context.ts";
import type { Adjustment } from "./adjustment.ts";
import { rulesOn } from "./in-force.ts";

/** Whether a narrower rule bills a charge that this one frees. */
export const isBilledDespite = (waiver: Rule, charge: ChargeName, span: Span): boolean =>
  rulesOn(charge, null, span).some((rule) => rule.effect.does === "bill" && isNarrower(rule, waiver));

/** Whether a rule frees the line. The bill says so if one does. */
export function isWaived(adjustment: Adjustment): boolean {
  const [rule] = adjustment.doing("waive");
  if (!rule) return false;
  adjustment.rating.notes.assume(message("rule-applied", { rule, clause: cite(rule) }));
  noteReview(cite(rule), rule, adjustment.rating.notes);
  return true;
}
