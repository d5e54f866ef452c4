import type { Day } from "../../base/period.ts";
import type { Breaker, Input, InputName, NtHours } from "../../schemas/inputs.ts";
import { ntHoursOf } from "../meter/nt-hours.ts";
import { typedBreaker, typedChoice, typedDay, typedDecimal, typedIco, typedNumber, typedSwitch } from "./typed.ts";

/** What may be given for an input, and how that becomes its value. */
export interface Kind<Given, Value> {
  /** What help calls the value, such as `kw`. Null for a switch. */
  takes: string | null;
  choices?: readonly (string | number)[];
  example?: string;
  /** Whether its flag may be given several times. */
  repeats?: boolean;
  read(given: Given, input: InputName): Value;
}

export const text = (takes: string): Kind<string, string> => ({ takes, read: (given) => given });
export const quantity = (unit: string): Kind<string | number, string> => ({
  takes: unit,
  read: (given, input) => typedDecimal(input, given),
});
export const choice = <const Choice extends string | number>(
  takes: string,
  choices: readonly Choice[],
): Kind<Choice extends number ? string | number : string, Choice> => ({
  takes,
  choices,
  read: (given, input) => typedChoice(input, given, choices),
});

export const SWITCH: Kind<boolean, boolean> = {
  takes: null,
  read: (given, input) => (typeof given === "string" && given !== "" ? typedSwitch(input, given) : Boolean(given)),
};
export const DATE: Kind<string, Day> = { takes: "date", read: (given, input) => typedDay(input, given) };
export const NUMBER: Kind<string, string> = { takes: "number", read: typedNumber };
export const ICO: Kind<string, string> = { takes: "ico", read: typedIco };
export const FILES: Kind<Input | Input[], Input | Input[]> = { takes: "file", repeats: true, read: (given) => given };
export const FILE: Kind<Input, Input> = { takes: "file", read: (given) => given };
export const POINT: Kind<Input | object, Input | object> = { takes: "file", read: (given) => given };
export const BREAKER: Kind<string, Breaker> = {
  takes: "size",
  example: "3x25",
  read: (given, input) => typedBreaker(input, given),
};
export const WINDOWS: Kind<string, NtHours> = { takes: "windows", example: "22:00-06:00", read: ntHoursOf };
