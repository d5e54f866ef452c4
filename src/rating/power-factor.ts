import { UrsoError } from "../../base/errors.ts";
import { Exact, sum } from "../../base/exact.ts";
import { formula, joined, message } from "../../base/message.ts";
import type { Period } from "../../base/period.ts";
import { rulesOf } from "../../base/select.ts";
import { scaleOf } from "../../base/unit.ts";
import { isNarrower } from "../../schemas/precedence.ts";
import type { RuleOf } from "../../schemas/rule.ts";
import type { PowerFactorBand } from "../../schemas/tables.ts";
import { capacityCharges } from "./capacity.ts";
import { cite, missing, noteReview, pricesOf, type Rating, ruleOf, type Span, spansIn, theOnly } from "./context.ts";
import { energyCharges } from "./energy.ts";
import { isExempt } from "./exemptions.ts";
import { type Charge, nameOf, pricedAt, shown } from "./line.ts";
import { Adjustment } from "./rules/adjustment.ts";
import { adjusted } from "./rules/amount.ts";
import { isProducer } from "./rules/conditions.ts";
import { measureOf } from "./rules/measures.ts";
import { billedQuantity } from "./rules/quantity.ts";
import { isWaived } from "./rules/waive.ts";
import { activeLossesOf, reactiveLossesOf, withLosses } from "./transformer.ts";
import { peakIn, usedIn } from "./usage.ts";
import { waivedEnergy } from "./waivers.ts";

type Addend = Pick<Charge, "exact" | "arithmetic">;

/** Null where the power factor is better than the table's first band. `tg` is null where no energy was drawn. */
function bandOf(tg: Exact | null, bands: PowerFactorBand[]): PowerFactorBand | null {
  const band = bands.find(({ tgFrom, tgTo }) =>
    tgTo === null ? !tg || tg.gt(tgFrom) : tg?.gte(tgFrom) && tg.lte(tgTo),
  );
  if (band || bands.every(({ tgFrom }) => tg?.lt(tgFrom))) return band ?? null;
  throw new UrsoError("cannot-rate", message("no-tg-band", { tg: String(tg ?? "∞") }));
}

function addendsOf(
  term: RuleOf<"surcharge-term">,
  month: Period,
  spans: Span[],
  energy: Exact,
  adjustment: Adjustment,
): Addend[] {
  const { span, rating } = adjustment;
  const ofMonth = { ...rating, spans };
  if (term.base === "capacity") return capacityCharges(ofMonth);
  if (term.base === "distribution" || term.base === "losses") return energyCharges(ofMonth, [term.base]);
  const isPeak = term.base === "peak";
  const price = theOnly(
    isPeak
      ? pricesOf(span, "exceedance-base")
      : pricesOf(span, "reference").filter(({ reference }) => reference === term.reference),
  );
  if (!price)
    throw new UrsoError(
      "cannot-rate",
      message("surcharge-price-missing", { clause: cite(term), reference: term.reference }),
    );
  noteReview(formula`${price.value} ${price.unit}`, price, rating.notes);
  const peak = isPeak ? peakIn(month, rating) : null;
  const quantity = (isPeak ? peak && billedQuantity(["peak"], peak, adjustment) : energy)?.div(scaleOf(price.unit));
  if (!quantity) throw missing("peak", message("surcharge-needs-peak", { clause: cite(term) }));
  return [
    {
      exact: quantity.times(price.value),
      arithmetic: formula`${price.value} ${price.unit} × ${shown(quantity)} ${price.unit.slice(4)}`,
    },
  ];
}

function isSmallDraw(energy: Exact, span: Span, rating: Rating): boolean {
  const rule = ruleOf(span, "small-draw-exemption");
  const rk = rule && isProducer(rating.request) ? measureOf("rk", span, rating) : null;
  const isSmall = rule && rk && energy.lt(rk.times(rule.hours).times(rule.percentOfRk).div(100));
  if (isSmall) rating.notes.assume(message("small-draw", { clause: cite(rule) }));
  return Boolean(isSmall);
}

const totalIn = (spans: Span[], name: "kwh" | "kvarh", rating: Rating): Exact =>
  sum(spans.map(({ period }) => usedIn(period, name, rating) ?? "0"));

