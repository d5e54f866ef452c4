import { UrsoError } from "../../base/errors.ts";
import { placeOf } from "../../base/identity.ts";
import type { Component } from "../../base/kinds.ts";
import type { Message } from "../../base/message.ts";
import { message, messageKey } from "../../base/message.ts";
import { overlap, type Period } from "../../base/period.ts";
import type { Currency } from "../../base/unit.ts";
import type { InputName, RatingRequest } from "../../schemas/inputs.ts";
import type { Price } from "../../schemas/price.ts";
import type { Rule, RuleOf } from "../../schemas/rule.ts";
import type { Fact } from "../../schemas/source.ts";
import type { Tariff } from "../../schemas/tariff.ts";
import type { Terms } from "../../schemas/terms.ts";

/** The terms of some days, narrowed to the tariff, variant and currency being billed. */
export interface Span {
  period: Period;
  terms: Terms;
  tariff: Tariff | null;
  prices: Price[];
  rules: Rule[];
}

/** What a bill says beside its lines, each thing once. A warning is an assumption too. */
export class Notes {
  private readonly said = new Map<string, { note: Message; isWarning: boolean }>();

  assume(note: Message): void {
    this.said.set(messageKey(note), { note, isWarning: false });
  }

  warn(note: Message): void {
    this.said.set(messageKey(note), { note, isWarning: true });
  }

  get assumptions(): Message[] {
    return Array.from(this.said.values(), ({ note }) => note);
  }

  get warnings(): Message[] {
    return [...this.said.values()].filter(({ isWarning }) => isWarning).map(({ note }) => note);
  }
}

/** What every charge is worked out from. */
export interface Rating {
  request: RatingRequest;
  /** The whole bill's days. `request` is narrowed to those of one contract. */
  whole: Period;
  spans: Span[];
  currency: Currency;
  notes: Notes;
}

export const pricesOf = ({ prices }: Span, component: Component): Price[] =>
  prices.filter((price) => price.component === component);

export const ruleOf = <Kind extends Rule["kind"]>({ rules }: Span, kind: Kind): RuleOf<Kind> | undefined =>
  rules.find((rule): rule is RuleOf<Kind> => rule.kind === kind);

export const missing = (input: InputName, why: Message): UrsoError =>
  new UrsoError("missing-input", message("input-needed", { input, why }));

export const cite = ({ source: { document, clause, line, page, passage } }: Pick<Rule, "source">): Message =>
  message("citation", { document, at: { clause, line, page, passage } });

/** Asks for something that only a point's file can give. */
export const missingFact = (field: string, why: Message): UrsoError =>
  missing("point", message("field-needed", { field, why }));

/** Says so where a figure that a bill leans on, but has no line for, is in doubt or has been reviewed. */
export function noteReview(figure: Message, fact: Fact, notes: Notes): void {
  if ("proviso" in fact && typeof fact.proviso === "string")
    notes.assume(message("proviso-met", { clause: cite(fact), proviso: fact.proviso }));
  if (fact.needsReview) notes.warn(message("figure-in-doubt", { figure, clause: cite(fact) }));
  if (fact.review) notes.assume(message("figure-reviewed", { figure, clause: cite(fact), reason: fact.review.reason }));
}

/** The one price of several that fit. More than one means that the document contradicts itself. */
export function theOnly(prices: Price[]): Price | undefined {
  const [first] = prices;
  const rival = prices.find(
    (price) => first && price.unit === first.unit && Number(price.value) !== Number(first.value),
  );
  if (!first || !rival) return first;

  throw new UrsoError("cannot-rate", message("two-prices", { first, rival }));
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
export function runsOf<Choice extends { price: Price; way?: string; adjustment: { key: string } }>(
  spans: Span[],
  choose: (span: Span) => Choice[],
): Run<Choice>[] {
  const runs: Run<Choice>[] = [];
  let open = new Map<string, Run<Choice>>();
  for (const span of spans) {
    const next = new Map<string, Run<Choice>>();
    for (const choice of choose(span)) {
      const { source, value, component, band } = choice.price;
      const key = `${source.document}|${placeOf(source)}|${component}|${band}|${value}|${choice.way}|${choice.adjustment.key}`;
      const run = open.get(key) ?? { choice, span, period: span.period };
      if (open.has(key)) run.period = { from: run.period.from, to: span.period.to };
      else runs.push(run);
      next.set(key, run);
    }
    open = next;
  }
  return runs;
}
