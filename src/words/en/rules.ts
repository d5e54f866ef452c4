import type { Rule } from "../../../schemas/rule.ts";
import type { Unsourced } from "../../../schemas/source.ts";
import { composed, test } from "./composed.ts";
import { count } from "./format.ts";

export const RULE_NAMES: Record<Rule["kind"], string> = {
  "daily-proration": "proration by days",
  "proportional-proration": "part of a month",
  "calendar-month-billed-whole": "a whole calendar month",
  "amperes-times-phases": "number of phases",
  "per-rated-ampere": "price per ampere",
  "single-phase-share": "single-phase breaker",
  "amperes-to-kw": "amperes to kW",
  "minimum-rk": "least RK",
  "exceedance-multiple": "multiple for exceedance",
  "exceedance-rounding": "rounding of exceedance",
  "exceedance-waiver": "unbilled exceedance",
  "only-mrk-when-equal": "RK equal to MRK",
  "feed-in-rk": "RK of a feed-in point",
  "surcharge-term": "base of the power factor surcharge",
  "reactive-directions": "direction of reactive energy",
  "transformer-active-losses": "a transformer's active losses",
  "transformer-nearest-lower": "nearest lower transformer",
  "transformer-nearest-higher": "nearest higher transformer",
  exemption: "exemption",
  "small-draw-exemption": "a producer's small draw",
  "break-even-share": "NT share at the break-even point",
  "dynamic-price": "dynamic price",
  "adopted-tariffs": "adopted tariffs",
  "feed-in-mrk": "MRK of feed-in",
  "higher-rk": "the higher of two RKs",
  "nested-operator-pays": "payer in a nested grid",
  "mrk-from-peaks": "MRK by the peak",
  "missing-breaker": "missing breaker",
  "reactive-losses-at-higher-voltage": "reactive losses by tariff",
  "idle-compensation": "idle compensation",
  "level-by-consumption": "level of consumption",
  "needs-tariff": "required tariff",
  "move-tariff": "move to another tariff",
  "counts-as-household": "counts as a household",
  "seasonal-test": "test of seasonal offtake",
  "utilisation-test": "utilisation of RK",
  "rebill-failed-test": "a year billed again",
  "rebill-wrong-tariff": "a wrong tariff billed again",
  composed: "rule",
};

