import type { RatingMessages } from "../../rating/messages.ts";
import type { Catalogue } from "../catalogue.ts";
import { lowered } from "../lowered.ts";
import { breakerBands, CHARGE_NAMES, condition, count, period, place, qualifiers, subject } from "./format.ts";
import { rule as plainRule } from "./rules.ts";

export const rating: Catalogue<RatingMessages> = {
  "input-needed": ({ input, why }, name) => `${name(input)} is needed: ${why}`,
  citation: ({ document, at }) => `${document ?? "the document"}, ${at.clause ? `clause ${at.clause}` : place(at)}`,
  "two-prices": ({ first, rival }) =>
    `${subject(first)} has two prices, ${[first, rival].map(({ value, source }) => `${value} (${source.document}, ${place(source)})`).join(" and ")}. Correct or dismiss one of them.`,
  charge: ({ component, detail }) => `${CHARGE_NAMES[component]}${detail ? ` (${detail})` : ""}`,
  "undated-qualifiers": ({ price }) => qualifiers({ ...price, from: null, to: null }),
  "whole-months-whole": ({ whole, daily, days }) =>
    `Whole calendar months are billed whole (${whole}), though ${daily} bills every day at 12/${days}.`,
  "proportional-part": ({ clause }) =>
    `A "proportional part" of a month (${clause}) is its days over that month's days.`,
  "no-proration-rule": "No rule for a part of a month was found; it is billed as its days over that month's days.",
  "days-of-year": ({ days, divisor }) => `${days} days × 12/${divisor}`,
  "whole-months": ({ months }) => count(months, "month"),
  "part-months": ({ shares }) => `(${shares.join(" + ")}) months`,
  "rk-types": ({ tariff, types }) => `${tariff} prices RK for ${types.join(", ")} months`,
  "no-rk-type": ({ tariff, months, types }, name) =>
    `${tariff} has no price for ${name("rkMonths")} ${months}; it has ${types.join(", ")}`,
  "no-breaker-band": ({ tariff, breaker, bands }) =>
    `${tariff} has no price for a breaker of ${breaker.phases}x${breaker.amps} A. Its bands are: ${bands.map((band) => breakerBands([band])).join("; ")}.`,
  "no-phase-rule": "No rule on how phases count was found; the price per ampere is billed for each of the three.",
  "amperes-by-phases": ({ amps, phases }) => `${amps} A × ${phases} phases`,
  "priced-by-rk": ({ tariff }) => `${tariff} is priced by the reserved capacity in kW`,
  "priced-by-breaker": ({ tariff, orByRk }, name) =>
    `${tariff} is priced by the main breaker, such as 3x25${orByRk ? `, or by ${name("rk")} in kW` : ""}`,
  "feed-in-unit": ({ printed }) => `a feed-in price in ${printed} cannot be billed`,
  "rk-not-used": ({ percent, clause }, name) =>
    `${name("rk")} is not used: a feed-in point's RK is ${percent} % of its MRK (${clause}).`,
  "feed-in-rk-from-mrk": ({ percent }) => `a feed-in point's RK is ${percent} % of it`,
  "no-feed-in-rule": "no rule for a feed-in point's RK was found",
  "no-feed-in-price": ({ tariff }) => `The document prints no price for the capacity of a feed-in point on ${tariff}.`,
  "higher-rk-billed":
    "Where an offtake and a feed-in point share a connection, only the higher of their two RKs is billed.",
  "negative-input": ({ input, value }, name) => `${name(input)} is negative: ${value}`,
  "bands-go-together": (_, name) => `${name("vt")} and ${name("nt")} go together`,
  "bands-do-not-add-up": ({ kwh }, name) => `${name("kwh")} ${kwh} is not the sum of ${name("vt")} and ${name("nt")}`,
  "monthly-quantity": ({ input, days }, name) =>
    `${name(input)} is evaluated month by month, and ${period(days)} is more than one calendar month. Rate each month, or give ${name("meter")}.`,
  "period-reversed": ({ from, to }) => `the period ends (${to}) before it starts (${from})`,
  "no-price-on-day": ({ on }) => `no price is in force on ${on}`,
  "read-with-doubt": ({ figure, document, source }) => `${figure} was read with doubt (${document}, ${place(source)}).`,
  "changed-by-analyst": ({ figure, review }) =>
    `${figure} was ${{ add: "added", confirm: "confirmed", correct: "corrected" }[review.action]} by an analyst: ${review.reason}`,
  "may-depend-on-unread": ({ source, finding }) =>
    `The bill may depend on an unread figure${source ? ` (${source.document}, ${place(source)})` : ""}: ${finding}.`,
  "more-unread": ({ more, id }) =>
    `${more} more figures or sentences were left unread; \`urso show ${id}\` lists them.`,
  "charge-unpriced": ({ component, tariff }) =>
    `No price for ${component} was found for ${tariff}, though other tariffs have one.`,
  "too-many-days": ({ tariff, days, clause }) => `${tariff} is for at most ${days} days at a time (${clause}).`,
  "too-much-energy": ({ tariff, ceiling, clause }) =>
    `${tariff} is meant for ${condition(ceiling)} (${clause}), and this period has more.`,
  "prices-may-be-stale": ({ numbers, days }) =>
    `${numbers.join(", ")} ${numbers.length > 1 ? "are" : "is"} not stored, and may have changed the prices for ${period(days)}`,
  "gap-refused": ({ gap }, name) =>
    `${gap}. Ingest what is missing, or use ${name("allowGaps")} to bill from the older prices.`,
  "band-by-period": ({ mwh }, name) =>
    `The band of consumption is chosen by ${mwh} MWh a year, scaled from this period; ${name("yearlyKwh")} sets it.`,
  "no-price-for-consumption": ({ component, mwh }) => `${component} has no price for ${mwh} MWh a year`,
  "one-band-only": ({ tariff, component, band }) =>
    `${tariff} has a ${component} price for ${band}, and none was read for the other band`,
  "bills-energy": ({ tariff }, name) =>
    `${tariff ?? "the decision"} bills energy (or give ${name("vt")} and ${name("nt")}, or ${name("meter")})`,
  "nt-hours-unknown": ({ tariff }) => `${tariff} has two bands, and the hours of NT are not taken from a meter file`,
  "bands-needed": ({ tariff }, name) =>
    `${name("vt")} and ${name("nt")} are needed: ${tariff} has a price for each band`,
  "with-transformer-losses": ({ energy, percent }) => `${energy} × (1 + ${percent} % transformer losses)`,
  "exceedance-waived": ({ limit, tariff, clause }) => `Exceeding ${limit} is not billed on ${tariff} (${clause}).`,
  "no-exceedance-price": ({ limit }) => `${limit} was exceeded, but no price for that was found, so it is not billed.`,
  "no-exceedance-multiple": ({ limit, price }) =>
    `${limit} was exceeded, but the multiple of ${price} to bill for it was not found`,
  "exceedance-unpriced": "The tariff has no price for exceeding RK or MRK.",
  "rk-taken-as-kept": "RK is taken as kept, as no peak is given.",
  "peaks-unchecked": (_, name) =>
    `The peaks were not held against MRK, as neither ${name("mrk")} nor ${name("breaker")} is given.`,
  "peak-needs-mrk": ({ peak }, name) => `the peak of ${peak} kW must be held against it (or give ${name("breaker")})`,
  "both-exceeded": "With RK and MRK both exceeded, each exceedance is counted in full from its own limit.",
  "only-mrk-exceeded": "With RK equal to MRK, only MRK's exceedance is billed.",
  exempt: ({ charge, isVulnerable, clause }) =>
    `No ${charge} charge is billed ${isVulnerable ? "to a vulnerable customer" : "in trial operation"} (${clause}).`,
  "too-many-watts": ({ watts, most, tariff, clause }, name) =>
    `${name("watts")} ${watts} is above the ${most} W that ${tariff} allows (${clause})`,
  "priced-by-watts": ({ tariff }) => `${tariff} is priced per 10 W installed`,
  "unmetered-price-chosen": ({ byWatts }, name) =>
    `Of the tariff's two prices, ${byWatts ? `${name("watts")} selects the one per 10 W` : `the one per point applies, as ${name("watts")} is not given`}.`,
  "started-watts": ({ tens, months }) => `${tens} started 10 W × ${months}`,
  "usual-constants": ({ kv, cosPhi, breaker, kw }) =>
    `The document prints no constants for amperes to kW; at ${kv} kV and cos φ ${cosPhi}, ${breaker.phases}x${breaker.amps} A is ${kw} kW.`,
  "share-of-mrk": ({ percent, mrk, clause }) => `${percent} % of MRK ${mrk} kW (${clause})`,
  "rk-unchecked": (_, name) =>
    `RK was not held against its limits, as neither ${name("mrk")} nor ${name("breaker")} is given.`,
  "rk-above-mrk": ({ rk, mrk }, name) => `${name("rk")} ${rk} kW is above MRK, ${mrk} kW`,
  "rk-below-minimum": ({ rk, least, reason }, name) =>
    `${name("rk")} ${rk} kW is below the minimum of ${least} kW: ${reason}`,
  "no-tg-band": ({ tg }) => `the table of power factors has no band for tg φ ${tg}`,
  "surcharge-price-missing": ({ clause, reference }) =>
    `the power factor surcharge (${clause}) needs the ${reference ?? "exceedance"} price, which was not found`,
  "figure-in-doubt": ({ figure, clause }) => `${figure} (${clause}) was read with doubt.`,
  "figure-reviewed": ({ figure, clause, reason }) =>
    `${figure === clause ? figure : `${figure} (${clause})`} was reviewed by an analyst: ${reason}`,
  "surcharge-needs-peak": ({ clause }) => `the power factor surcharge is partly worked out from it (${clause})`,
  "small-draw": ({ clause }) => `The power factor of a producer who draws this little is not evaluated (${clause}).`,
  "no-surcharge": "The document has no surcharge for a poor power factor.",
  "tg-needs-energy": (_, name) => `tg φ is ${name("kvarh")} over it`,
  "tg-rounded": "tg φ is rounded half up to three decimals before the look-up.",
  "no-surcharge-formula": ({ tariff }) =>
    `tg φ is in a band with a surcharge, but no formula for it on ${tariff} was found, so it is not billed.`,
  "month-follows-last-day":
    "In a month in which prices change, exceedance and power factor follow those of its last day.",
  "taxes-not-included": "The nuclear fund levy, excise, VAT, and the charges that other decisions set.",
  "no-reactive-price": "The tariff has no price for supplied reactive energy.",
  "reactive-supplied-by-default":
    "The price per kVArh is billed for supplied energy only, as no sentence on its direction was found.",
  "drawn-left-out": ({ clause }) => `Drawn reactive energy is left out on request, though ${clause} names it.`,
  "drawn-billed": ({ clause }, name) =>
    `Each metered kVArh drawn is billed, as ${clause} says. No invoice has confirmed that reading; ${name("reactiveSuppliedOnly")} leaves it out.`,
  direction: ({ way }) => way,
  "one-of": ({ choices }) => `one of ${choices.join(", ")}`,
  "no-such-tariff": ({ id, tariff, days, known }) =>
    `${id} has no tariff ${tariff} for ${period(days)}. Its tariffs are ${known.join(", ")}.`,
  "two-levels": ({ tariff }) => `${tariff} has prices for low and for high consumption`,
  "no-such-variant": ({ tariff, variant, variants }) =>
    `${tariff} has no variant ${variant}${variants.length > 0 ? `; it has ${variants.join(", ")}` : ""}`,
  "no-prices-in-currency": ({ currency }) => `the tariff has no prices in ${currency}`,
  converted: ({ price, component, rate }) =>
    `${price} (${component}) is printed in one currency only, and was converted at ${rate}.`,
  "days-not-rated": ({ days, reason }) => `${period(days)} cannot be rated: ${reason}`,
  "no-price-for-days": ({ id, tariff, days }) =>
    `${id} has no price${tariff ? ` of ${tariff}` : ""} for ${period(days)}`,
  omitted: ({ charge, days, why }) => `${charge} for ${period(days)}: ${why}.`,
  "no-rate-known": "no rate is known",
  "customer-unknown": "it depends on the kind of customer, which the tariff does not say",
  "no-energy-given": "no energy is given",
  "vat-split-by-days": "Where VAT changes, each line is split by days.",
  "customer-exempt": ({ charge, customer, source }) => `${charge}: a ${customer} is exempt (${source}).`,
  "transformer-incomplete": "a transformer is given by its kVA, its core and its kV",
  "transformer-not-positive": (_, name) => `${name("transformer")} and ${name("transformerKv")} must be above zero`,
  "no-active-losses": ({ voltage }) =>
    `No active losses of the transformer are added, as the tariff is not one of its higher voltage, ${voltage}.`,
  "losses-above-ceiling": ({ percent, ceiling, clause }, name) =>
    `${name("transformerLosses")} ${percent} is above the ceiling of ${ceiling} % (${clause})`,
  "losses-at-ceiling": ({ percent, clause }) =>
    `The transformer's active losses are the ceiling, ${percent} % (${clause}). They raise energy, not the peak.`,
  "no-losses-rule": (_, name) =>
    `No rule for a transformer's active losses was found, so none are added. Give them with ${name("transformerLosses")}.`,
  "no-reactive-losses": ({ compensated }) =>
    `No reactive losses of the transformer are added: ${compensated ? "it is compensated" : "the document has no table of them"}.`,
  "voltage-not-in-table": ({ kv, core, voltages }, name) =>
    `${name("transformerKv")} ${kv} is not in the table for ${core} cores, which has ${voltages.join(", ")} kV`,
  "no-loss-in-table": ({ kva, kv }) =>
    `The table gives no reactive losses for ${kva} kVA at ${kv} kV, so none are added.`,
  "nearest-rating-used": ({ kva, nearest }) =>
    `${kva} kVA is not in the table; the nearest lower rating, ${nearest} kVA, is used.`,
  "transformers-kvarh": ({ kvarh }) => `The transformer's ${kvarh} kVArh`,
  "table-for-one-hour": "The transformer table is for one hour a day, and reactive energy is metered for 24.",
  "losses-by-days": "In a part of a month, the transformer's reactive losses are its days' share of the month's.",
  "split-by-days": "Energy given as a total is split by days where a price changes.",
  "year-by-period": ({ mwh }, name) =>
    `A rule that turns on the yearly consumption takes it as ${mwh} MWh, scaled from this period; ${name("yearlyKwh")} sets it.`,
  "rule-needs-input": ({ clause }) => `a rule turns on it (${clause})`,
  "rule-step": ({ rule, from, to, clause }) => `${from} → ${to}: ${lowered(plainRule(rule))} (${clause})`,
  "year-shared-by-days": ({ clause }) =>
    `A rule counts over a year (${clause}); this bill takes the share of its own days.`,
  "requirement-not-met": ({ rule, value, clause }) => `${plainRule(rule)} (${clause}), and it is ${value}`,
  "rule-applied": ({ rule, clause }) => `${plainRule(rule)} (${clause}).`,
  "no-price-to-take": ({ rule, clause }) => `${plainRule(rule)} (${clause}), but no such price was found`,
  "addition-in-other-unit": ({ rule, clause, printed }) =>
    `${plainRule(rule)} (${clause}), but the price is in ${printed}`,
  "strict-refused": ({ warning }, name) =>
    `${warning} ${name("strict")} refuses such a bill; \`urso correct\` settles what it depends on.`,
  "may-depend-on-sentence": ({ source, finding }) =>
    `The bill may depend on the text${source ? ` of ${source.document}, ${place(source)}` : ""}: ${finding}.`,
  "field-needed": ({ field, why }) => `give ${field} in it, since ${why}`,
  "proviso-met": ({ clause, proviso }) => `The point is taken to meet the conditions of ${clause}: „${proviso}“.`,
  "no-rule-for-missing-breaker": "the document does not say what counts where there is none",
  "no-rule-for-missing-mrk": "the document does not let earlier peaks stand for it",
  "mrk-as-amperes": ({ mrk, amps }) => `The MRK of ${mrk} kW is billed as ${amps} A, before any rounding.`,
  "rk-amps-need-phases": "an RK in amperes is a part of the breaker's",
  "rk-from-amperes": ({ amps, rk, isPricedInKw }) =>
    `The RK of ${amps} A is ${rk} kW, and is priced by the ${isPricedInKw ? "kW" : "ampere"}.`,
  "limit-rounded": ({ limit, given, kw }) =>
    `The ${limit} of ${given} kW is rounded to ${kw} kW, as the document says.`,
  "earlier-rk-unknown":
    "The RK billed for the month before the first trial month is not known, and is taken to be no higher. A point's file can give it as earlierRk.",
  "fed-in": "fed in",
  "no-fed-in-column": "The meter file has no column of power fed in, so the MRK of the feed-in point is not checked.",
  "fed-in-unchecked": ({ peak }, name) =>
    `The meter file shows up to ${peak} kW fed in, which is not billed. Give ${name("feedInMrk")}, or the production in ${name("point")}.`,
  "rest-of-month-evaluated":
    "The power factor is evaluated, and its surcharge worked out, on the days of the month that have no waiver.",
  "idle-throughout": ({ kvar }) =>
    `The idle ${kvar} kVAr are taken to have been needed in every waived hour. A meter file would show when they were.`,
  "energy-waived": ({ kvarh, days, clause }) => `${kvarh} kVArh of ${period(days)} are left out by ${clause}.`,
  "waiver-without-rule": ({ reason }) => `The document has no waiver for ${reason}, so it changes nothing.`,
  "hours-need-meter": "without a meter file of intervals the energy of some hours is not known",
  "tariff-not-allowed": ({ tariff, rule, clause }) =>
    `This point may not have ${tariff}. ${plainRule(rule)} (${clause}).`,
  "connections-unknown": ({ tariff, most, clause }) =>
    `The point is taken to be within the ${most} connections a year that ${tariff} allows (${clause}).`,
  "too-many-connections": ({ tariff, most, nth, clause }) =>
    `This is connection ${nth} of the year, and ${tariff} allows ${most} (${clause}).`,
  "billed-again": ({ tariff }) => `billed again as ${tariff}`,
  settled: ({ working, due, billed, clause }) =>
    `${working} = ${due}, less ${billed} billed${clause ? ` (${clause})` : ""}`,
  "readings-since-opening": ({ on, clause }) => `${clause} counts the energy from the opening on ${on}`,
  "readings-to-rebill": ({ days }) => `${period(days)} is to be billed again`,
  "no-rule-to-rebill": "No clause was found that lets a tariff be billed again.",
  "year-test-needs-months": ({ rule, clause }, name) =>
    `${plainRule(rule)} (${clause}). That could not be tested, and the year may be billed again: give each month's readings in ${name("point")} or ${name("meter")}.`,
  "year-test-taken-as-met": ({ rule, clause }) =>
    `${plainRule(rule)} (${clause}). That is taken as met; the bill that ends the year settles it, given the year's readings.`,
  "year-test": ({ rule, clause, passes, working }) =>
    `${plainRule(rule)} (${clause}): ${working}, which ${passes ? "meets" : "fails"} it.`,
  "year-test-failed": ({ clause }) =>
    `The year fails the test of ${clause}, and no clause was found on how it is billed then.`,
  "level-chosen": ({ variant, kwh, clause }) =>
    `The ${variant} level is the cheaper for ${kwh} kWh a year, so the point is on it (${clause}).`,
  "base-rate-billed": (_, name) =>
    `The base rate is billed. Give ${name("utilisation")} if the operator granted a lower one.`,
  "billed-by-twelfths": ({ price }) => `A month costs a twelfth of ${price}.`,
  "no-transformer-fee": (_, name) =>
    `No transformer capacity is reserved. If the contract has one, give ${name("reservedMva")}.`,
  "no-price-per-mva": ({ tariff }, name) => `${name("reservedMva")} is given, but ${tariff} has no price per MVA`,
  "dynamic-needs-prices": ({ tariff, clause }, name) =>
    `${tariff} has a dynamic price (${clause}), which cannot be billed from a total. Give ${name("meter")} with hourly or quarter-hourly energy, and the market prices as ${name("spot")}.`,
};
