import { UrsoError } from "../../schemas/errors.ts";
import { typedDay, typedDecimal } from "../billing/typed.ts";

const DECIMALS =
  /^(?:value|withVat|tgFrom|tgTo|cosPhi|surchargePercent|kvarh?|kwh|percent|multiple|before|after|difference|kv)$/;
const TEXTS = /^(?:ico|name|address|site|code|number)$/;

function typedField(name: string, text: string): unknown {
  if (text === "" || text === "null") return name === "tariffs" ? [] : null;
  if (DECIMALS.test(name)) return typedDecimal(name, text);
  if (/^(?:from|to|issuedOn|effectiveOn)$/.test(name)) return typedDay(name, text);
  if (name === "tariffs") return text.split(",").map((code) => code.trim());
  if (TEXTS.test(name) || !/^(?:[[{]|\d+$|true$|false$)/.test(text)) return text;
  try {
    return JSON.parse(text);
  } catch {
    throw new UrsoError("invalid-input", `${name} is not valid JSON: ${text}`);
  }
}

/** A fact's fields from what a person typed: Slovak numbers and dates, a list of tariffs, or JSON. */
export const typedFields = (pairs: [name: string, text: string][]): Record<string, unknown> =>
  Object.fromEntries(pairs.map(([name, text]) => [name, typedField(name, text.trim())]));
