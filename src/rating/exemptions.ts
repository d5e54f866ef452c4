import { type RuleOf, rulesOf } from "../../schemas/rule.ts";
import { cite, type Rating, type Span } from "./context.ts";

/** Whether the document frees this user from a charge. The bill says so if it does. */
export function isExempt(charge: RuleOf<"exemption">["from"][number], span: Span, { request, notes }: Rating): boolean {
  const isVulnerable =
    (request.isVulnerable || span.tariff?.customer === "household") && (span.tariff?.voltage ?? "NN") === "NN";
  const applies = {
    vulnerable: isVulnerable,
    "trial-operation": request.isTrialOperation,
    "compensated-transformer": false,
  };
  const rule = rulesOf(span.rules, "exemption").find(({ who, from }) => applies[who] && from.includes(charge));
  if (rule)
    notes.assume(
      `No ${charge} charge is billed ${rule.who === "vulnerable" ? "to a vulnerable customer" : "in trial operation"} (${cite(rule)}).`,
    );
  return rule !== undefined;
}