/** The surcharge for a month with a poor power factor: a percentage of the terms that the document lists. */
export function powerFactorCharges(month: Period, last: Span, rating: Rating): Charge[] {
  const { notes, request } = rating;
  if (!usedIn(month, "kvarh", rating) || isExempt("power-factor", last, rating)) return [];
  // Days with a waiver are left out, and the rest of the month is evaluated by itself.
  const all = spansIn(rating.spans, month);
  const open = all.filter((each) => !isWaived(new Adjustment("power-factor", null, each, rating)));
  const [span, isWhole] = [open.at(-1), open.length === all.length];
  if (!span) return [];
  if (!isWhole) notes.assume(message("rest-of-month-evaluated"));
  const measured = isWhole ? (usedIn(month, "kvarh", rating) as Exact) : totalIn(open, "kvarh", rating);
  const drawn = Exact.max(0, measured.minus(waivedEnergy("power-factor", "kvarh", month, span, rating)));
  if (span.terms.powerFactorBands.length === 0) {
    if (!request.isMetered) notes.assume(message("no-surcharge"));
    return [];
  }
  const adjustment = new Adjustment("power-factor", null, span, rating);
  const metered =
    usedIn(month, "kwh", rating) && (isWhole ? usedIn(month, "kwh", rating) : totalIn(open, "kwh", rating));
  if (!metered) throw missing("kwh", message("tg-needs-energy"));
  const energy = withLosses(billedQuantity(["kwh"], metered, adjustment), activeLossesOf(span, rating));
  const reactive = billedQuantity(["kvarh"], drawn, adjustment).plus(
    isWhole
      ? reactiveLossesOf(month, span, rating)
      : sum(open.map(({ period }) => reactiveLossesOf(period, span, rating))),
  );
  if (reactive.isZero() || isSmallDraw(energy, span, rating)) return [];

  const isRoundedByRule = adjustment.doing("round", "tg").length > 0;
  const tg = energy.isZero()
    ? null
    : billedQuantity(["tg"], reactive.div(energy).toDecimalPlaces(isRoundedByRule ? 6 : 3), adjustment).toDecimalPlaces(
        3,
      );
  if (!isRoundedByRule) notes.assume(message("tg-rounded"));
  const band = bandOf(tg, span.terms.powerFactorBands);
  if (!band || Number(band.surchargePercent) === 0) return [];
  const stated = rulesOf(span.rules, "surcharge-term");
  const terms = stated.filter(
    (term) =>
      !stated.some(
        (other) => other.base === term.base && other.reference === term.reference && isNarrower(other, term),
      ),
  );
  if (terms.length === 0) {
    notes.warn(message("no-surcharge-formula", { tariff: span.tariff?.code ?? "" }));
    return [];
  }
  const addends = terms.flatMap((term) =>
    addendsOf(term, month, open, energy, adjustment).map(({ exact, arithmetic }) => {
      const share = term.percent.replace("-", "");
      const working = formula`${share === "100" ? "" : `${share} % × `}${arithmetic}`;
      return { exact: exact.times(term.percent).div(100), isDeducted: term.percent.startsWith("-"), working };
    }),
  );
  const base = sum(addends.map(({ exact }) => exact));
  const signed = addends.map(
    ({ isDeducted, working }, index) => formula`${isDeducted ? "− " : index > 0 ? "+ " : ""}${working}`,
  );
  const ratio = formula`tg φ = ${shown(reactive)} kVArh / ${shown(energy)} kWh = ${tg?.toFixed(3) ?? "∞"}`;
  const line: Charge = {
    component: "power-factor",
    description: nameOf("power-factor", formula`tg φ ${tg?.toFixed(3) ?? "∞"}`),
    from: month.from,
    to: month.to,
    quantity: shown(base),
    quantityUnit: rating.currency,
    price: pricedAt(band.surchargePercent, "%", band),
    arithmetic: formula`${ratio}; ${band.surchargePercent} % × (${joined(signed, " ")})`,
    exact: base.times(band.surchargePercent).div(100),
  };
  return [adjusted(line, { size: energy, basis: "kWh" }, adjustment)];
}
