import type { ChargeName, Measure, Trait } from "../../base/kinds.ts";
import type { Test, TraitTest } from "../../schemas/composed.ts";
import type { Kind, Token } from "./token.ts";

/** Kinds that can be left over without changing what a rule says. */
const WEIGHTLESS = new Set<Kind>([
  "AND",
  "ALSO",
  "OR",
  "RESP",
  "BUT",
  "THAT",
  "THIS",
  "EACH",
  "ALL",
  "BOTH",
  "THAN",
  "IS",
  "HAS",
  "MUST",
  "FOR",
  "FOR_WHOM",
  "FROM",
  "ON",
  "IN",
  "AT",
  "WITH",
  "TO",
  "COMMA",
  "COLON",
  "OPEN",
  "CLOSE",
  "CLAUSE",
  "TABLE",
  "POINT",
  "TARIFF",
  "ELECTRICITY",
  "VOLTAGE",
  "METER",
  "MEASURED",
  "CONTRACT",
  "AGREED",
  "DECISION",
  "CURRENCY",
  "GRANT",
  "VALIDITY",
  "CONNECTION",
]);

export const isWeightless = ({ is }: Token): boolean => WEIGHTLESS.has(is);

/** The phrases of a statement, in any order. A frame takes those that fill its roles, and must leave none with weight. */
export class Bag {
  /** Never changed in place, so that bags can share it. */
  private tokens: Token[];

  constructor(tokens: Token[]) {
    this.tokens = tokens;
  }

  has(...kinds: Kind[]): boolean {
    for (const { is } of this.tokens) for (const kind of kinds) if (kind === is) return true;
    return false;
  }

  peek(is: Kind, fits?: (token: Token) => unknown): Token | undefined {
    for (const token of this.tokens) if (token.is === is && (!fits || fits(token))) return token;
    return undefined;
  }

  take(is: Kind, fits?: (token: Token) => unknown): Token | undefined {
    const token = this.peek(is, fits);
    if (token) this.tokens = this.tokens.toSpliced(this.tokens.indexOf(token), 1);
    return token;
  }

  put(token: Token): void {
    this.tokens = [...this.tokens, token];
  }

  takeAll(is: Kind, fits?: (token: Token) => unknown): Token[] {
    const taken: Token[] = [];
    for (const token of this.tokens) if (token.is === is && (!fits || fits(token))) taken.push(token);
    if (taken.length > 0) this.tokens = this.tokens.filter((token) => !taken.includes(token));
    return taken;
  }

  /** Drops what only repeats the frame's own meaning. True if there was any. */
  skip(...kinds: Kind[]): boolean {
    if (!this.has(...kinds)) return false;
    this.tokens = this.tokens.filter(({ is }) => !kinds.includes(is));
    return true;
  }

  skipMeasures(...measures: Measure[]): boolean {
    return this.takeAll("MEASURE", ({ measure }) => measure && measures.includes(measure)).length > 0;
  }

  /** Takes the charges that are among those given, or are not named. */
  skipCharges(...names: ChargeName[]): boolean {
    return (
      this.takeAll("CHARGE", ({ charges = [] }) => charges.length === 0 || charges.some((each) => names.includes(each)))
        .length > 0
    );
  }

  /** The value of a test that a trait is one thing. */
  takeTrait(on: Trait, value?: string): string | undefined {
    const { test } =
      this.take("TEST", (token) => isTrait(token.test, on, value) && token.test.among.length === 1) ?? {};
    return test && "among" in test ? test.among[0] : undefined;
  }

  /** What is left, other than the tests, which become the rule's conditions. */
  get leftOver(): Token[] {
    return this.tokens.filter((token) => token.is !== "TEST" && !isWeightless(token));
  }

  get tests(): Test[] {
    const tests: Test[] = [];
    for (const { is, test } of this.tokens) if (is === "TEST" && test) tests.push(test);
    return tests;
  }
}

export const isTrait = (test: Test | undefined, on: Trait, value?: string): test is TraitTest =>
  test?.on === on && "among" in test && !test.not && (value === undefined || test.among.includes(value));