function content(stated: Unsourced<Rule>): string {
  switch (stated.kind) {
    case "daily-proration":
      return `${stated.appliesTo === "every-day" ? "Every day" : "A day of an incomplete month"} costs 12/${stated.daysPerYear} of a month${stated.daysPerLeapYear === stated.daysPerYear ? "" : `, 12/${stated.daysPerLeapYear} in a leap year`}`;
    case "proportional-proration":
      return "An incomplete month costs a proportional part";
    case "calendar-month-billed-whole":
      return "A bill for one calendar month has the whole monthly price";
    case "amperes-times-phases":
      return `A three-phase breaker's amperes count ${stated.threePhaseFactor} times`;
    case "per-rated-ampere":
      return "Above the last band, the price is per rated ampere";
    case "single-phase-share":
      return `A one-phase breaker counts as 1/${stated.divisor} of its amperes`;
    case "amperes-to-kw":
      return `Amperes of ${count(stated.phases, "phase")} convert to kW at ${stated.kv ?? "?"} kV and cos φ ${stated.cosPhi ?? "?"}`;
    case "minimum-rk":
      return `RK is at least ${stated.percent} % of MRK${stated.seasonal ? " at a seasonal point" : ""}${stated.voltage ? ` at ${stated.voltage}` : ""}`;
    case "exceedance-multiple":
      return `A kW over ${stated.limit.toUpperCase()}${stated.feedIn ? " at a feed-in point" : ""} costs ${stated.multiple} times ${stated.price ? `${stated.price.value} ${stated.price.unit}, ` : ""}the price of ${stated.base ? { "agreed-rk": "the agreed RK", "monthly-rk": "a monthly RK" }[stated.base] : "exceedance"}`;
    case "exceedance-rounding":
      return `Exceedance is rounded to ${count(stated.decimals, "decimal")}`;
    case "exceedance-waiver":
      return `Exceeding ${stated.limit.toUpperCase()} is not billed`;
    case "only-mrk-when-equal":
      return "With RK equal to MRK, only MRK's exceedance is billed";
    case "feed-in-rk":
      return `A feed-in point's RK is ${stated.percent} % of its ${stated.of ? "installed power" : "MRK"}`;
    case "surcharge-term":
      return `The power factor surcharge counts ${stated.percent} % of ${{ peak: "the peak at the price of exceedance", capacity: "the payment for capacity", distribution: "the payment for distribution", losses: "the payment for losses", energy: `the energy at the price of ${stated.reference === "transmission" ? "transmission" : "electricity"}` }[stated.base]}`;
    case "reactive-directions":
      return `Reactive energy is billed when ${[stated.supplied && "supplied", stated.drawn && "drawn"].filter(Boolean).join(" or ") || "neither supplied nor drawn"}`;
    case "transformer-active-losses":
      return `A transformer from ${stated.voltage} adds at most ${stated.percent} % to the energy`;
    case "transformer-nearest-lower":
      return "A transformer that the table lacks counts as the next smaller one";
    case "transformer-nearest-higher":
      return "A transformer that the table lacks counts as the next larger one";
    case "exemption":
      return `${{ vulnerable: "A vulnerable customer", "trial-operation": "A point in trial operation", "compensated-transformer": "A point with a compensated transformer" }[stated.who]} does not pay for ${stated.from.join(", ").replaceAll("-", " ").replace("rk ", "RK ")}`;
    case "small-draw-exemption":
      return `A producer's power factor is not evaluated below ${stated.percentOfRk} % of RK × ${stated.hours} h a month`;
    case "feed-in-mrk":
      return `The MRK of what is fed in counts as ${stated.kw} kW`;
    case "higher-rk":
      return "Of an offtake's RK and a feed-in point's, the higher is billed";
    case "nested-operator-pays":
      return "The operator of the nested grid pays for access";
    case "mrk-from-peaks":
      return `With no contract, MRK is the highest peak of ${count(stated.years, "year")}`;
    case "missing-breaker":
      return `With no known breaker, ${stated.takes === "fuse" ? "the next fuse upstream" : "the meter set's highest current"} counts${stated.atLeast ? `, at least ${stated.atLeast.phases}x${stated.atLeast.amps} A` : ""}`;
    case "reactive-losses-at-higher-voltage":
      return "A transformer's reactive losses count only on a tariff of its higher voltage";
    case "idle-compensation":
      return "The power of idle compensation is taken off the reactive energy for tg φ";
    case "level-by-consumption":
      return "A point is on the level that is cheaper for its yearly energy";
    case "needs-tariff":
      return `The tariff must be ${stated.among.join(" or ")}`;
    case "move-tariff":
      return `The point moves to ${stated.to}`;
    case "counts-as-household":
      return "The point counts as a household";
    case "seasonal-test":
      return `The ${stated.months} highest months must hold at least ${stated.percent} % of the year's energy`;
    case "utilisation-test":
      return `The year's utilisation of RK must be above ${stated.above}`;
    case "rebill-failed-test":
      return `A year that fails its test is billed again as ${stated.tariff}${stated.rkMonths ? ` with a ${stated.rkMonths}-month RK` : ""}${stated.onPeak ? ", on each month's peak" : ""}${stated.leastPercentOfMrk ? `, at least ${stated.leastPercentOfMrk} % of MRK` : ""}`;
    case "rebill-wrong-tariff":
      return "A tariff used without right may be billed again at the right one";
    case "composed":
      return composed(stated);
    case "dynamic-price":
      return `Energy costs the day-ahead price${stated.markup ? ` plus ${stated.markup.value} ${stated.markup.unit}` : ""}${stated.cap ? `, and on average at most ${stated.cap.value} ${stated.cap.unit}` : ""}`;
    case "adopted-tariffs":
      return `The tariffs and conditions of ${stated.number} hold`;
    case "break-even-share":
      return `The break-even points assume ${stated.ntPercent} % NT`;
  }
}

/** A rule in plain words. */
export function rule(stated: Unsourced<Rule>): string {
  const scope = stated.tariffs.join(", ") || stated.customer;
  const conditions = stated.when?.length ? `, if ${stated.when.map(test).join(" and ")}` : "";
  return `${content(stated)}${conditions}${scope ? ` (${scope})` : ""}`;
}
