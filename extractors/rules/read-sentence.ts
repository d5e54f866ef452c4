import type { Test } from "../../schemas/composed.ts";
import { Bag, isTrait } from "../grammar/bag.ts";
import { first } from "../grammar/rewrite.ts";
import { withTests } from "../grammar/tests.ts";
import type { Token } from "../grammar/token.ts";
import { changed } from "../grammar/token.ts";
import { completed, cutsIn, pairings, segmentsOf, topicAfter } from "./clauses.ts";
import { withException } from "./exception.ts";
import type { Found, Frame, Topic } from "./frame.ts";
import type { Statement } from "./statement.ts";
import { fillsNoRole, statementOf } from "./statement.ts";

/** A rule with all its conditions, and where the statement that gave it starts. */
export type Draft = Found & { when: Test[]; at: number };

/** How far a sentence has been read. */
export interface Progress {
  rules: Draft[];
  topic: Topic;
  /** The last statement's phrases and conditions, which the next may lean on. */
  tokens: Token[];
  tests: Test[];
  /** Amounts of money that belong to a rule, and so are no price. */
  claimed: Token[];
  /** The frame of the last statement, if it gave a rule. */
  frame?: Frame;
}

const MOST_STATEMENTS = 8;
const keyOf = (test: Test): string => (test.on === "situation" && "among" in test ? test.among.join() : test.on);

/** A statement keeps the conditions of the one before it, but for those that it states anew. */
function inherited(own: Test[], earlier: Test[], tokens: Token[]): Test[] {
  const otherwise = tokens.findIndex(({ is }) => is === "OTHERWISE");
  if (otherwise >= 0) {
    // `v ostatných sadzbách` lifts the condition on the tariff alone, and `inak` all but that one.
    const noun = tokens[otherwise + 1]?.is;
    const isKept = ({ on }: Test): boolean =>
      noun === "TARIFF" ? on !== "tariff" : noun === "CHARGE" || on === "tariff";
    return [...earlier.filter(isKept), ...own];
  }
  const isAnew = (test: Test): boolean =>
    own.some((other) => keyOf(other) === keyOf(test)) || (own.length > 0 && "among" in test && test.not === true);
  return [...earlier.filter((test) => !isAnew(test)), ...own];
}

function advanced(progress: Progress, { rules, tests: own, tokens, frame }: Statement, at: number): Progress {
  const tests = inherited(own, progress.tests, tokens);
  const drafts = rules.map((rule): Draft => ({ ...rule, when: [...tests, ...(rule.when ?? [])], at }));
  const claimsMoney = rules.some(
    (rule) => rule.kind === "composed" && /"(?:price|currency)"/.test(JSON.stringify(rule.effect)),
  );
  return {
    rules: [
      ...progress.rules,
      ...drafts.filter(
        (rule) => !(first(tokens, "OTHERWISE") && rule.kind === "composed" && rule.effect.does === "bill"),
      ),
    ],
    topic: topicAfter(tokens, rules, progress.topic),
    tokens,
    tests,
    frame: rules.length > 0 ? frame : undefined,
    claimed: [...progress.claimed, ...(claimsMoney ? tokens.filter(({ is }) => is === "MONEY") : [])],
  };
}

/** A waiver with no condition of its own, of what the same sentence has just ruled on, has lost the words that limit it. */
function undoesEarlier({ rules, tests }: Statement, progress: Progress): boolean {
  const ruled = progress.rules.flatMap((rule) =>
    rule.kind === "composed" && Number.isFinite(rule.at) && !rule.part && rule.effect.does !== "bill"
      ? rule.charges
      : [],
  );
  return (
    tests.length === 0 &&
    rules.some(
      (rule) =>
        rule.kind === "composed" &&
        rule.effect.does === "waive" &&
        !rule.when?.length &&
        !rule.part &&
        rule.charges.some((each) => ruled.includes(each)),
    )
  );
}

