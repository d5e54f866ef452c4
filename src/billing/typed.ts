import { dateOf } from "../../extractors/slovak/dates.ts";
import { decimalOf } from "../../extractors/slovak/numbers.ts";
import type { Breaker } from "../../schemas/bill.ts";
import { UrsoError } from "../../schemas/errors.ts";
import { Exact } from "../../schemas/exact.ts";
import type { Day } from "../../schemas/period.ts";

const invalid = (flag: string, typed: unknown, expected: string): UrsoError =>
  new UrsoError("invalid-input", `${flag} must be ${expected}, not "${typed}"`);

/** `1 200,5` or `1200.5`. */
export function typedDecimal(flag: string, typed: string | number): string {
  const decimal =
    typeof typed === "number"
      ? Number.isFinite(typed) && new Exact(typed).toString()
      : decimalOf(typed.replace("−", "-"));
  if (!decimal) throw invalid(flag, typed, "a number such as 1200.5 or 1 200,5");
  return decimal;
}

/** Says how an energy such as `1.000` was taken, since its mark could be one for thousands. */
export const warningsOnThousands = (name: string, typed: unknown): string[] =>
  typeof typed === "string" && /^[1-9]\d{0,2}[.,]\d{3}$/.test(typed)
    ? [
        `${name} ${typed} is read as ${new Exact(typed.replace(",", "."))} kWh. For thousands, write ${typed.replace(/[.,]/, "")}.`,
      ]
    : [];

/** `2022-03-01`, `1.3.2022` or `1. marca 2022`. */
export function typedDay(flag: string, typed: string): Day {
  // A spreadsheet may add midnight to a date.
  const day = dateOf(
    typed
      .replace(/\s+/g, " ")
      .replace(/[ T]0?0:00(?::00)?$/, "")
      .replace(/^(\d{4})\/(\d\d)\//, "$1-$2-"),
  );
  if (!day) throw invalid(flag, typed, "a date such as 2022-03-01 or 1.3.2022");
  return day;
}

/** `3x25` or `3 x 25 A`. */
export function typedBreaker(typed: string): Breaker {
  const [, phases, amps = "0"] = /^\s*([13])\s*[x×*]\s*(\d{1,4}(?:[.,]\d)?)\s*a?\s*$/i.exec(typed) ?? [];
  const breaker: Breaker = { phases: phases === "1" ? 1 : 3, amps: Number(amps.replace(",", ".")) };
  if (breaker.amps === 0) throw invalid("--breaker", typed, "1 or 3 phases times amperes, such as 3x25");
  return breaker;
}

export function typedChoice<const Choice extends string | number>(
  flag: string,
  typed: string | number,
  choices: readonly Choice[],
): Choice {
  const choice = choices.find((each) => String(each).toLowerCase() === String(typed).trim().toLowerCase());
  if (choice === undefined) throw invalid(flag, typed, `one of ${choices.join(", ")}`);
  return choice;
}

export const typedIco = (typed: string): string => typed.replace(/\s/g, "").padStart(8, "0");
