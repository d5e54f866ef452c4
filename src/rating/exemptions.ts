import { message } from "../../base/message.ts";
import { rulesOf } from "../../base/select.ts";
import type { RuleOf } from "../../schemas/rule.ts";
import { cite, type Rating, type Span } from "./context.ts";

/** Whether the document frees this user from a charge. The bill says so if it does. */
export function isExempt(charge: RuleOf<"exemption">["from"][number], span: Span, { request, notes }: Rating): boolean {
  const isVulnerable =
    (request.vulnerable || span.tariff?.customer === "household") && (span.tariff?.voltage ?? "NN") === "NN";
  const applies = {
    vulnerable: isVulnerable,
    "trial-operation": request.trialOperation,
    "compensated-transformer": false,
  };
  const rule = rulesOf(span.rules, "exemption").find(({ who, from }) => applies[who] && from.includes(charge));
  if (rule) notes.assume(message("exempt", { charge, isVulnerable: rule.who === "vulnerable", clause: cite(rule) }));
  return rule !== undefined;
}
