import { Exact, sum } from "../../base/exact.ts";
import type { ChargeName } from "../../base/kinds.ts";
import { message } from "../../base/message.ts";
import type { Period } from "../../base/period.ts";
import { daysIn, overlap } from "../../base/period.ts";
import { serves } from "../../base/select.ts";
import type { Waiver } from "../../schemas/inputs.ts";
import type { Rule } from "../../schemas/rule.ts";
import type { Rating, Span } from "./context.ts";
import { cite, missingFact, noteReview } from "./context.ts";
import { shown } from "./line.ts";
import { isForWholeDays } from "./rules/conditions.ts";

// Waivers that free some of the reactive energy, and waivers that the document has no rule for.

function rulesFor({ reason }: Waiver, { terms, tariff }: Span): Rule[] {
  return terms.rules.filter(
    (rule) =>
      (!tariff ||
        (serves(rule, tariff.code) && (!rule.customer || !tariff.customer || rule.customer === tariff.customer))) &&
      rule.when?.some((test) => test.on === "situation" && !test.not && test.among.includes(reason)),
  );
}

const frees = (rule: Rule, charge: ChargeName, { idleKvar }: Waiver): boolean =>
  idleKvar === undefined
    ? rule.kind === "composed" && rule.effect.does === "waive" && rule.charges.includes(charge)
    : rule.kind === "idle-compensation" && charge === "power-factor";

function energyOf(waiver: Waiver, name: "kvarh" | "kvarhSupplied", { notes }: Rating): Exact | null {
  const { [name]: given, idleKvar, hours } = waiver;
  if (given !== undefined) return new Exact(given);
  if (idleKvar === undefined || name !== "kvarh") return null;
  notes.assume(message("idle-throughout", { kvar: idleKvar }));
  const perDay = hours ? (hours.minutesBefore.at(-1) ?? 0) / (7 * 60) : 24;
  return new Exact(idleKvar).times(daysIn(waiver)).times(perDay);
}

/** The reactive energy of some days that approved waivers take out of a charge. */
export function waivedEnergy(
  charge: ChargeName,
  name: "kvarh" | "kvarhSupplied",
  period: Period,
  span: Span,
  rating: Rating,
): Exact {
  const shares = (rating.request.waivers ?? []).flatMap((waiver) => {
    const days = isForWholeDays(waiver) ? null : overlap(waiver, period);
    const rule = days && rulesFor(waiver, span).find((each) => frees(each, charge, waiver));
    const energy = rule && energyOf(waiver, name, rating);
    if (!days || !rule || !energy) return [];
    const share = energy.times(daysIn(days)).div(daysIn(waiver));
    rating.notes.assume(message("energy-waived", { kvarh: shown(share), days, rule, clause: cite(rule) }));
    noteReview(cite(rule), rule, rating.notes);
    return share;
  });
  return sum(shares);
}

/** Says where a declared waiver changes nothing, and asks for what one needs. */
export function checkWaivers(span: Span, { request, notes }: Rating): void {
  for (const waiver of request.waivers ?? []) {
    if (!overlap(waiver, span.period)) continue;
    const rules = rulesFor(waiver, span);
    const { reason, hours, kvarh, kvarhSupplied, idleKvar } = waiver;
    if (rules.length === 0) notes.warn(message("waiver-without-rule", { reason }));
    else if (hours && (kvarh ?? kvarhSupplied ?? idleKvar) === undefined)
      throw missingFact("waivers[].kvarh", message("hours-need-meter"));
    else if (idleKvar === undefined && rules.every(({ kind }) => kind === "idle-compensation"))
      throw missingFact("waivers[].idleKvar", message("rule-needs-input", { clause: cite(rules[0] as Rule) }));
  }
}
