import type { ChecksMessages } from "../../checks/messages.ts";
import type { Catalogue } from "../catalogue.ts";
import { breakerBands, condition, qualifiers, subject, tgRange } from "./format.ts";
import { RULE_NAMES, rule } from "./rules.ts";
export const checks: Catalogue<ChecksMessages> = {
  "not-as-printed": ({ worked, printed }) => `${worked}, not ${printed}`,
  "ampere-kilowatt": ({ tariffs }) =>
    `The prices of ${tariffs.join(", ")} per ampere and per kW do not convert into each other`,
  "break-even": ({ tariffs, breakers }) =>
    `The break-even point of ${tariffs.join(", ")} (${breakerBands(breakers)}) does not follow from its prices`,
  "break-even-share": ({ stated, share }) =>
    `The two-band break-even points are said to assume ${stated} % NT, but they follow from ${share} %`,
  "break-even-working": ({ stated, atStated, share, atShare, kwh }) =>
    `at ${stated} %: ${atStated}; at ${share} %: ${atShare}; printed: ${kwh}`,
  "breaker-bands": ({ tariffs, first, second, fault }) =>
    `${tariffs.join(", ")}: the bands ${breakerBands([first])} and ${breakerBands([second])} ${{ gap: "leave a gap", overlap: "overlap", fall: "fall in price" }[fault]}`,
  "comparison-arithmetic": ({ tariffs, label }) =>
    `The comparison of ${[...tariffs, `„${label}“`].join(" ")} does not add up`,
  "comparison-unmatched": ({ value, tariffs, component }) =>
    `The reasoning gives ${value} for ${tariffs.join(", ")} ${component}, but the operative part has no such price`,
  "comparison-disagrees": ({ price, operative, reasoning }) =>
    `${subject(price)} is ${operative} in the operative part, but ${reasoning} in the reasoning`,
  "exchange-rate": ({ printed, legal }) => `The conversion rate is printed as ${printed}; the legal one is ${legal}`,
  "currencies-disagree": ({ price }) => `${subject(price)} differs between koruna and euro`,
  "ico-check-digit": ({ ico }) => `IČO ${ico} fails its check digit`,
  "tg-outside-band": ({ cosPhi, tg, band }) => `cos φ ${cosPhi} is tg φ ${tg}, outside ${tgRange(band)}`,
  "tg-cos-disagree": ({ band }) => `The band tg φ ${tgRange(band)} does not hold its cos φ`,
  "tg-bands": ({ previous, band, isGap }) =>
    `The bands tg φ ${tgRange(previous)} and ${tgRange(band)} ${isGap ? "leave a gap" : "overlap"}`,
  "surcharge-falls": ({ band }) => `The surcharge falls as the power factor worsens, at tg φ ${tgRange(band)}`,
  "losses-shared": "losses have one price at each voltage",
  "feed-in-shared": "a feed-in point pays the price of a twelve-month RK",
  "second-feeder-shared": "a second feeder pays the ordinary price for energy",
  "exceedance-shared": "exceeding MRK has one price at offtake and feed-in points",
  "shared-price-differs": ({ price, other, reason }) =>
    `${subject(price)} differs from ${subject(other)}, though ${reason}`,
  "absent-tariff": ({ tariff, isShare }) =>
    `${isShare ? "A surcharge share is given" : "A rule is stated"} for ${tariff}, which the document does not define`,
  "unpriced-tariff": ({ tariff }) => `No price of ${tariff} was found`,
  "transformer-outlier": ({ core, kv, kva }) =>
    `The losses of ${core} cores at ${kv.join(", ")} kV are out of line at ${kva} kVA`,
  "vat-disagrees": ({ price }) => `${subject(price)} differs from its figure with VAT`,
  qualifiers: ({ price }) => qualifiers(price),
  "tariff-terms": ({ title, conditions }) => [title ?? [], ...conditions.map(condition)].flat().join("; "),
  "rule-kind": ({ kind }) => RULE_NAMES[kind],
  "rule-fields": ({ stated }) => rule(stated),
  "tg-band": ({ tgFrom, tgTo }) => `tg φ ${tgRange({ tgFrom, tgTo })}`,
  "transformer-cell": ({ kva, core, kv }) => `${kva} kVA, ${core}, ${kv.join("/")} kV`,
  "transformer-loss": ({ kvarh, hours }) => `${kvarh} kVArh for ${hours} h a day`,
};
