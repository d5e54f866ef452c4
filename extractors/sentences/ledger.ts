import { fold } from "../../base/fold.ts";
import { placeOf } from "../../base/identity.ts";
import { message } from "../../base/message.ts";
import { rulesOf } from "../../base/select.ts";
import type { Reach, Test } from "../../schemas/composed.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { Finding } from "../../schemas/finding.ts";
import type { Rule } from "../../schemas/rule.ts";
import type { Tariff } from "../../schemas/tariff.ts";
import { finding } from "../finding.ts";
import { isTrait } from "../grammar/bag.ts";
import type { Reading } from "../reading.ts";
import { inSituation } from "../rules/frame.ts";
import { reportContradictions } from "./contradictions.ts";
import { directionsInLabels } from "./labels.ts";
import { evidenceOfNoEffect } from "./no-effect.ts";
import type { Entry } from "./read.ts";
import { scoped, withKnownTariffs } from "./scope.ts";
import type { Unit } from "./units.ts";
import { FOR_THE_BLIND } from "./without-rule.ts";

// Closes the ledger of sentences, once the prices and tariffs are known.

const LONGEST_QUOTE = 240;

/**
 * A sentence's words, so that it is known wherever it stands again. Case, accents, spacing and the names of companies do
 * not count; every figure and negation does.
 */
export const wordingOf = (unit: Unit, entity: string | null): string =>
  [...unit.leads, unit]
    .map(
      ({ folded }) =>
        (entity ? folded.replaceAll(fold(entity), "") : folded).match(/\d+(?:[,./]\d+)*|[a-z]+|[%€<>=]/g)?.join(" ") ??
        "",
    )
    .join(" ");

/** `V priestupnom roku 366` completes the daily shares that the document states elsewhere. */
function withLeapYears(rules: Rule[]): Rule[] {
  const isLeapOnly = (rule: Rule): boolean => rule.kind === "daily-proration" && rule.daysPerYear === 0;
  const leap = rules.filter(isLeapOnly);
  return rules
    .filter((rule) => !isLeapOnly(rule))
    .map((rule) =>
      rule.kind === "daily-proration" && leap.some(({ customer }) => !customer || customer === rule.customer)
        ? { ...rule, daysPerLeapYear: 366 }
        : rule,
    );
}

/** One sentence may call a price dynamic, a second give its mark-up and a third its cap. */
function withDynamicPricesJoined(rules: Rule[]): Rule[] {
  const dynamic = rulesOf(rules, "dynamic-price");
  return rules.flatMap((rule): Rule[] => {
    if (rule.kind !== "dynamic-price") return [rule];
    const kin = dynamic.filter(({ tariffs }) => tariffs.join() === rule.tariffs.join());
    const [markups, caps] = [kin.filter(({ markup }) => markup), kin.filter(({ cap }) => cap)];
    if (markups.length > 1 || caps.length > 1) return rule.markup || rule.cap ? [rule] : [];
    return rule === (markups[0] ?? caps[0] ?? kin[0]) ? [{ ...rule, cap: caps[0]?.cap ?? null }] : [];
  });
}

/** That a charge is billed is a rule only where another frees it or changes it. */
function isIdleAffirmation(rule: Rule, all: Rule[]): boolean {
  if (rule.kind !== "composed" || rule.effect.does !== "bill") return false;
  const changed = (other: Rule): string[] =>
    other.kind === "exemption"
      ? other.from
      : other.kind === "exceedance-waiver"
        ? [`${other.limit}-exceedance`]
        : other.kind === "composed" && ["waive", "scale"].includes(other.effect.does)
          ? other.charges
          : [];
  return !all.some((other) => rule.charges.some((charge) => changed(other).includes(charge)));
}

/** That a whole month costs one payment is a rule only where another bills every day by itself. */
const isIdleWholeMonth = (rule: Rule, all: Rule[]): boolean =>
  rule.kind === "composed" &&
  rule.quantity === "months" &&
  rule.when?.some((test) => "among" in test && test.not && test.among.includes("part-month")) === true &&
  !all.some((other) => other.kind === "daily-proration" && other.appliesTo === "every-day");

/** `Cena platí len za prvých 10 MWh` frees the rest, unless a block gives it a price. */
function endsAtBlock(rule: Rule, all: Rule[]): boolean {
  if (rule.kind !== "composed" || rule.effect.does !== "cap") return false;
  const { value } = rule.effect.at;
  return all.some(
    (other) =>
      other.kind === "composed" &&
      other.effect.does === "block" &&
      other.effect.above === value &&
      other.source.passage === rule.source.passage,
  );
}

