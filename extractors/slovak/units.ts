import { matchesOf } from "../../base/matches.ts";
import { pattern } from "../../base/pattern.ts";
import type { Currency } from "../../base/unit.ts";

/** What a price is per. `other` is anything that we cannot bill by, such as a year or a cubic metre. */
export type Per = "kWh" | "MWh" | "kW" | "MW" | "A" | "10W" | "kVArh" | "MVArh" | "MVA" | "month" | "other";

/** A unit as far as one label prints it: `(€)` over `za 1 A` makes one unit of two parts. */
export interface UnitPart {
  currency: Currency | null;
  per: Per | null;
  monthly: boolean;
  /** Only of a price of power. */
  yearly?: boolean;
}

const QUANTITIES: [pattern: string, per: Per | "point"][] = [
  ["kvarh|kilovarhodin[a-z]*", "kVArh"],
  ["mvarh|megavarhodin[a-z]*", "MVArh"],
  ["mva", "MVA"],
  ["kwh|kilowatthodin[a-z]*", "kWh"],
  ["mwh|megawatthodin[a-z]*", "MWh"],
  ["kw|kilowatt[a-z]?", "kW"],
  ["mw|megawatt[a-z]?", "MW"],
  ["10 ?w(?:attov)?", "10W"],
  ["amper(?:ov|a)?|(?<=[/1] ?)a", "A"],
  [String.raw`mesiac[a-z]?|mes\b\.?`, "month"],
  [String.raw`om|odb(?:erne|\.) ?miesto`, "point"],
  [String.raw`rok(?! \d)|den|hod(?:inu)?|m ?\^?[3³]|gj|gwh|kva|kvar|ks|kus|ukon|km|\d+ ?(?:k?w|kwh|a)`, "other"],
];
const QUANTITY = `(?:${QUANTITIES.map(([pattern]) => pattern).join("|")})(?![a-z])`;
const QUANTITY_TESTS = QUANTITIES.map(([pattern, per]) => ({ test: new RegExp(`[/ \\d](?:${pattern})$`), per }));

const EACH =
  "(?:(?:kazd|zacat|cel|upln|prekrocen|jed|nameran|odobrat|nemeran|kalendarn|distribuovan|dodan)[a-z]{1,3} |aj |takto |i ){0,4}";
const STEP = `(?: ?/ ?| (?:za|na|a) )${EACH}(?:1 ?)?${QUANTITY}`;
export const CURRENCY = "(?:€|(?<![a-z])(?:eur(?:o|a|ach)?|skk?)(?![a-z]))";

/** `€/kW/mesiac`, `Eur za 1 MWh`, `€ mesacne za kazdych 10 W`. An unknown word after a slash is part of the unit. */
export const UNIT = `${CURRENCY}(?:${STEP}| mesacne| (?:stvrt|pol)?rocne| (?:tyz)?denne| ?/ ?(?!${CURRENCY})[a-z]{1,12}){0,4}`;

/** `za 1 A` and `/kWh` with no currency before them. */
export const LOOSE_UNIT = String.raw`(?:\b(?:za|na(?= 1(?! mesiac)))|(?<![a-z\d] ?)/|\b(?=kazd|(?:mega|kilo)watthodina)) ?${EACH}(?:1 ?)?${QUANTITY}(?:${STEP}){0,2}`;

const STEPS = new RegExp(`${STEP}| mesacne| (?:stvrt|pol)?rocne| (?:tyz)?denne| ?/ ?[a-z]+`, "g");
const LEADING_CURRENCY = new RegExp(`^${CURRENCY}`);

const PER_POWER_AND_YEAR = pattern(/^(?: ?\/ ?| za )(?:1 ?)?([km]w)(?: ?\/ ?rok| (?:a|za|na) rok| rocne)$/, {
  finds: ["/mw/rok", " za 1 mw a rok"],
  skips: ["/mwh/rok"],
});

/** Reads what `UNIT` or `LOOSE_UNIT` matched. */
export function unitPartOf(printed: string): UnitPart {
  const symbol = LEADING_CURRENCY.exec(printed)?.[0];
  const chain = symbol ? printed.slice(symbol.length) : printed.replace(/^(?:za|na|\/)? ?/, " za ");
  const ofPower = PER_POWER_AND_YEAR.exec(chain)?.[1];
  if (ofPower && symbol) return { ...unitPartOf(`${symbol}/${ofPower}`), yearly: true };
  const steps = matchesOf(chain, STEPS).map(([step]) =>
    step === " mesacne" ? "month" : (QUANTITY_TESTS.find(({ test }) => test.test(step))?.per ?? "other"),
  );
  // `€/A za každý ampér` names one quantity twice.
  const quantities = [...new Set(steps)].filter((step): step is Per => step !== "month" && step !== "point");
  return {
    currency: symbol ? (symbol.startsWith("sk") ? "SKK" : "EUR") : null,
    per: quantities.length > 1 ? "other" : (quantities[0] ?? (steps.length > 0 ? "month" : null)),
    monthly: steps.includes("month"),
  };
}
