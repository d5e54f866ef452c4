import { agreesWithin, Exact } from "../../../base/exact.ts";
import { formula, message } from "../../../base/message.ts";
import { basisOf, currencyOf } from "../../../base/unit.ts";
import { finding } from "../../../extractors/finding.ts";
import type { Decision } from "../../../schemas/decision.ts";
import type { Finding } from "../../../schemas/finding.ts";
import type { Price } from "../../../schemas/price.ts";
import { butPrinted, priceFinder, printed } from "../agreement.ts";

/** The kW that one ampere of one phase carries: at 0.23 kV with cos φ 0.95, without it, and as a third of three phases. */
const KW_PER_AMPERE = [new Exact("0.2185"), new Exact("0.23"), new Exact(3).sqrt().times("0.38").div(3)];

/** The price per kW is the price per ampere of one phase, converted. */
export function ampereKilowatt({ prices }: Decision): Finding[] {
  const capacity = prices.filter(({ component }) => component === "capacity");
  const perKilowatt = capacity.filter(
    ({ unit, reservationMonths }) => basisOf(unit) === "kW/month" && !reservationMonths,
  );
  const keyOf = ({ unit, variant, from }: Price): string => `${currencyOf(unit)}|${variant}|${from}`;
  const findPerKilowatt = priceFinder(perKilowatt, keyOf);
  const pairs = capacity
    .filter(({ unit, breakers }) => basisOf(unit) === "A/month" && breakers.every(({ phases }) => phases === 1))
    .flatMap((ampere) => {
      const [kilowatt] = findPerKilowatt(keyOf(ampere), ampere.tariffs);
      return kilowatt ? { ampere, kilowatt } : [];
    });
  // A document uses one conversion throughout.
  const [best] = KW_PER_AMPERE.map((factor) => ({
    factor,
    misfits: pairs.filter(({ ampere, kilowatt }) => !agreesWithin(kilowatt.value, factor, ampere.value)),
  })).sort((a, b) => a.misfits.length - b.misfits.length);
  return (best?.misfits ?? []).map(({ ampere, kilowatt }) => {
    const factor = best?.factor.toDecimalPlaces(5) ?? 1;
    const arithmetic = butPrinted(
      formula`${printed(ampere)} / ${factor} kW/A = ${new Exact(ampere.value).div(factor).toFixed(4)}`,
      printed(kilowatt),
    );
    const said = message("ampere-kilowatt", { tariffs: ampere.tariffs });
    return finding("ampere-kilowatt", "warning", said, kilowatt.source, {
      related: [ampere.source],
      arithmetic,
      tariffs: ampere.tariffs,
    });
  });
}
