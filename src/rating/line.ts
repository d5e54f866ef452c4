import type { Exact } from "../../base/exact.ts";
import type { Message } from "../../base/message.ts";
import { formula, message } from "../../base/message.ts";
import type { Period } from "../../base/period.ts";
import type { BillLine } from "../../schemas/bill.ts";
import type { Price } from "../../schemas/price.ts";
import type { Fact } from "../../schemas/source.ts";
import type { Adjustment } from "./rules/adjustment.ts";

/** A line before it is rounded. */
export interface Charge extends Omit<BillLine, "amount"> {
  price: BillLine["price"] & { decision: string };
  exact: Exact;
  /** Where rules bear on the line, for those that bound several lines together. */
  adjustment?: Adjustment;
  months?: Exact;
}

export const nameOf = (component: BillLine["component"], detail: Message | null = null): Message =>
  message("charge", { component, detail });

const SHOWN_DECIMALS = 6;

/** A quantity for the eye. The amount is worked out from the full one. */
export const shown = (quantity: Exact): string =>
  (quantity.decimalPlaces() > SHOWN_DECIMALS ? quantity.toDecimalPlaces(SHOWN_DECIMALS) : quantity).toString();

export function pricedAt(
  value: string,
  unit: string,
  { source, needsReview, review }: Fact,
): BillLine["price"] & { decision: string } {
  return { value, unit, decision: source.document ?? "", source, needsReview, ...(review && { review }) };
}

/** A price times a quantity; `working` shows how the quantity came about. */
export function chargeFor(
  price: Price,
  { from, to }: Period,
  quantity: Exact,
  quantityUnit: string,
  working?: Message,
): Charge {
  const amount = shown(quantity);
  return {
    component: price.component,
    description: nameOf(price.component, message("undated-qualifiers", { price })),
    from,
    to,
    quantity: amount,
    quantityUnit,
    price: pricedAt(price.value, price.unit, price),
    arithmetic: formula`${price.value} ${price.unit} × ${working ?? `${amount} ${quantityUnit}`}`,
    exact: quantity.times(price.value),
  };
}

/** Far below a cent, and far above the error that 60 digits leave in a share such as 12/365. */
const EXACT_DECIMALS = 30;

/** Rounds once, half up. A half cent that a division left as 0.00499…9 is restored first. */
function toCents(exact: Exact): string {
  return (exact.decimalPlaces() > EXACT_DECIMALS ? exact.toDecimalPlaces(EXACT_DECIMALS) : exact).toFixed(2);
}

export const lineOf = (line: Omit<BillLine, "amount"> & Pick<Charge, "exact">): BillLine => ({
  component: line.component,
  description: line.description,
  from: line.from,
  to: line.to,
  quantity: line.quantity,
  quantityUnit: line.quantityUnit,
  price: line.price,
  arithmetic: line.arithmetic,
  amount: toCents(line.exact),
  ...(line.settles && { settles: true }),
});
