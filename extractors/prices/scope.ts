import { isCell } from "../../base/document.ts";
import { groupedBy } from "../../base/grouped.ts";
import { subjectKey } from "../../base/identity.ts";
import type { Component } from "../../base/kinds.ts";
import { message } from "../../base/message.ts";
import { isFor } from "../../base/select.ts";
import type { Tariff } from "../../schemas/tariff.ts";
import type { Reading } from "../reading.ts";
import { says } from "../slovak/meaning.ts";
import { familyOf } from "../slovak/tariff-codes.ts";
import { blockOf, type Draft } from "./draft.ts";

/** Charges that differ from tariff to tariff. The others are usually printed once, for all. */
const TARIFF_OWN: Component[] = ["fixed", "capacity", "distribution", "supply"];

const isTariffOwn = ({ component }: Draft): boolean => TARIFF_OWN.includes(component);

/** A common charge printed after the last tariff stands under that tariff's title, but is not its alone. */
function onlyFollowingTitles(drafts: Draft[]): Draft[] {
  const tariffBlocks = new Set(drafts.filter(isTariffOwn).map(blockOf));
  const titled = groupedBy(drafts, ({ component, tariffLabels }) => (tariffLabels.length > 0 ? [component] : []));
  return drafts.filter((draft) => {
    const { component, context } = draft;
    const title = draft.tariffLabels[0]?.label;
    if (isTariffOwn(draft) || !title || isCell(title.passage) || context.near.includes(title)) return false;
    if (component === "feed-in-capacity") return true;
    const isUnderOtherTitle = ({ tariffLabels }: Draft): boolean =>
      tariffLabels.some(({ label }) => label.passage !== title.passage);
    return !tariffBlocks.has(blockOf(draft)) && !titled.get(component)?.some(isUnderOtherTitle);
  });
}

function inScope({ customer, voltage }: Draft, tariff: Tariff): boolean {
  const agrees = <Value>(a: Value | null, b: Value | null): boolean => a === null || b === null || a === b;
  return agrees(customer, tariff.customer) && agrees(voltage, tariff.voltage);
}

/** A table may price a voltage level that has no tariff code. The level's name then serves as one. */
export function withLevelsAsTariffs(drafts: Draft[]): Draft[] {
  const levelOf = (draft: Draft) => draft.context.near.find(({ text }) => text === draft.voltage);
  const coded = new Set(
    drafts.flatMap(({ tariffs, voltage }) => tariffs.map((code) => familyOf(code).voltage ?? voltage)),
  );
  const levels = new Set(
    drafts
      .filter((draft) => isTariffOwn(draft) && draft.tariffs.length === 0 && levelOf(draft))
      .map(({ voltage }) => voltage),
  );
  return drafts.map((draft) => {
    const { voltage, tariffs, context, variant } = draft;
    const level = levelOf(draft);
    if (
      !level ||
      !voltage ||
      tariffs.length > 0 ||
      variant ||
      !levels.has(voltage) ||
      coded.has(voltage) ||
      coded.has(null)
    )
      return draft;
    return { ...draft, tariffs: [voltage], tariffLabels: [{ label: { ...level, tariffs: [voltage] }, context }] };
  });
}

/** Where nothing is charged for distribution, the price of transmission is the grid's own charge for energy. */
export function withTransmissionBilled(drafts: Draft[]): Draft[] {
  const has = (component: Component): boolean => drafts.some((draft) => draft.component === component);
  if (has("distribution") || !has("capacity") || !drafts.some(({ unit }) => unit.endsWith("/year"))) return drafts;
  return drafts.map((draft) =>
    draft.reference === "transmission" ? { ...draft, component: "distribution", reference: null } : draft,
  );
}

/** Gives each price that names no tariff the tariffs of its voltage and kind of customer. */
export function withTariffsResolved(reading: Reading, drafts: Draft[], tariffs: Tariff[]): Draft[] {
  const isGeneral = new Set([...drafts.filter(({ tariffs }) => tariffs.length === 0), ...onlyFollowingTitles(drafts)]);
  const owned = new Set(
    drafts
      .filter((draft) => !isGeneral.has(draft))
      .flatMap((draft) => draft.tariffs.map((code) => `${code}|${subjectKey(draft)}`)),
  );
  return drafts.flatMap((draft) => {
    if (!isGeneral.has(draft) || tariffs.length === 0) return draft;
    const candidates = tariffs.filter((tariff) => inScope(draft, tariff));
    const isForAll =
      says([...draft.context.near, ...draft.context.outer], "all-tariffs") ||
      (candidates.length === 2 && says(draft.context.near, "both-tariffs")) ||
      draft.variant === "above-standard";
    const isTaken = ({ code }: Tariff): boolean => owned.has(`${code}|${subjectKey(draft)}`);
    if (isTariffOwn(draft) && !isForAll && (tariffs.length > 1 || tariffs.some(isTaken))) {
      reading.ledger.leave(draft.figure, message("tariff-not-said"));
      return [];
    }
    const billable = candidates.filter((tariff) => draft.component === "fixed" || !isFor(tariff, "unmetered"));
    const lacking = billable.filter((tariff) => !isTaken(tariff));
    // Where every tariff prints its own, this one repeats them, and is held against them.
    const codes = (lacking.length > 0 ? lacking : billable).map(({ code }) => code);
    if (codes.length > 0) return { ...draft, tariffs: codes };
    reading.ledger.leave(draft.figure, message("no-tariff-for-it"));
    return [];
  });
}
