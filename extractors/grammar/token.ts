import { Exact } from "../../base/exact.ts";
import type { ChargeName, Measure, Situation, Trait } from "../../base/kinds.ts";
import type { Basis, Currency } from "../../base/unit.ts";
import type { Inequality, Test } from "../../schemas/composed.ts";
import type { Reference } from "../../schemas/price.ts";
import type { Composed } from "../../schemas/rule.ts";
import type { Range } from "../slovak/sentences.ts";
import type { Concept } from "./lexicon.ts";

/** What words become once they are put together. */
export type PhraseKind =
  | "NUMBER"
  | "AMOUNT"
  | "MONEY"
  | "FACTOR"
  | "SIZE"
  | "DATE"
  | "TEST"
  | "CHARGE"
  | "MEASURE"
  | "EXCESS"
  | "COMPARE"
  | "PER"
  | "STEP"
  | "UNKNOWN"
  | "NAME"
  | "LAST_BAND"
  | "UNCHANGED"
  | "REFERRED"
  | "COMMA"
  | "SEMICOLON"
  | "COLON"
  | "OPEN"
  | "CLOSE"
  | "EQUALS"
  | "SIGN"
  | "SYMBOL"
  | "CURRENCY"
  | "CLAUSE"
  | "COMPANY"
  | "SOURCE"
  | "TWELVE_MONTHS"
  | "DAYS_OF_YEAR"
  | "DAYS_OF_MONTH"
  | "WHOLE_MONTH"
  | "PART_OF_PERIOD"
  | "PERIOD_IS_MONTH"
  | "EACH_PHASE"
  | "TRANSFORMATION"
  | "CHANGE"
  | "STAND_IN"
  | "UTILISATION"
  | "IDLE_POWER"
  | "BEST_LEVEL"
  | "ANY_CASE";

export type Kind = Concept | PhraseKind;

export type Quantity = "kWh" | "kW" | "W" | "kVArh" | "kVA" | "kV" | "A" | "hour" | "day" | "month" | "year";

/** A word or a phrase, with where it stands in its passage. Which fields it has depends on its kind. */
export interface Token extends Range {
  is: Kind;
  /** Folded. Of a phrase, its first word. */
  word: string;
  value?: string;
  /** Of a `FACTOR`: how it is written, and a fraction's denominator. */
  form?: "percent" | "fraction" | "times";
  over?: number;
  /** A percentage with the digits that it is printed with. */
  percent?: string;
  unit?: Quantity;
  hours?: number;
  currency?: Currency;
  basis?: Basis;
  phases?: 1 | 3;
  /** Empty for a payment that is not named more closely. */
  charges?: ChargeName[];
  part?: Composed["part"];
  /** A price that a charge names beside the tariffs' own. */
  reference?: Reference;
  measure?: Measure;
  limits?: ("rk" | "mrk")[];
  relation?: Inequality;
  per?: Composed["per"];
  test?: Test;
  /** What a `FACTOR` is a share of. */
  of?: Token;
  /** Of a `FACTOR` or `MONEY`: it follows `o`, so it is a difference and not a result. */
  isDifference?: boolean;
  /** It follows `na`, as in `znižuje sa na polovicu`. */
  isResult?: boolean;
}

export type Fields = Partial<Token> & Pick<Token, "is">;

/** Every token has all the fields, in one order: reading tokens of many shapes is several times slower. */
export function tokenOf(fields: Fields, word: string, start: number, end: number): Token {
  const token: Token = {
    is: fields.is,
    word,
    start,
    end,
    value: undefined,
    form: undefined,
    over: undefined,
    percent: undefined,
    unit: undefined,
    hours: undefined,
    currency: undefined,
    basis: undefined,
    phases: undefined,
    charges: undefined,
    part: undefined,
    reference: undefined,
    measure: undefined,
    limits: undefined,
    relation: undefined,
    per: undefined,
    test: undefined,
    of: undefined,
    isDifference: undefined,
    isResult: undefined,
  };
  return Object.assign(token, fields);
}

export const changed = (token: Token, fields: Partial<Token>): Token => Object.assign(tokenOf(token, "", 0, 0), fields);

export const trait = (on: Trait, ...among: string[]): Fields => ({ is: "TEST", test: { on, among } });
export const situation = (name: Situation): Fields => trait("situation", name);
export const measure = (name: Measure): Fields => ({ is: "MEASURE", measure: name });
export const charge = (...charges: ChargeName[]): Fields => ({ is: "CHARGE", charges });
export const compare = (relation: Inequality): Fields => ({ is: "COMPARE", relation });

/** Enough that a third of an amount still rounds to the right cent. */
const FRACTION_DIGITS = 40;

export const fraction = (numerator: string | number, over: number): Fields => ({
  is: "FACTOR",
  form: "fraction",
  over,
  value: new Exact(numerator).div(over).toSignificantDigits(FRACTION_DIGITS).toString(),
});
export const percent = (printed: string): Fields => ({
  is: "FACTOR",
  form: "percent",
  percent: printed,
  value: new Exact(printed).div(100).toString(),
});
export const times = (value: string): Fields => ({ is: "FACTOR", form: "times", value });