/** `súčin tarify za 1 A, počtu fáz a prúdu`: the first factors of a product do not deny those after the comma. */
const isPartOfProduct = ({ kind, source, when, tariffs }: Rule, all: Rule[]): boolean =>
  kind === "per-rated-ampere" &&
  all.some(
    (other) =>
      other.kind === "amperes-times-phases" &&
      placeOf(other.source) === placeOf(source) &&
      JSON.stringify([other.when, other.tariffs]) === JSON.stringify([when, tariffs]),
  );

function rulesIn(reading: Reading, entries: Entry[], tariffs: Tariff[]): Rule[] {
  const rules = new Map<string, Rule>();
  for (const { unit, fate, around } of entries)
    for (const rule of fate.is === "rule" ? fate.rules.flatMap((draft) => scoped(draft, around, tariffs)) : []) {
      const key = JSON.stringify(rule);
      if (!rules.has(key))
        rules.set(key, { ...rule, source: reading.source(unit), needsReview: reading.isBlurred(unit) });
    }
  const all = withDynamicPricesJoined(withLeapYears([...rules.values()]));
  if (!all.some(({ kind }) => kind === "reactive-directions")) all.push(...directionsInLabels(reading));
  return all.filter(
    (rule) => ![isIdleAffirmation, isIdleWholeMonth, endsAtBlock, isPartOfProduct].some((isIdle) => isIdle(rule, all)),
  );
}

function reachAmong(tariffs: Tariff[], { reach: reachOfEntry, around, unit }: Entry): Reach {
  const reach = reachOfEntry();
  const opening = unit.passage.text.slice(0, unit.end);
  const isOfVariant = FOR_THE_BLIND.test(fold(opening)) && !around.tests.some(({ on }) => on === "tariff");
  if (isOfVariant) return { charges: reach.charges, when: [{ on: "variant", among: ["blind"] }] };
  const isOpen = !reach.when.some(({ on }) => on === "customer" || on === "tariff");
  const placed: Test[] = around.customer && isOpen ? [{ on: "customer", among: [around.customer] }] : [];
  return { charges: reach.charges, when: withKnownTariffs([...reach.when, ...placed], tariffs) };
}

const NO_BILL: Reach = { charges: [], when: [inSituation("one-off")] };

/** An unread figure reaches no further than its sentence. It is still reported, as a fee for a reminder is money too. */
function narrowFigures(reading: Reading, entry: Entry, tariffs: Tariff[]): void {
  const { unit, fate } = entry;
  const evidence =
    fate.is === "no-effect" ? fate.evidence : fate.is === "price" ? evidenceOfNoEffect(unit.tokens) : null;
  const isOfNoBill = evidence !== null && !["title", "formal", "lead-in", "usual"].includes(evidence);
  for (const each of fate.is === "unread" || isOfNoBill ? reading.findings : [])
    if (
      each.code === "unread-value" &&
      each.source?.passage === unit.passage.id &&
      each.source.start >= unit.start &&
      each.source.start < unit.end
    )
      each.reach = isOfNoBill ? NO_BILL : reachAmong(tariffs, entry);
}

function unreadFinding(reading: Reading, entry: Entry, tariffs: Tariff[], entity: string | null): Finding {
  const { unit, around } = entry;
  const [source, reach] = [reading.source(unit), reachAmong(tariffs, entry)];
  const quote = source.quote.length > LONGEST_QUOTE ? `${source.quote.slice(0, LONGEST_QUOTE)}…` : source.quote;
  const under = withKnownTariffs(around.tests, tariffs).find((test) => isTrait(test, "tariff"))?.among ?? [];
  return {
    ...finding("unread-rule", "warning", message("unread-rule", { quote }), source, {
      tariffs: reach.when.find((test) => isTrait(test, "tariff"))?.among ?? [],
    }),
    reach,
    sentence: { wording: wordingOf(unit, entity), customer: around.customer, tariffs: under },
  };
}

/** Reports every sentence that is unread, and gives the rules and the count. */
export function closeLedger(
  reading: Reading,
  entries: Entry[],
  tariffs: Tariff[],
  entity: string | null,
): Pick<Decision, "rules" | "sentences"> {
  for (const entry of entries) narrowFigures(reading, entry, tariffs);
  const unread = entries.filter(({ fate }) => fate.is === "unread");
  for (const entry of unread) reading.findings.push(unreadFinding(reading, entry, tariffs, entity));
  reading.fates = () =>
    entries.map((entry) => ({
      source: reading.source(entry.unit),
      fate: entry.fate.is,
      evidence: entry.fate.is === "no-effect" ? entry.fate.evidence : null,
      asUnread: () => unreadFinding(reading, entry, tariffs, entity),
    }));
  const rules = rulesIn(reading, entries, tariffs);
  reportContradictions(reading, rules, tariffs);
  return {
    rules,
    sentences: { read: entries.length - unread.length, total: entries.length },
  };
}
