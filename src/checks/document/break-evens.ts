import { Exact } from "../../../base/exact.ts";
import { breakerKey } from "../../../base/identity.ts";
import type { Message } from "../../../base/message.ts";
import { formula, message } from "../../../base/message.ts";
import { rulesOf } from "../../../base/select.ts";
import { currencyOf, scaleOf } from "../../../base/unit.ts";
import { finding } from "../../../extractors/finding.ts";
import type { Decision } from "../../../schemas/decision.ts";
import type { Finding } from "../../../schemas/finding.ts";
import type { Price } from "../../../schemas/price.ts";
import type { BreakEven } from "../../../schemas/tables.ts";
import { butPrinted, shareTariff } from "../agreement.ts";

interface Equation {
  point: BreakEven;
  prices: Price[];
  /** What the high variant costs more a year, and saves on a kWh in each band. */
  dearer: Exact;
  saves: { vt: Exact; nt: Exact };
}

function equationOf(point: BreakEven, prices: Price[]): Equation[] {
  const bands = point.breakers.map(breakerKey).join();
  const own = prices.filter(
    (price) => shareTariff(price, point) && currencyOf(price.unit) === (point.currency ?? "EUR"),
  );
  const used: Price[] = [];
  const gap = (test: (price: Price) => boolean): Exact | undefined => {
    const [low, high] = ["low", "high"].map((variant) => own.find((price) => price.variant === variant && test(price)));
    if (!low || !high) return undefined;
    used.push(low, high);
    return new Exact(high.value).div(scaleOf(high.unit)).minus(new Exact(low.value).div(scaleOf(low.unit)));
  };
  const monthly = gap(
    ({ component, breakers }) =>
      (component === "capacity" || component === "fixed") && breakers.map(breakerKey).join() === bands,
  );
  const [all, vt = all, nt = all] = [null, "VT", "NT"].map((band) =>
    gap((price) => price.component === "distribution" && price.band === band),
  );
  return monthly && vt && nt
    ? [{ point, prices: used, dearer: monthly.times(12), saves: { vt: vt.neg(), nt: nt.neg() } }]
    : [];
}

const savingOf = ({ saves }: Equation, ntPercent: number): Exact =>
  saves.vt
    .times(100 - ntPercent)
    .plus(saves.nt.times(ntPercent))
    .div(100);
const workedOut = (equation: Equation, ntPercent: number): Exact => equation.dearer.div(savingOf(equation, ntPercent));
const fits = (equation: Equation, ntPercent: number): boolean =>
  workedOut(equation, ntPercent).minus(equation.point.kwh).abs().lt(1);
const arithmeticOf = (equation: Equation, ntPercent: number): Message =>
  formula`${equation.dearer} / ${savingOf(equation, ntPercent)} = ${workedOut(equation, ntPercent).toFixed(0)} kWh`;

/** The whole percentage of NT that a point follows from. */
function impliedShare({ dearer, saves, point }: Equation): number {
  return saves.vt.minus(dearer.div(point.kwh)).div(saves.vt.minus(saves.nt)).times(100).round().toNumber();
}

/** The break-even points against the prices and the share of NT that the document says they come from. */
export function breakEvens({ breakEvens: points, prices, rules }: Decision): Finding[] {
  const equations = points.flatMap((point) => equationOf(point, prices));
  const twoBand = equations.filter(({ saves }) => !saves.vt.eq(saves.nt));
  const [stated] = rulesOf(rules, "break-even-share");
  const shares = twoBand.map(impliedShare).sort((a, b) => a - b);
  const usual = shares[Math.floor(shares.length / 2)] ?? 0;
  const isFollowed = twoBand.filter((equation) => fits(equation, usual)).length * 2 > twoBand.length;
  const share = isFollowed || !stated ? usual : Number(stated.ntPercent);
  const findings = equations
    .filter((equation) => !fits(equation, share))
    .map((equation) => {
      const { tariffs, kwh, source, breakers } = equation.point;
      const said = message("break-even", { tariffs, breakers });
      const details = {
        related: equation.prices.map((price) => price.source),
        arithmetic: butPrinted(arithmeticOf(equation, share), kwh),
        tariffs,
      };
      return finding("break-even", "warning", said, source, details);
    });
  const example = twoBand.find((equation) => fits(equation, share));
  if (!stated || !example || share === Number(stated.ntPercent)) return findings;
  const said = message("break-even-share", { stated: stated.ntPercent, share });
  const arithmetic = message("break-even-working", {
    stated: stated.ntPercent,
    atStated: arithmeticOf(example, Number(stated.ntPercent)),
    share,
    atShare: arithmeticOf(example, share),
    kwh: example.point.kwh,
  });
  return [
    finding("break-even-share", "warning", said, stated.source, {
      related: [example.point.source],
      arithmetic,
      tariffs: example.point.tariffs,
    }),
    ...findings,
  ];
}
