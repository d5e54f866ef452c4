import { agreesWithin, Exact } from "../../../base/exact.ts";
import { formula, message } from "../../../base/message.ts";
import { closed, overlap } from "../../../base/period.ts";
import { convert } from "../../../base/unit.ts";
import { finding } from "../../../extractors/finding.ts";
import type { Decision } from "../../../schemas/decision.ts";
import type { Finding } from "../../../schemas/finding.ts";
import type { Price } from "../../../schemas/price.ts";
import { STATUTORY_RATES } from "../../law/rates.ts";
import { butPrinted } from "../agreement.ts";

function fits({ value, withVat, unit }: Price, percent: string): boolean {
  const factor = new Exact(percent).div(100).plus(1);
  if (withVat === null || agreesWithin(value, factor, withVat)) return true;
  // Lists for businesses add excise before VAT.
  const excises = unit.endsWith("Wh")
    ? STATUTORY_RATES.filter(({ charge, isNone }) => charge === "excise" && !isNone)
    : [];
  return excises.some((excise) =>
    agreesWithin(
      convert(excise.value, `${excise.currency ?? "EUR"}/MWh`, unit)
        .plus(value)
        .toString(),
      factor,
      withVat,
    ),
  );
}

/** Each figure with VAT against the one without, at the legal rate that most of them follow. */
export function vat({ prices, validity }: Decision): Finding[] {
  const taxed = prices.filter(({ withVat }) => withVat !== null);
  const percents = STATUTORY_RATES.filter(({ charge }) => charge === "vat")
    .filter((rate) => overlap(closed(rate), closed(validity)))
    .map(({ value }) => value);
  const [best] = percents
    .map((percent) => ({ percent, misfits: taxed.filter((price) => !fits(price, percent)) }))
    .sort((a, b) => a.misfits.length - b.misfits.length);
  return (best?.misfits ?? []).map((price) => {
    const arithmetic = butPrinted(
      formula`${price.value} + ${best?.percent ?? 0} % = ${new Exact(best?.percent ?? 0).div(100).plus(1).times(price.value)}`,
      price.withVat ?? "",
    );
    const details = { related: price.withVatSource ? [price.withVatSource] : [], arithmetic, tariffs: price.tariffs };
    return finding("vat-disagrees", "error", message("vat-disagrees", { price }), price.source, details);
  });
}