/** One statement, by itself or with what it leaves to the one before. */
function readOne(tokens: Token[], progress: Progress, tariffs: string[]): Progress | null {
  const at = tokens[0]?.start ?? 0;
  const excepted = withException(tokens, progress, at);
  if (excepted) return excepted;
  const setting = {
    isRkTaken: progress.rules.some(
      (rule) => rule.kind === "composed" && rule.quantity === "rk" && rule.effect.does === "take",
    ),
    topic: progress.topic,
    tariffs: progress.tests.find((test) => isTrait(test, "tariff"))?.among ?? tariffs,
  };
  // A bare verb after a rule is part of that rule's statement, which could not be read with it.
  if (progress.frame && progress.tokens.length > 0 && tokens.length === 1 && tokens[0]?.is === "BILL") return null;
  const filled = progress.tokens.length > 0 ? completed(tokens, progress.tokens) : tokens;
  const ownsVerb = tokens.some(({ is }) => ["BILL", "SET", "IS", "WAIVE", "ROUND", "REDUCE", "INCREASE"].includes(is));
  const readings = ownsVerb ? [tokens, filled] : [filled, tokens];
  // `…, v sadzbe D5 však dvojnásobkom` changes only the figure of the statement before it.
  const isFigureOnly =
    !ownsVerb &&
    progress.tokens.length > 0 &&
    new Bag(tokens).leftOver.every(({ is, of }) => ["FACTOR", "MONEY", "AMOUNT", "ONLY"].includes(is) && !of);
  const frames = isFigureOnly && progress.frame ? [progress.frame] : undefined;
  const statement =
    statementOf(readings[0] as Token[], setting, frames) ??
    (filled !== tokens && (filled.length > tokens.length || !ownsVerb)
      ? statementOf(readings[1] as Token[], setting, frames)
      : null);
  if (statement) return undoesEarlier(statement, progress) ? null : advanced(progress, statement, at);
  // `v ostatných sadzbách`: the rule is the general one, to which the statement before is the exception.
  const rest = tokens.findIndex(({ is }, index) => is === "OTHERWISE" && tokens[index + 1]?.is !== "CHARGE");
  const general =
    rest >= 0 && progress.tests.length > 0
      ? statementOf(completed(tokens.toSpliced(rest, 1), progress.tokens), setting)
      : null;
  return general && advanced(progress, { ...general, tokens }, at);
}

/** `…, do ktorého sa nezapočítava…` is a statement about what the one before it named. */
function withoutRelative(tokens: Token[], before: Token | undefined): Token[] {
  if (tokens[1]?.is !== "WHICH") return tokens;
  // `okrem sadzby C1, v ktorej sa straty neúčtujú` is about that tariff.
  if (
    ["IN", "AT", "FOR", "TO"].includes(tokens[0]?.is ?? "") &&
    before?.test &&
    "among" in before.test &&
    before.test.on !== "month"
  )
    return [changed(before, { test: { on: before.test.on, among: before.test.among } }), ...tokens.slice(2)];
  return tokens[0]?.is === "TO" ? tokens.slice(2) : tokens;
}

function readSegment(tokens: Token[], progress: Progress, tariffs: string[], depth = 0): Progress | null {
  if (tokens.some(fillsNoRole)) return null;
  const whole = readOne(tokens, progress, tariffs);
  if (whole || depth >= MOST_STATEMENTS) return whole;
  const cuts = cutsIn(tokens);
  for (const cut of cuts) {
    const head = readOne(tokens.slice(0, cut), progress, tariffs);
    // A later cut counts as deeper, which bounds the search in a very long sentence.
    const rest =
      head &&
      readSegment(
        withoutRelative(tokens.slice(cut + 1), tokens[cut - 1]),
        head,
        tariffs,
        depth + (cut === cuts[0] ? 1 : 3),
      );
    if (rest) return rest;
  }
  return null;
}

/** A quick answer for most sentences: one statement, with a word that no rule has. A condition may use up a consent. */
export const cannotBeRule = (tokens: Token[]): boolean =>
  tokens.some((token) => fillsNoRole(token) && token.is !== "CONSENT") &&
  !tokens.some(({ is }) => is === "SEMICOLON" || is === "WHILE" || is === "OPEN" || is === "ANY_CASE");

/**
 * Reads a sentence whole, or gives null. `before` is what the sentence before it left, if this one leans on it.
 * `isHarmless` tells a part between semicolons that has no effect by itself.
 */
export function readSentence(
  tokens: Token[],
  before: Progress,
  tariffs: string[],
  isHarmless: (segment: Token[]) => boolean,
): Progress | null {
  let progress: Progress = before;
  for (const paired of pairings(tokens).map((each) => withTests(each))) {
    const segments = segmentsOf(paired);
    const whole =
      segments.length > 1 && (!first(paired, "SEMICOLON") || first(paired, "EXAMPLE"))
        ? readOne(segments.flat(), { ...progress, tokens: [] }, tariffs)
        : null;
    if (
      whole &&
      whole.rules.length > progress.rules.length &&
      whole.rules.slice(progress.rules.length).every(({ kind }) => kind !== "composed")
    )
      progress = whole;
    else
      for (const segment of segments) {
        const next = readSegment(segment, progress, tariffs);
        if (!next && (segments.length === 1 || !isHarmless(segment))) return null;
        progress = next ?? {
          ...progress,
          topic: topicAfter(segment, [], progress.topic),
          tests: inherited(new Bag(segment).tests, progress.tests, segment),
        };
      }
  }
  return progress;
}
