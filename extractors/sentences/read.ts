import type { Evidence } from "../../base/kinds.ts";
import { pattern } from "../../base/pattern.ts";
import type { Reach } from "../../schemas/composed.ts";
import type { Source } from "../../schemas/source.ts";
import { figuresInProse } from "../figures.ts";
import { Bag, isTrait } from "../grammar/bag.ts";
import { first } from "../grammar/rewrite.ts";
import { splitAt } from "../grammar/tests.ts";
import type { Token } from "../grammar/token.ts";
import { ENACTS } from "../outline.ts";
import type { Reading } from "../reading.ts";
import { topicAfter } from "../rules/clauses.ts";
import { namesDifference } from "../rules/effects.ts";
import { conversionIn } from "../rules/formulas.ts";
import type { Draft, Progress } from "../rules/read-sentence.ts";
import { readSentence } from "../rules/read-sentence.ts";
import { chargesOf } from "../rules/target.ts";
import { evidenceOfNoEffect, showsEffect } from "./no-effect.ts";
import type { Surroundings } from "./place.ts";
import { surroundingsOf } from "./place.ts";
import { narrowingIn, reachOf } from "./reach.ts";
import { spellOut } from "./spell-out.ts";
import type { Unit } from "./units.ts";
import { tokensWithLeads, unitsOf } from "./units.ts";

// Gives each sentence of the operative part its fate. Prices are read after this, so that is settled in `ledger.ts`.

export type Fate =
  { is: "rule"; rules: Draft[] } | { is: "price" } | { is: "no-effect"; evidence: Evidence } | { is: "unread" };

export interface Entry {
  unit: Unit;
  fate: Fate;
  around: Surroundings;
  reach: Reach;
}

const FORMAL = pattern(
  /^(?:rozhodol|ostatne casti|toto rozhodnutie (?:tvori|nadobuda|plati)|zaroven .*(?:zrusuje|z r u s)|vo vyrokovej casti|vzor\b|pozn(?:\.|amk[ay])?:?$)|^vyuctovanie .* podla doterajsieho rozhodnutia|konverzn[a-z]+ kurz/,
  { finds: ["ostatne casti rozhodnutia zostavaju", "pozn.:"], skips: ["ostatne tarify sa zvysuju"] },
);

const START: Omit<Progress, "topic"> = { rules: [], tokens: [], tests: [], claimed: [] };
const noEffect = (evidence: Evidence): Fate => ({ is: "no-effect", evidence });

/** Whether a sentence goes on from the one before: it points back, or names no subject of its own. */
function leansBack(tokens: Token[]): boolean {
  const subject = tokens.findIndex(
    (token) => token.is === "MEASURE" || token.is === "EXCESS" || token.of !== undefined || chargesOf(token).length > 0,
  );
  const opensWithRule =
    ["REDUCE", "INCREASE", "WAIVE"].includes(tokens[0]?.is ?? "") &&
    !first(tokens, "FACTOR") &&
    !first(tokens, "MONEY");
  return (
    subject < 0 ||
    opensWithRule ||
    tokens.some(
      ({ is, word }, at) => (is === "THIS" && (at < subject + 2 || word.startsWith("tak"))) || is === "OTHERWISE",
    )
  );
}

/** A part of a rule's sentence may be harmless, if it holds nothing that could narrow the rule. */
const isHarmlessPart = (segment: Token[]): boolean =>
  saysWhenCompensated(segment) ||
  (evidenceOfNoEffect(segment) !== null &&
    !segment.some(({ is }) => ["NOT", "EXCEPT", "IF", "ONLY", "NUMBER", "AMOUNT"].includes(is)));

/** Whether a transformer counts as compensated is one of a bill's inputs. */
const saysWhenCompensated = (segment: Token[]): boolean =>
  segment.some(({ test }) => isTrait(test, "situation", "broken-compensation")) && !first(segment, "CHARGE");

function fateWithoutRule(unit: Unit, tokens: Token[]): Fate {
  const prices = figuresInProse(unit.passage).filter(
    ({ start, isPercent }) => !isPercent && start >= unit.start && start < unit.end,
  );
  if (prices.length > 0 && evidenceOfNoEffect(tokens) !== "other-money")
    return isPlainPrice(tokens) ? { is: "price" } : { is: "unread" };
  if (
    tokens.every(({ is }) => is === "TEST") ||
    (unit.isTitle && !tokens.some(({ is }) => ["FACTOR", "MONEY", "BILL", "ROUND"].includes(is)))
  )
    return noEffect("title");
  const evidence = evidenceOfNoEffect(tokens);
  return evidence ? noEffect(evidence) : { is: "unread" };
}

