import { UrsoError } from "../../../base/errors.ts";
import { Exact } from "../../../base/exact.ts";
import { joined, message } from "../../../base/message.ts";
import { closed, daysIn, overlap } from "../../../base/period.ts";
import { serves } from "../../../base/select.ts";
import type { Basis } from "../../../base/unit.ts";
import { basisOf, convert, kiloBasisOf } from "../../../base/unit.ts";
import type { PrintedPrice } from "../../../schemas/composed.ts";
import type { Price } from "../../../schemas/price.ts";
import type { Composed } from "../../../schemas/rule.ts";
import type { Rating } from "../context.ts";
import { cite, theOnly } from "../context.ts";
import type { Charge } from "../line.ts";
import { monthsIn } from "../proration.ts";
import type { Adjustment } from "./adjustment.ts";
import type { Share } from "./quantity.ts";

// Rules on what one line comes to: blocks at another price, an addition to the price, and a factor.

/** What a line's amount is made of. */
export interface Makeup {
  /** In kWh, kVArh, kW or A, with the basis of a price for one of them. */
  size: Exact;
  basis: Basis;
  /** Of a monthly charge. */
  months?: Exact;
  share?: Share;
}

/** The price for one kWh, kW, A or month, in the bill's currency. */
const unitPrice = ({ value, unit }: PrintedPrice, { currency }: Rating): Exact =>
  convert(value, unit, `${currency}/${kiloBasisOf(unit)}`);

function lentPrice(rule: Composed, tariff: string, line: Charge, { span, part }: Adjustment): Price {
  const price = theOnly(
    span.terms.prices.filter(
      (each) =>
        serves(each, tariff) &&
        each.component === line.component &&
        !each.variant &&
        (!each.band || each.band === part) &&
        overlap(closed(each), line),
    ),
  );
  if (!price) throw new UrsoError("cannot-rate", message("no-price-to-take", { rule, clause: cite(rule) }));
  return price;
}

function withBlocks(line: Charge, { size, months, share = () => 1 }: Makeup, adjustment: Adjustment): Exact {
  const blocks = adjustment.doing("block").sort((a, b) => Number(a.effect.above) - Number(b.effect.above));
  const { exact } = line;
  let total = exact;
  for (const [index, rule] of size.isZero() ? [] : blocks.entries()) {
    const { above, upTo, by, tariff } = rule.effect;
    const price = tariff ? lentPrice(rule, tariff, line, adjustment) : rule.effect.price;
    // A block with no end stops where the next starts.
    const end = upTo ?? blocks[index + 1]?.effect.above;
    const from = Exact.max(above ?? 0, (above === null && blocks.slice(0, index).at(-1)?.effect.upTo) || 0).times(
      share(rule),
    );
    const within = Exact.max(0, Exact.min(size, end ? new Exact(end).times(share(rule)) : size).minus(from));
    const usual = exact.times(within).div(size);
    const priced = price
      ? unitPrice(price, adjustment.rating)
          .times(within)
          .times(months ?? 1)
      : usual;
    total = adjustment.step(rule, total, total.minus(usual).plus(priced.times(by)));
  }
  return total;
}

/** A sum for each month or day goes on one line, though the rule may bear on several. */
function carriesFlatSum({ component }: Charge, rule: Composed, { span, part }: Adjustment): boolean {
  const carrier = rule.charges.find((charge) => span.prices.some((price) => price.component === charge));
  return (!carrier || carrier === component) && (part !== "NT" || rule.part === "NT");
}

function withAdditions(exact: Exact, { size, basis, months }: Makeup, line: Charge, adjustment: Adjustment): Exact {
  return adjustment.doing("add").reduce((total, rule) => {
    const { price } = rule.effect;
    const isDaily = basisOf(price.unit) === "day";
    const isFlat = isDaily || basisOf(price.unit) === "month";
    if (isFlat && !carriesFlatSum(line, rule, adjustment)) return total;
    if (!isFlat && kiloBasisOf(price.unit) !== basis)
      throw new UrsoError(
        "cannot-rate",
        message("addition-in-other-unit", { rule, clause: cite(rule), printed: line.price.unit }),
      );
    const count = isDaily
      ? daysIn(line)
      : isFlat
        ? (months ?? monthsIn(line, adjustment.span, adjustment.rating).count)
        : size.times(months ?? 1);
    return adjustment.step(rule, total, Exact.max(0, total.plus(unitPrice(price, adjustment.rating).times(count))));
  }, exact);
}

/** The line with its amount adjusted, and every step so far in its arithmetic. */
export function adjusted(line: Charge, makeup: Makeup, adjustment: Adjustment): Charge {
  if (adjustment.rules.length === 0 && adjustment.steps.length === 0) return line;
  const factors = [...adjustment.doing("take-price").slice(0, 1), ...adjustment.doing("scale")];
  const added = withAdditions(withBlocks(line, makeup, adjustment), makeup, line, adjustment);
  const exact = factors.reduce((total, rule) => adjustment.step(rule, total, total.times(rule.effect.by)), added);
  const steps = adjustment.steps.splice(0);
  return {
    ...line,
    exact,
    arithmetic: steps.length > 0 ? joined([line.arithmetic, ...steps], "; ") : line.arithmetic,
    adjustment,
    months: makeup.months,
  };
}
