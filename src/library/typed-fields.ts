import { UrsoError } from "../../base/errors.ts";
import { message } from "../../base/message.ts";
import { pattern } from "../../base/pattern.ts";
import type { BreakerBand, ConsumptionBand } from "../../schemas/price.ts";
import { invalid, isNumber, type Typed, typedBreaker, typedDay, typedDecimal, typedIco, typedNumber } from "./typed.ts";

// A fact's fields as a person types them, and back.

export const DECIMALS = [
  ...[
    "value",
    "withVat",
    "tgFrom",
    "tgTo",
    "cosPhi",
    "surchargePercent",
    "kvar",
    "formerKvar",
    "kvarh",
    "kwh",
    "watts",
  ],
  ...["percent", "multiple", "before", "after", "difference", "kv", "korunaPerEuro"],
];
const NUMBERS = ["ratingKva", "minKva", "maxKva", "minAmps", "maxAmps", "hoursPerDay"];
export const DAYS = ["from", "to", "issuedOn", "effectiveOn"];
const TEXTS = ["name", "address", "site", "code", "fileNumber", "label", "window"];
const CODES = ["tariffs", "for"];
const LISTS = [...CODES, "breakers", "voltagesKv"];
const JSON_VALUE = pattern(/^(?:[[{]|\d+$|true$|false$)/, { finds: ["[1]", "12", "true"], skips: ["VT", "12 kV"] });

const PLAIN_DECIMAL = pattern(/^-?\d+(?:\.\d+)?$/, { finds: ["1.500"], skips: ["1,5"] });

function endsOf(what: Typed, text: string, expected: "a-range" | "a-breaker-band"): [string, string] {
  const [above = "", upTo, more] = text.split(/[-–]/).map((end) => end.trim());
  if (upTo === undefined || more !== undefined || above + upTo === "") throw invalid(what, text, message(expected));
  return [above, upTo];
}

function typedBand(what: Typed, text: string): BreakerBand {
  const [above, upTo] = endsOf(what, text, "a-breaker-band").map((end) => (end ? typedBreaker(what, end) : null));
  if (above && upTo && above.phases !== upTo.phases) throw invalid(what, text, message("a-breaker-band"));
  return { phases: (above ?? upTo)?.phases ?? 3, above: above?.amps ?? null, upTo: upTo?.amps ?? null };
}

export const typedCodes = (text: string): string[] =>
  text
    .split(",")
    .map((code) => code.trim())
    .filter(Boolean);

function typedJson(field: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new UrsoError("invalid-input", message("invalid-json", { field, text }));
  }
}

function typedField(name: string, text: string): unknown {
  const what = message("field", { field: name });
  if (text === "" || text === "null") return LISTS.includes(name) ? [] : null;
  if (DECIMALS.includes(name)) return typedDecimal(what, text);
  if (NUMBERS.includes(name)) return Number(typedDecimal(what, text));
  if (DAYS.includes(name)) return typedDay(what, text);
  if (CODES.includes(name)) return typedCodes(text);
  if (name === "number" && !isNumber(text)) throw invalid(what, text, message("a-decision-number"));
  if (name === "number") return typedNumber(text);
  if (name === "ico") return typedIco(text);
  if (TEXTS.includes(name)) return text;
  if (name === "voltagesKv" && !text.startsWith("["))
    return text.split(/[/;]/).map((each) => Number(typedDecimal(what, each.trim())));
  if (JSON_VALUE.test(text)) return typedJson(name, text);
  if (name === "breakers") return text.split(";").map((each) => typedBand(what, each));
  if (name !== "consumption") return text;
  const [aboveMwh = null, upToMwh = null] = endsOf(what, text, "a-range").map((end) =>
    end ? typedDecimal(what, end) : null,
  );
  return { aboveMwh, upToMwh };
}

export function typedFields(pairs: [name: string, text: string][]): Record<string, unknown> {
  const [twice] = pairs.find(([name], at) => pairs.findIndex(([other]) => other === name) < at) ?? [];
  if (twice) throw new UrsoError("invalid-input", message("given-twice", { field: twice }));
  return Object.fromEntries(pairs.map(([name, text]) => [name, typedField(name, text.trim())]));
}

/** A program's fields. Its figures, days and numbers may be given in any form that a person may type. */
export const givenFields = (fields: Record<string, unknown>): Record<string, unknown> =>
  Object.fromEntries(
    Object.entries(fields).map(([name, value]) => {
      const isCanonical = typeof value === "string" && DECIMALS.includes(name) && PLAIN_DECIMAL.test(value);
      const isTyped =
        ["string", "number"].includes(typeof value) && [...DECIMALS, ...DAYS, "number", "ico"].includes(name);
      return [name, isTyped && !isCanonical ? typedField(name, String(value).trim()) : value];
    }),
  );

/** The text that `typedFields` reads as this value. */
export function fieldText(name: string, value: unknown): string {
  if (value === null || value === undefined) return "";
  if (name === "breakers")
    return (value as BreakerBand[])
      .map(({ phases, above, upTo }) =>
        [above, upTo].map((amps) => (amps === null ? "" : `${phases}x${amps}`)).join("-"),
      )
      .join("; ");
  if (name === "consumption")
    return `${(value as ConsumptionBand).aboveMwh ?? ""}-${(value as ConsumptionBand).upToMwh ?? ""}`;
  if (Array.isArray(value)) return value.join(name === "voltagesKv" ? "/" : ", ");
  if (typeof value === "object") return JSON.stringify(value);
  return DECIMALS.includes(name) ? String(value).replace(".", ",") : String(value);
}
