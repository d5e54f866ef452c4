import { UrsoError } from "../../schemas/errors.ts";
import { Exact, sum } from "../../schemas/exact.ts";
import type { Period } from "../../schemas/period.ts";
import { type RuleOf, rulesOf } from "../../schemas/rule.ts";
import type { PowerFactorBand } from "../../schemas/tables.ts";
import { scaleOf } from "../../schemas/unit.ts";
import { capacityCharges } from "./capacity.ts";
import { cite, missing, pricesOf, type Rating, ruleOf, type Span, spansIn, theOnly } from "./context.ts";
import { energyCharges } from "./energy.ts";
import { isExempt } from "./exemptions.ts";
import { type Charge, nameOf, pricedAt, shown } from "./line.ts";
import { activeLossesOf, reactiveLossesOf, withLosses } from "./transformer.ts";
import { peakIn, usedIn } from "./usage.ts";

type Addend = Pick<Charge, "exact" | "arithmetic">;

/** Null where the power factor is better than the table's first band. `tg` is null where no energy was drawn. */
function bandOf(tg: Exact | null, bands: PowerFactorBand[]): PowerFactorBand | null {
  const band = bands.find(({ tgFrom, tgTo }) =>
    tgTo === null ? !tg || tg.gt(tgFrom) : tg?.gte(tgFrom) && tg.lte(tgTo),
  );
  if (band || bands.every(({ tgFrom }) => tg?.lt(tgFrom))) return band ?? null;
  throw new UrsoError("cannot-rate", `the table of power factors has no band for tg φ ${tg ?? "∞"}`);
}

function addendsOf(term: RuleOf<"surcharge-term">, month: Period, energy: Exact, span: Span, rating: Rating): Addend[] {
  const ofMonth = { ...rating, spans: spansIn(rating.spans, month) };
  if (term.base === "capacity") return capacityCharges(ofMonth);
  if (term.base === "distribution") return energyCharges(ofMonth, ["distribution"]);
  const isPeak = term.base === "peak";
  const price = theOnly(
    isPeak
      ? pricesOf(span, "exceedance-base")
      : pricesOf(span, "reference").filter(({ reference }) => reference === term.reference),
  );
  if (!price)
    throw new UrsoError(
      "cannot-rate",
      `the power factor surcharge (${cite(term)}) needs the ${term.reference ?? "exceedance"} price, which was not found`,
    );
  if (price.needsReview) rating.notes.warn(`${price.value} ${price.unit} (${cite(price)}) was read with doubt.`);
  if (price.review)
    rating.notes.assume(
      `${price.value} ${price.unit} (${cite(price)}) was reviewed by an analyst: ${price.review.reason}`,
    );
  const quantity = (isPeak ? peakIn(month, rating) : energy)?.div(scaleOf(price.unit));
  if (!quantity) throw missing("--peak", `the power factor surcharge is partly worked out from it (${cite(term)})`);
  return [
    {
      exact: quantity.times(price.value),
      arithmetic: `${price.value} ${price.unit} × ${shown(quantity)} ${price.unit.slice(4)}`,
    },
  ];
}

function isSmallDraw(energy: Exact, span: Span, { request, notes }: Rating): boolean {
  const rule = ruleOf(span, "small-draw-exemption");
  const feedsIn = request.variant === "feed-in" || request.feedInMrk !== undefined;
  const isSmall =
    rule &&
    feedsIn &&
    request.rk &&
    energy.lt(new Exact(request.rk).times(rule.hours).times(rule.percentOfRk).div(100));
  if (isSmall) notes.assume(`The power factor of a producer who draws this little is not evaluated (${cite(rule)}).`);
  return Boolean(isSmall);
}

/** The surcharge for a month with a poor power factor: a percentage of the terms that the document lists. */
export function powerFactorCharges(month: Period, span: Span, rating: Rating): Charge[] {
  const { notes, request } = rating;
  const drawn = usedIn(month, "kvarh", rating);
  if (!drawn || isExempt("power-factor", span, rating)) return [];
  if (span.terms.powerFactorBands.length === 0) {
    if (!request.isMetered) notes.assume("The document has no surcharge for a poor power factor.");
    return [];
  }
  const metered = usedIn(month, "kwh", rating);
  if (!metered) throw missing("--kwh", "tg φ is --kvarh over it");
  const energy = withLosses(metered, activeLossesOf(span, rating));
  const reactive = drawn.plus(reactiveLossesOf(month, span, rating));
  if (reactive.isZero() || isSmallDraw(energy, span, rating)) return [];

  const tg = energy.isZero() ? null : reactive.div(energy).toDecimalPlaces(3);
  notes.assume("tg φ is rounded half up to three decimals before the look-up.");
  const band = bandOf(tg, span.terms.powerFactorBands);
  if (!band || Number(band.surchargePercent) === 0) return [];
  const terms = rulesOf(span.rules, "surcharge-term");
  if (terms.length === 0) {
    notes.warn(
      `tg φ is in a band with a surcharge, but no formula for it on ${span.tariff?.code} was found, so it is not billed.`,
    );
    return [];
  }
  const addends = terms.flatMap((term) =>
    addendsOf(term, month, energy, span, rating).map(({ exact, arithmetic }) => {
      const share = term.percent.replace("-", "");
      const words = `${term.percent.startsWith("-") ? "−" : "+"} ${share === "100" ? "" : `${share} % × `}${arithmetic}`;
      return { exact: exact.times(term.percent).div(100), words };
    }),
  );
  const base = sum(addends.map(({ exact }) => exact));
  const ratio = `tg φ = ${shown(reactive)} kVArh / ${shown(energy)} kWh = ${tg?.toFixed(3) ?? "∞"}`;
  return [
    {
      component: "power-factor",
      description: nameOf("power-factor", `tg φ ${tg?.toFixed(3) ?? "∞"}`),
      from: month.from,
      to: month.to,
      quantity: shown(base),
      quantityUnit: rating.currency,
      price: pricedAt(band.surchargePercent, "%", band),
      arithmetic: `${ratio}; ${band.surchargePercent} % × (${addends
        .map(({ words }) => words)
        .join(" ")
        .replace(/^\+ /, "")})`,
      exact: base.times(band.surchargePercent).div(100),
    },
  ];
}
