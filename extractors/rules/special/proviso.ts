import type { Situation } from "../../../base/kinds.ts";
import type { Test } from "../../../schemas/composed.ts";
import { type Bag, isTrait } from "../../grammar/bag.ts";
import type { Kind, Token } from "../../grammar/token.ts";
import type { Found } from "../frame.ts";

// A sentence on a rare situation spends most of its words on when that situation arises. No bill can check those: the
// user vouches for them by declaring the situation. So they are kept beside the rule as printed, and only the rest is read.

export interface Parted {
  /** What the sentence says follows. */
  core: Token[];
  proviso: Token[];
  situations: Situation[];
}

/** A frame for such a sentence. It must also take every figure out of the proviso. */
export type SpecialFrame = (core: Bag, proviso: Bag, situations: Situation[]) => Found[] | null;

const BREAKS: Kind[] = ["COMMA", "SEMICOLON", "WHILE"];
const OPENINGS: Kind[] = ["IF", "WHICH", "THAT", "THAN"];
const PREPOSITIONS: Kind[] = ["IN", "ON", "TO", "AT", "FOR", "BY"];
const OF_AN_EFFECT: Kind[] = [
  "CHARGE",
  "EXCESS",
  "FACTOR",
  "MONEY",
  "SIZE",
  "WAIVE",
  "BILL",
  "SET",
  "ASSIGN",
  "STAND_IN",
];

const has = (tokens: Token[], kinds: Kind[]): boolean => tokens.some(({ is }) => kinds.includes(is));

export const isFigure = ({ is, unit, value }: Token): boolean =>
  ["FACTOR", "MONEY", "SIZE"].includes(is) ||
  (is === "NUMBER" && value !== "1") ||
  (is === "AMOUNT" && !["hour", "day", "month", "year"].includes(unit ?? ""));

/** The clauses of a sentence. An aside in brackets is one by itself, unless it holds a figure. */
function clausesOf(tokens: Token[]): { clauses: Token[][]; asides: Token[] } {
  const [clauses, asides]: [Token[][], Token[]] = [[[]], []];
  for (let at = 0; at < tokens.length; at += 1) {
    const token = tokens[at] as Token;
    const close = token.is === "OPEN" ? tokens.findIndex(({ is }, index) => index > at && is === "CLOSE") : -1;
    if (close > 0 && !tokens.slice(at, close).some(isFigure)) {
      asides.push(...tokens.slice(at, close + 1));
      at = close;
    } else if (BREAKS.includes(token.is)) clauses.push([]);
    else if (token.is === "IF") clauses.push([token]);
    else clauses.at(-1)?.push(token);
  }
  return { clauses: clauses.filter(({ length }) => length > 0), asides };
}

export function situationsIn(tests: (Test | undefined)[]): Situation[] {
  const named = tests.filter((test) => isTrait(test, "situation"));
  return named.length === 0 ? [] : [...new Set(named.flatMap(({ among }) => among as Situation[]))];
}

export function parted(tokens: Token[], around: Test[]): Parted {
  const { clauses, asides } = clausesOf(tokens);
  const [core, proviso]: [Token[], Token[]] = [[], []];
  let wasProviso = false;
  for (const clause of clauses) {
    const opening = clause.find(({ is }) => !PREPOSITIONS.includes(is))?.is ?? "OR";
    wasProviso =
      OPENINGS.includes(opening) ||
      (opening === "OR" && wasProviso && !has(clause, ["CHARGE"])) ||
      !has(clause, OF_AN_EFFECT);
    (wasProviso ? proviso : core).push(...clause);
  }
  return {
    core,
    proviso: [...proviso, ...asides],
    situations: situationsIn([...tokens.map(({ test }) => test), ...around]),
  };
}

/** The proviso as it is printed, from its first word to its last. */
export function printedProviso({ proviso }: Parted, text: string): string | undefined {
  const own = proviso.filter(({ start }) => start >= 0);
  return own.length > 0
    ? text.slice(Math.min(...own.map(({ start }) => start)), Math.max(...own.map(({ end }) => end)))
    : undefined;
}

export const takeSituations = (bag: Bag): Token[] => bag.takeAll("TEST", ({ test }) => isTrait(test, "situation"));
