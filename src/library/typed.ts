import { UrsoError } from "../../base/errors.ts";
import { Exact } from "../../base/exact.ts";
import { fold } from "../../base/fold.ts";
import type { Message } from "../../base/message.ts";
import { message } from "../../base/message.ts";
import { pattern } from "../../base/pattern.ts";
import type { Day } from "../../base/period.ts";
import { dateOf } from "../../extractors/slovak/dates.ts";
import { decimalOf } from "../../extractors/slovak/numbers.ts";
import type { Breaker, InputName } from "../../schemas/inputs.ts";

// Typed text to values. Numbers and dates may be typed the Slovak way.

/** What is being typed: an input, or something that only a message can name. */
export type Typed = InputName | Message;

export const named = (what: Typed): Message => (typeof what === "string" ? message("input", { input: what }) : what);

export const invalid = (what: Typed, typed: unknown, expected: Message): UrsoError =>
  new UrsoError("invalid-input", message("invalid-input", { what: named(what), expected, typed: String(typed) }));

const MIDNIGHT = pattern(/[ T]0?0:00(?::00)?$/, {
  finds: ["1.3.2022 0:00", "2022-03-01T00:00:00"],
  skips: ["1.3.2022 10:00"],
});
const YEAR_FIRST_WITH_SLASHES = pattern(/^(\d{4})\/(\d\d)\//, { finds: ["2022/03/01"], skips: ["03/01/2022"] });
const BREAKER = pattern(/^\s*([13])\s*[x×*]\s*(\d{1,4}(?:[.,]\d)?)\s*a?\s*$/i, {
  finds: ["3x25", "1 × 31,5 A"],
  skips: ["2x25", "25"],
});
const SEPARATOR = String.raw`(?: ?[/_.\\–-] ?| )`;
const DECISION_NUMBER = pattern(
  new RegExp(
    String.raw`^(?:[čc](?:\.|[íi]slo:?) ?)?(\d{1,4})${SEPARATOR}(\d{4})(?:${SEPARATOR}?([a-z](?:[_-][a-z]{1,3})?))?(?:\.[a-z]{2,5})?$`,
    "i",
  ),
  {
    finds: ["9003/2022", "9003_2022_e.pdf", "č. 9003 2022 E", "9003/2022/E-PR"],
    skips: ["cennik-9005/2025/E", "1.3.2022"],
  },
);

/** A program without types may give anything. */
function textOf(what: Typed, typed: unknown): string {
  if (typeof typed !== "string") throw invalid(what, typed, message("a-text"));
  return typed;
}

export function typedDecimal(what: Typed, typed: string | number): string {
  const decimal =
    typeof typed === "number"
      ? Number.isFinite(typed) && new Exact(typed).toString()
      : decimalOf(textOf(what, typed).replace("−", "-"));
  if (!decimal) throw invalid(what, typed, message("a-number"));
  return decimal;
}

export const isDay = (typed: string): boolean => dateOf(typed) !== null;

export function typedDay(what: Typed, typed: string): Day {
  // A spreadsheet may add midnight to a date.
  const day = dateOf(
    textOf(what, typed).replace(/\s+/g, " ").replace(MIDNIGHT, "").replace(YEAR_FIRST_WITH_SLASHES, "$1-$2-"),
  );
  if (!day) throw invalid(what, typed, message("a-day"));
  return day;
}

export function typedBreaker(what: Typed, typed: string): Breaker {
  const [, phases, amps = "0"] = BREAKER.exec(typed) ?? [];
  const breaker: Breaker = { phases: phases === "1" ? 1 : 3, amps: Number(amps.replace(",", ".")) };
  if (breaker.amps === 0) throw invalid(what, typed, message("a-breaker"));
  return breaker;
}

export function typedChoice<const Choice extends string | number>(
  what: Typed,
  typed: string | number,
  choices: readonly Choice[],
): Choice {
  const choice = choices.find((each) => String(each).toLowerCase() === String(typed).trim().toLowerCase());
  if (choice === undefined) throw invalid(what, typed, message("one-of", { choices: choices.map(String) }));
  return choice;
}

const YES = ["yes", "true", "on", "ano", "pravda", "1"];
const NO = ["no", "false", "nie", "nepravda", "0"];

export const typedSwitch = (what: Typed, typed: string): boolean =>
  YES.includes(typedChoice(what, fold(typed), [...YES, ...NO]));

export const isNumber = (typed: string): boolean => DECISION_NUMBER.test(typed.trim());

export const typedIco = (typed: string): string =>
  typed === "" ? "" : textOf("ico", typed).replace(/\s/g, "").padStart(8, "0");

/** Numbers are typed without their zeros, in lower case, or as in ÚRSO's file names. */
export function typedNumber(typed: string): string {
  const [, serial, year, suffix = "E"] = DECISION_NUMBER.exec(textOf("decision", typed).trim()) ?? [];
  return serial ? `${serial.padStart(4, "0")}/${year}/${suffix.toUpperCase().replace("_", "-")}` : typed.trim();
}
