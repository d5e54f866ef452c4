import { flatMapped } from "../../base/mapped.ts";
import { message } from "../../base/message.ts";
import type { Span } from "../figures.ts";
import type { Draft } from "../prices/draft.ts";
import type { Reading } from "../reading.ts";
import type { Entry } from "./read.ts";

// What a sentence's fate means for the figures that it prints.

const standsIn = (figure: Span, units: Span[]): boolean =>
  units.some(({ passage, start, end }) => passage === figure.passage && start <= figure.start && figure.start < end);

/** A base price that the rules print stays a price of the document, unless they print different ones. */
export function claimOwnBases(reading: Reading, entries: Entry[]): void {
  const priced = flatMapped(entries, ({ unit, fate }) =>
    (fate.is === "rule" ? fate.rules : []).flatMap((rule) =>
      rule.kind === "exceedance-multiple" && rule.price ? [{ unit, rule }] : [],
    ),
  );
  const isShared = new Set(priced.map(({ rule }) => Number(rule.price?.value))).size < 2;
  for (const { unit, rule } of priced) {
    if (isShared) delete rule.price;
    else reading.ledger.claim(unit);
  }
}

/** However a sentence words a multiple, the price that it prints is the base and not the whole. */
export function withBasesOfMultiples(drafts: Draft[], entries: Entry[]): Draft[] {
  const units = flatMapped(entries, ({ unit, fate }) =>
    fate.is === "rule" && fate.rules.some(({ kind }) => kind === "exceedance-multiple") ? unit : [],
  );
  const isBase = ({ component, figure }: Draft): boolean =>
    component.endsWith("-exceedance") && standsIn(figure, units);
  return drafts.map((draft) => (isBase(draft) ? { ...draft, component: "exceedance-base", variant: null } : draft));
}

/** In an unread sentence that changes a price, an amount may be the change, and must not pass for the price. */
export function withoutChanges(reading: Reading, drafts: Draft[], entries: Entry[]): Draft[] {
  const units = flatMapped(entries, ({ unit, fate }) =>
    fate.is === "unread" &&
    unit.tokens.some(
      ({ is, unit: of }, at) =>
        ["REDUCE", "INCREASE", "ADD"].includes(is) || (of === "kWh" && unit.tokens[at - 1]?.is === "FIRST"),
    )
      ? unit
      : [],
  );
  return drafts.filter(({ figure }) => {
    const isChange = standsIn(figure, units);
    if (isChange) reading.ledger.leave(figure, message("sentence-names-no-charge"));
    return !isChange;
  });
}
