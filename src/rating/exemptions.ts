import type { ChargeName } from "../../base/kinds.ts";
import { message } from "../../base/message.ts";
import { rulesOf } from "../../base/select.ts";
import type { RuleOf } from "../../schemas/rule.ts";
import { cite, type Rating, type Span } from "./context.ts";
import { isVulnerable } from "./rules/conditions.ts";
import { isBilledDespite } from "./rules/waive.ts";

/** Whether the document frees this user from a charge. The bill says so if it does. */
export function isExempt(charge: RuleOf<"exemption">["from"][number], span: Span, { request, notes }: Rating): boolean {
  const applies = {
    vulnerable: isVulnerable(span.tariff, request),
    "trial-operation": request.trialOperation,
    "compensated-transformer": false,
  };
  const rule = rulesOf(span.rules, "exemption").find(
    (each) =>
      applies[each.who] &&
      each.from.includes(charge) &&
      !isBilledDespite({ ...each, when: [{ on: "situation", among: [each.who] }] }, charge as ChargeName, span),
  );
  if (rule) notes.assume(message("exempt", { charge, isVulnerable: rule.who === "vulnerable", clause: cite(rule) }));
  return rule !== undefined;
}