/** Whether a sentence with a price says no more than the price's own fields can hold. */
function isPlainPrice(tokens: Token[]): boolean {
  const isResult =
    !tokens.some(({ isDifference }) => isDifference) &&
    !namesDifference(new Bag(tokens.filter(({ is }) => is !== "ADD")));
  const isOwnField = ({ is, value, unit }: Token): boolean =>
    is === "SIZE" ||
    is === "MONEY" ||
    is === "STARTED" ||
    is === "EQUALS" ||
    is === "AVERAGE" ||
    (["ADD", "REDUCE", "INCREASE"].includes(is) && isResult) ||
    (is === "AMOUNT" && (unit === "kWh" || unit === "W" || value === "1"));
  const rest = tokens.filter(
    (token, at) =>
      !isOwnField(token) &&
      !(token.is === "COMPARE" && ["SIZE", "AMOUNT"].includes(tokens[at + 1]?.is ?? "")) &&
      token.is !== "MEASURE",
  );
  const isBounded = tokens.some(
    ({ is }, at) => is === "COMPARE" && !["SIZE", "AMOUNT"].includes(tokens[at + 1]?.is ?? ""),
  );
  // A band of consumption is a year's. One of a month is a block.
  const isBlock =
    tokens.some(({ unit, is }) => is === "AMOUNT" && unit === "kWh") &&
    (first(tokens, "FIRST") ??
      (first(tokens, "COMPARE") &&
        tokens.some(({ per }) => per === "month") &&
        !tokens.some(({ per, measure }) => per === "year" || measure === "yearlyKwh")));
  const isConditional = tokens.some(
    ({ test }) =>
      test?.on === "month" || isTrait(test, "situation", "vulnerable") || isTrait(test, "situation", "trial-operation"),
  );
  // `…; to neplatí pre C1` or `okrem sadzby C1` is more than a price can hold.
  const hasException =
    tokens.some(({ is, test }) => is === "EXCEPT" || (test && "among" in test && test.not && test.on !== "tariff")) ||
    splitAt(tokens, ({ is }) => is === "SEMICOLON" || is === "WHILE").some(
      (part, at) =>
        (at > 0 || part.some(({ is }, index) => is === "NOT" && part[index + 1]?.is === "BILL")) &&
        first(part, "NOT") &&
        !first(part, "TAX") &&
        !first(part, "INCLUDES") &&
        (first(part, "TEST") || first(part, "IF") || first(part, "THIS")),
    );
  return (
    !hasException &&
    !isBounded &&
    !isBlock &&
    !first(tokens, "WHOLE") &&
    !isConditional &&
    !showsEffect(first(rest, "TAX") ? rest.filter(({ is }) => is !== "FACTOR") : rest)
  );
}

/** `Pri nemeraných odberoch pre antény, značky a podobne sa platí…`: the examples only describe the situation. */
function withoutExamples(tokens: Token[]): Token[] {
  const from = tokens.findIndex(({ test }) => test?.on === "situation") + 1;
  const to = tokens.findIndex(({ word }) => word === "podobne" || word === "pod");
  const examples = from > 0 && tokens[to - 1]?.is === "AND" ? tokens.slice(from, to + 1) : [];
  return examples.some(({ is }) => ["NOT", "EXCEPT", "ONLY", "NUMBER", "AMOUNT", "CHARGE", "BILL"].includes(is))
    ? tokens
    : tokens.toSpliced(from, examples.length);
}

/** `miesta podľa bodu 1.` are those that the clause is about. Where that is not known, the phrase stays unread. */
function referredTo(token: Token, entries: Entry[], reading: Reading): Token[] {
  const entry = entries.find(({ unit }) =>
    `.${reading.placeOf(unit.passage).clause?.toLowerCase()}`.endsWith(`.${token.value}`),
  );
  const tests = entry?.reach.when.filter(({ on }) => on === "situation" || on === "tariff") ?? [];
  return tests.length > 0 ? tests.map((test) => ({ ...token, is: "TEST", test })) : [token];
}

function readStatements(statements: Token[][], before: Progress, tariffs: string[]): Progress | null {
  let progress: Progress | null = before;
  for (const tokens of statements)
    progress &&= readSentence(tokens, { ...progress, tokens: [], tests: before.tests }, tariffs, isHarmlessPart);
  return progress;
}

