import { closed, contains, type Day, type Period } from "../../base/period.ts";
import type { ChainSelector, Order } from "../../schemas/inputs.ts";
import type { Terms } from "../../schemas/terms.ts";
import type { Archive } from "../store/archive.ts";
import { Biller } from "./biller.ts";

/** Terms as they are on their first day, over a period in which they need not have held. */
export function stretched(terms: Terms, period: Period): Terms {
  const prices = terms.prices
    .filter((price) => contains(closed(price), terms.period.from))
    .map((price) => ({ ...price, from: null, to: null }));
  return { ...terms, period, prices };
}

/** Bills any days as if one set of terms held on them. */
export class BillerAsIf extends Biller {
  private readonly terms: Terms;

  constructor(archive: Archive, terms: Terms) {
    super(archive);
    this.terms = terms;
  }

  override termsFor(order: Order, period: Period): Terms[] {
    const isOfChain = this.timeline(order).chain.members.some(({ id }) => this.terms.documents.includes(id));
    return isOfChain ? [stretched(this.terms, period)] : super.termsFor(order, period, undefined);
  }
}

/** Bills by terms that are at hand, and resolves no chain unless the law asks about one. */
export class BillerOfTerms extends Biller {
  private readonly terms: Terms;
  private readonly earlier: (day: Day) => Terms | undefined;

  constructor(archive: Archive, terms: Terms, earlier: (day: Day) => Terms | undefined) {
    super(archive);
    this.terms = terms;
    this.earlier = earlier;
  }

  override termsFor(_order: Order, period: Period): Terms[] {
    return [{ ...this.terms, period, prices: this.terms.prices.map((price) => ({ ...price, from: null, to: null })) }];
  }

  protected override termsOn(_selector: ChainSelector, day: Day): Terms {
    return this.earlier(day) ?? { ...this.terms, prices: [] };
  }
}
