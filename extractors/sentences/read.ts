import { fold } from "../../base/fold.ts";
import type { Evidence } from "../../base/kinds.ts";
import { once } from "../../base/once.ts";
import { pattern } from "../../base/pattern.ts";
import type { Reach } from "../../schemas/composed.ts";
import type { Source } from "../../schemas/source.ts";
import { foldedOf } from "../figures.ts";
import { isTrait } from "../grammar/bag.ts";
import { first } from "../grammar/rewrite.ts";
import type { Token } from "../grammar/token.ts";
import { changed } from "../grammar/token.ts";
import { ENACTS } from "../outline.ts";
import type { Reading } from "../reading.ts";
import { topicAfter } from "../rules/clauses.ts";
import { conversionIn } from "../rules/formulas.ts";
import type { Found, Topic } from "../rules/frame.ts";
import { adoptedTariffs, dynamicPrice, restatesMarketTerms, secondFeederShare, shareOfMonth } from "../rules/market.ts";
import type { Draft, Progress } from "../rules/read-sentence.ts";
import { cannotBeRule, readSentence } from "../rules/read-sentence.ts";
import { mayBeSpecial, readSpecial, readUnderProviso } from "../rules/special/read-special.ts";
import { chargesOf } from "../rules/target.ts";
import { evidenceOfNoEffect, saysWhenCompensated } from "./no-effect.ts";
import type { Surroundings } from "./place.ts";
import { Headed } from "./place.ts";
import { narrowingIn, reachOf } from "./reach.ts";
import { spellOut } from "./spell-out.ts";
import type { Unit } from "./units.ts";
import { tokensWithLeads, unitsOf } from "./units.ts";
import { fateInPriceList, fateWithoutRule, noEffect } from "./without-rule.ts";

// Gives each sentence of the operative part its fate. Prices are read after this, so that is settled in `ledger.ts`.

export type Fate =
  { is: "rule"; rules: Draft[] } | { is: "price" } | { is: "no-effect"; evidence: Evidence } | { is: "unread" };

export interface Entry {
  unit: Unit;
  fate: Fate;
  around: Surroundings;
  /** Worked out only for the few sentences that need it. */
  reach: () => Reach;
}

const FORMAL = pattern(
  /^(?:rozhodol|ostatne casti|toto rozhodnutie (?:tvori|nadobuda|plati)|zaroven .*(?:zrusuje|z r u s)|vo vyrokovej casti|vzor\b|pozn(?:\.|amk[ay])?:?$)|^vyuctovanie .* podla doterajsieho rozhodnutia|konverzn[a-z]+ kurz/,
  { finds: ["ostatne casti rozhodnutia zostavaju", "pozn.:"], skips: ["ostatne tarify sa zvysuju"] },
);

const START: Omit<Progress, "topic"> = { rules: [], tokens: [], tests: [], claimed: [] };

/** `také prekročenie, pri ktorom…` is explained by what follows it. */
const pointsAhead = (tokens: Token[], at: number): boolean =>
  /^(?:tak(?:e|y|a|u|om|ej|eho)|t(?:u|a|en|om|ej|oho))$/.test(tokens[at]?.word ?? "") &&
  tokens.slice(at + 2, at + 6).some(({ is }) => is === "WHICH");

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
      ({ is, word }, at) =>
        (is === "THIS" && !pointsAhead(tokens, at) && (at < subject + 2 || word.startsWith("tak"))) ||
        is === "OTHERWISE",
    )
  );
}

/** A part of a rule's sentence may be harmless, if it holds nothing that could narrow the rule. */
const isHarmlessPart = (segment: Token[]): boolean =>
  saysWhenCompensated(segment) ||
  (evidenceOfNoEffect(segment) !== null &&
    !segment.some(({ is }) => ["NOT", "EXCEPT", "IF", "ONLY", "NUMBER", "AMOUNT"].includes(is)));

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
  const all = entry?.reach().when.filter(({ on }) => on === "situation" || on === "tariff") ?? [];
  // Its heading says most plainly what the clause is about.
  const tests = all.filter(
    (test) => entry?.around.tests.includes(test) || !entry?.around.tests.some(({ on }) => on === test.on),
  );
  return tests.length > 0 ? tests.map((test) => changed(token, { is: "TEST", test })) : [token];
}

function readStatements(statements: Token[][], before: Progress, around: Surroundings): Progress | null {
  const tariffs = around.tests.find((test) => isTrait(test, "tariff"))?.among ?? [];
  let progress: Progress | null = before;
  for (const tokens of statements)
    progress &&= readSentence(tokens, { ...progress, tokens: [], tests: before.tests }, tariffs, isHarmlessPart);
  return progress;
}

/** The sentence before, and what it leaves to the next. */
interface Before {
  entry: Entry;
  left: () => Progress;
}

function leftBy(progress: Progress | null, tokens: Token[], topic: () => Topic): Progress {
  if (!progress) return { ...START, topic: topicAfter(tokens, [], topic()), tests: narrowingIn(tokens) };
  const own = progress.rules.filter(({ at }) => at !== EARLIER);
  const rules = (own.length > 0 ? own : progress.rules).map((rule) => ({ ...rule, at: EARLIER }));
  return { ...START, topic: progress.topic, tests: progress.tests, rules };
}

