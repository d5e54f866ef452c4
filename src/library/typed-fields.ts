import { UrsoError } from "../../base/errors.ts";
import { message } from "../../base/message.ts";
import { pattern } from "../../base/pattern.ts";
import { typedDay, typedDecimal } from "./typed.ts";

const DECIMALS = [
  "value",
  "withVat",
  "tgFrom",
  "tgTo",
  "cosPhi",
  "surchargePercent",
  "kvar",
  "kvarh",
  "kwh",
  "percent",
  "multiple",
  "before",
  "after",
  "difference",
  "kv",
];
const DAYS = ["from", "to", "issuedOn", "effectiveOn"];
const TEXTS = ["ico", "name", "address", "site", "code", "number"];
const JSON_VALUE = pattern(/^(?:[[{]|\d+$|true$|false$)/, { finds: ["[1]", "12", "true"], skips: ["VT", "12 kV"] });

function typedField(name: string, text: string): unknown {
  if (text === "" || text === "null") return name === "tariffs" ? [] : null;
  if (DECIMALS.includes(name)) return typedDecimal(message("field", { field: name }), text);
  if (DAYS.includes(name)) return typedDay(message("field", { field: name }), text);
  if (name === "tariffs") return text.split(",").map((code) => code.trim());
  if (TEXTS.includes(name) || !JSON_VALUE.test(text)) return text;
  try {
    return JSON.parse(text);
  } catch {
    throw new UrsoError("invalid-input", message("invalid-json", { field: name, text }));
  }
}

/** A fact's fields from what a person typed: Slovak numbers and dates, a list of tariffs, or JSON. */
export const typedFields = (pairs: [name: string, text: string][]): Record<string, unknown> =>
  Object.fromEntries(pairs.map(([name, text]) => [name, typedField(name, text.trim())]));
