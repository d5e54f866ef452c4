import type { RatingRequest } from "../../schemas/bill.ts";
import { UrsoError } from "../../schemas/errors.ts";
import { overlap, type Period } from "../../schemas/period.ts";
import { type Component, describeSubject, type Price } from "../../schemas/price.ts";
import type { Rule, RuleOf } from "../../schemas/rule.ts";
import { describeSource, placeOf } from "../../schemas/source.ts";
import type { Tariff } from "../../schemas/tariff.ts";
import type { Terms } from "../../schemas/terms.ts";
import type { Currency } from "../../schemas/unit.ts";

/** The terms of some days, narrowed to the tariff, variant and currency being billed. */
export interface Span {
  period: Period;
  terms: Terms;
  tariff: Tariff | null;
  prices: Price[];
  rules: Rule[];
}

/** What a bill says beside its lines. */
export class Notes {
  readonly assumptions = new Set<string>();
  readonly warnings = new Set<string>();

  assume(text: string): void {
    this.assumptions.add(text);
  }

  warn(text: string): void {
    this.assumptions.add(text);
    this.warnings.add(text);
  }
}

/** What every charge is worked out from. */
export interface Rating {
  request: RatingRequest;
  spans: Span[];
  currency: Currency;
  notes: Notes;
}

export const pricesOf = ({ prices }: Span, component: Component): Price[] =>
  prices.filter((price) => price.component === component);

export const ruleOf = <Kind extends Rule["kind"]>({ rules }: Span, kind: Kind): RuleOf<Kind> | undefined =>
  rules.find((rule): rule is RuleOf<Kind> => rule.kind === kind);

export const missing = (flag: string, why: string): UrsoError =>
  new UrsoError("missing-input", `${flag} is needed: ${why}`);

export const cite = ({ source }: Pick<Rule, "source">): string =>
  `${source.document ?? "the document"}, ${source.clause ? `clause ${source.clause}` : describeSource(source)}`;

/** The one price of several that fit. More than one means that the document contradicts itself. */
export function theOnly(prices: Price[]): Price | undefined {
  const [first] = prices;
  const rival = prices.find(
    (price) => first && price.unit === first.unit && Number(price.value) !== Number(first.value),
  );
  if (!first || !rival) return first;
  const places = [first, rival].map(
    (price) => `${price.value} (${price.source.document}, ${describeSource(price.source)})`,
  );
  throw new UrsoError(
    "cannot-rate",
    `${describeSubject(first)} has two prices, ${places.join(" and ")}. Settle it with \`urso correct\`.`,
  );
}

/** The spans' parts that lie within a period. */
export const spansIn = (spans: Span[], period: Period): Span[] =>
  spans.flatMap((span) => {
    const shared = overlap(span.period, period);
    return shared ? { ...span, period: shared } : [];
  });

export interface Run<Choice> {
  choice: Choice;
  span: Span;
  period: Period;
}

/** Joins the spans that bill one price in one way, so that each price gets one line. */
export function runsOf<Choice extends { price: Price; way?: string }>(
  spans: Span[],
  choose: (span: Span) => Choice[],
): Run<Choice>[] {
  const runs: Run<Choice>[] = [];
  let open = new Map<string, Run<Choice>>();
  for (const span of spans) {
    const next = new Map<string, Run<Choice>>();
    for (const choice of choose(span)) {
      const { source, value, component } = choice.price;
      const key = `${source.document}|${placeOf(source)}|${component}|${value}|${choice.way}`;
      const run = open.get(key) ?? { choice, span, period: span.period };
      if (open.has(key)) run.period = { from: run.period.from, to: span.period.to };
      else runs.push(run);
      next.set(key, run);
    }
    open = next;
  }
  return runs;
}