export function readSentences(reading: Reading, instructions: Source[]): Entry[] {
  const entries: Entry[] = [];
  const units = unitsOf(reading);
  const spelledOut = spellOut(reading, units);
  let previous: { entry: Entry; progress: Progress } | undefined;
  for (const unit of units) {
    const around = surroundingsOf(reading, unit);
    const tokens = tokensWithLeads(unit).flatMap((token) =>
      token.is === "REFERRED" ? referredTo(token, entries, reading) : token,
    );
    const follows =
      previous?.entry.unit.passage === unit.passage ||
      (previous &&
        reading.placeOf(previous.entry.unit.passage).clause === reading.placeOf(unit.passage).clause &&
        !previous.entry.unit.isTitle)
        ? previous
        : undefined;
    const leans =
      follows &&
      unit.leads.length === 0 &&
      leansBack(tokens) &&
      (follows.entry.unit.passage === unit.passage || first(tokens, "THIS"));
    const topic =
      follows?.progress.topic.charges.length || follows?.progress.topic.measure ? follows.progress.topic : around.topic;
    const before: Progress = leans
      ? { ...follows.progress, topic, tokens: [], claimed: [], ...(first(tokens, "ANY_CASE") && { tests: [] }) }
      : { ...START, topic };
    const tariffs = around.tests.find((test) => isTrait(test, "tariff"))?.among ?? [];
    const reach = reachOf(tokens, leans ? topic : around.topic, leans ? follows.entry.reach.when : around.tests);
    const entry: Entry = { unit, around, reach, fate: { is: "unread" } };

    const isFormal =
      FORMAL.test(unit.folded) ||
      (ENACTS.test(unit.folded) &&
        !tokens.some(({ form }) => form === "percent") &&
        !first(tokens, "MONEY") &&
        unit.folded.length > 150) ||
      instructions.some(
        ({ passage, start, end }) =>
          passage === unit.passage.id && start < unit.end && unit.start < end && !unit.folded.startsWith("„"),
      );
    const conversion = conversionIn(unit.folded, unit.tokens);
    let progress: Progress | null = null;
    if (isFormal) entry.fate = noEffect("formal");
    else if (conversion)
      progress = {
        ...before,
        rules: [...before.rules, ...conversion.map((rule) => ({ ...rule, when: [], at: unit.start }))],
      };
    else if (unit.isLeadIn && !spelledOut.has(unit)) entry.fate = noEffect("lead-in");
    else {
      // What goes on from an unread sentence cannot be read either.
      const isUnreadable =
        (leans && follows.entry.fate.is === "unread") ||
        (unit.isTitle && !first(tokens, "FACTOR") && !first(tokens, "BILL"));
      progress = isUnreadable
        ? null
        : readStatements(spelledOut.get(unit) ?? [withoutExamples(tokens)], before, tariffs);
      if (!progress) entry.fate = fateWithoutRule(unit, tokens);
    }
    if (progress) {
      const [earlier, own] = [
        progress.rules.filter(({ at }) => at === EARLIER),
        progress.rules.filter(({ at }) => at !== EARLIER),
      ];
      const amends = leans && JSON.stringify(earlier) !== JSON.stringify(before.rules);
      const holder = amends ? entries.findLast(({ fate }) => fate.is === "rule" && fate.rules.length > 0) : undefined;
      if (holder) holder.fate = { is: "rule", rules: earlier };
      const holdsPrice = tokens.some((token) => token.is === "MONEY" && !progress.claimed.includes(token));
      entry.fate =
        own.length > 0 || holder ? { is: "rule", rules: own } : holdsPrice ? { is: "price" } : noEffect("usual");
      for (const { start, end } of [...progress.claimed, ...tokens.filter(({ is }) => is === "FACTOR")])
        reading.ledger.claim({ passage: unit.passage, start, end });
    }
    entries.push(entry);
    const kept =
      progress &&
      (progress.rules.some(({ at }) => at !== EARLIER)
        ? progress.rules.filter(({ at }) => at !== EARLIER)
        : progress.rules);
    previous = {
      entry,
      progress: {
        ...START,
        topic: progress?.topic ?? topicAfter(tokens, [], topic),
        tests: progress?.tests ?? narrowingIn(tokens),
        rules: kept?.map((rule) => ({ ...rule, at: EARLIER })) ?? [],
      },
    };
  }
  return entries;
}

/** Marks the rules of the sentence before, which this one may make an exception to. */
const EARLIER = Number.NEGATIVE_INFINITY;