const isFormal = (unit: Unit, tokens: Token[], instructions: Source[]): boolean =>
  FORMAL.test(unit.folded) ||
  (unit.folded.length > 150 &&
    ENACTS.test(unit.folded) &&
    !tokens.some(({ form }) => form === "percent") &&
    !first(tokens, "MONEY")) ||
  instructions.some(
    ({ passage, start, end }) =>
      passage === unit.passage.id && start < unit.end && unit.start < end && !unit.folded.startsWith("„"),
  );

export function readSentences(reading: Reading, instructions: Source[]): Entry[] {
  const entries: Entry[] = [];
  const units = unitsOf(reading);
  const spelledOut = spellOut(reading, units);
  let previous: Before | undefined;
  for (const unit of units) {
    const around =
      previous?.entry.unit.passage === unit.passage ? previous.entry.around : new Headed(reading, unit.passage);
    const led = tokensWithLeads(unit);
    const tokens = first(led, "REFERRED")
      ? led.flatMap((token) => (token.is === "REFERRED" ? referredTo(token, entries, reading) : token))
      : led;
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
    const topic = once((): Topic => {
      const left = follows?.left().topic;
      return left && (left.charges.length > 0 || left.measure) ? left : around.topic;
    });
    const before = once(
      (): Progress =>
        leans
          ? {
              ...follows.left(),
              topic: topic(),
              tokens: [],
              claimed: [],
              ...(first(tokens, "ANY_CASE") && { tests: [] }),
            }
          : { ...START, topic: topic() },
    );
    const reach = (): Reach =>
      reachOf(tokens, leans ? topic() : around.topic, leans ? follows.entry.reach().when : around.tests);
    const entry: Entry = { unit, around, reach, fate: { is: "unread" } };

    const conversion = conversionIn(unit.folded, unit.tokens);
    let progress: Progress | null = null;
    const sentence = {
      tokens,
      paragraph: foldedOf(unit.passage),
      folded: unit.folded,
      around: around.tests,
      headings: (): string =>
        fold(
          reading
            .headingsAbove(unit.passage)
            .slice(0, 2)
            .map(({ text }) => text)
            .join(" "),
        ),
    };
    const market = adoptedTariffs(sentence) ?? dynamicPrice(sentence);
    const withRule = (rule: Found): Progress => ({
      ...START,
      topic: topic(),
      rules: [{ when: [], ...rule, at: unit.start }],
      claimed: tokens.filter(({ is }) => is === "MONEY"),
    });
    const ofList = reading.isPriceList ? fateInPriceList(reading, unit) : null;
    if (market) progress = withRule(market);
    else if (ofList) entry.fate = ofList;
    else if (restatesMarketTerms(unit.folded)) entry.fate = noEffect("definition");
    else if (isFormal(unit, tokens, instructions)) entry.fate = noEffect("formal");
    else if (conversion)
      progress = {
        ...before(),
        rules: [...before().rules, ...conversion.map((rule) => ({ ...rule, when: [], at: unit.start }))],
      };
    else if (unit.isLeadIn && !spelledOut.has(unit)) entry.fate = noEffect("lead-in");
    else {
      // What goes on from an unread sentence cannot be read either.
      const isUnreadable =
        (leans && follows.entry.fate.is === "unread") ||
        (unit.isTitle && !first(tokens, "FACTOR") && !first(tokens, "BILL"));
      const statements = spelledOut.get(unit) ?? [withoutExamples(tokens)];
      const context = [...around.tests, ...(leans ? before().tests : [])];
      const { text } = unit.passage;
      if (!isUnreadable && mayBeSpecial(tokens, context)) progress = readSpecial(tokens, text, before(), context);
      if (!isUnreadable && !statements.some(cannotBeRule)) progress ??= readStatements(statements, before(), around);
      if (!progress) entry.fate = fateWithoutRule(unit, tokens, reading.isPriceList);
      if (!progress && !isUnreadable && entry.fate.is === "unread")
        progress = readUnderProviso(tokens, text, before(), []);
      const share =
        !progress &&
        !isUnreadable &&
        entry.fate.is === "unread" &&
        (secondFeederShare(sentence) ?? shareOfMonth(sentence));
      if (share) progress = withRule(share);
    }
    if (progress) {
      const [earlier, own] = [
        progress.rules.filter(({ at }) => at === EARLIER),
        progress.rules.filter(({ at }) => at !== EARLIER),
      ];
      const amends = leans && !market && JSON.stringify(earlier) !== JSON.stringify(before().rules);
      const holder = amends ? entries.findLast(({ fate }) => fate.is === "rule" && fate.rules.length > 0) : undefined;
      if (holder) holder.fate = { is: "rule", rules: earlier };
      const holdsPrice = tokens.some((token) => token.is === "MONEY" && !progress.claimed.includes(token));
      entry.fate =
        own.length > 0 || holder ? { is: "rule", rules: own } : holdsPrice ? { is: "price" } : noEffect("usual");
      for (const { start, end } of [...progress.claimed, ...tokens.filter(({ is }) => is === "FACTOR")])
        reading.ledger.claim({ passage: unit.passage, start, end });
    }
    entries.push(entry);
    previous = { entry, left: once(() => leftBy(progress, tokens, topic)) };
  }
  return entries;
}

/** Marks the rules of the sentence before, which this one may make an exception to. */
const EARLIER = Number.NEGATIVE_INFINITY;
