import { UrsoError } from "../../base/errors.ts";
import { Exact } from "../../base/exact.ts";
import { message } from "../../base/message.ts";
import { currencyOf, type Unit } from "../../base/unit.ts";
import { invalid, typedChoice, typedDay, typedDecimal } from "./typed.ts";
import { typedCodes } from "./typed-fields.ts";

// A rule from the fields of a form: its scope, its conditions and its effect.

/** Each effect, with the fields that it takes. */
export const EFFECT_FIELDS = {
  discount: ["percent", "quantity"],
  surcharge: ["percent", "quantity"],
  waive: [],
  add: ["amount", "unit"],
  "own-price": ["amount", "unit"],
  "price-of": ["lender", "share"],
  cap: ["amount", "quantity", "of", "per"],
  floor: ["amount", "quantity", "of", "per"],
  tolerate: ["amount", "quantity", "of", "per"],
  forgive: ["amount", "per"],
  round: ["amount", "quantity", "way"],
  block: ["above", "upTo", "amount", "unit", "per"],
  bill: [],
} as const;
export type EffectName = keyof typeof EFFECT_FIELDS;

/** What a charge is billed by, where it is not energy. An allowance is counted in that, unless the form says otherwise. */
const QUANTITIES: Record<string, string> = {
  fixed: "watts",
  capacity: "rk",
  "rk-exceedance": "rkExcess",
  "mrk-exceedance": "mrkExcess",
  reactive: "kvarh",
  "power-factor": "kvarh",
};

/** How many conditions on a quantity the form has. */
export const COMPARISONS = [1, 2];

class Fields {
  readonly all: (name: string) => string[];

  constructor(all: (name: string) => string[]) {
    this.all = (name) =>
      all(name)
        .map((each) => each.trim())
        .filter(Boolean);
  }

  text = (name: string): string | undefined => this.all(name)[0];

  needed(name: string): string {
    const text = this.text(name);
    if (text === undefined)
      throw new UrsoError("invalid-input", message("rule-needs", { field: name.replace(/\d$/, "") }));
    return text;
  }

  decimal = (name: string): string =>
    typedDecimal(message("field", { field: name.replace(/\d$/, "") }), this.needed(name));
  optional = (name: string): string | null => (this.text(name) ? this.decimal(name) : null);
  share = (name: string): Exact => new Exact(this.decimal(name)).div(100);
  day = (name: string): string | null =>
    this.text(name) ? typedDay(message("field", { field: name }), this.needed(name)) : null;

  /** A plain figure, or a percentage of the quantity in the field `of`. */
  amount = (name: string, of: string): object =>
    this.text(of) ? { value: this.share(name).toString(), of: this.text(of) } : { value: this.decimal(name) };
}

function effectOf(name: EffectName, fields: Fields): object {
  const price = (): object => ({ value: fields.decimal("amount"), unit: fields.needed("unit") });
  const money =
    fields.text("quantity") || fields.text("of")
      ? {}
      : { currency: currencyOf((fields.text("unit") ?? "EUR") as Unit) };
  switch (name) {
    case "discount":
    case "surcharge": {
      const share = fields.share("percent");
      if (share.isNegative() || (name === "discount" && share.gt(1)))
        throw invalid(message("field", { field: "percent" }), fields.text("percent"), message("a-percentage"));
      return {
        does: "scale",
        by: share
          .times(name === "discount" ? -1 : 1)
          .plus(1)
          .toString(),
      };
    }
    case "waive":
      return { does: name };
    case "bill":
      return { does: name, inFull: true };
    case "add":
      return { does: name, price: price() };
    case "own-price":
      return { does: "take-price", by: "1", price: price() };
    case "price-of":
      return {
        does: "take-price",
        by: fields.text("share") ? fields.share("share").toString() : "1",
        tariff: fields.needed("lender"),
      };
    case "cap":
    case "floor":
      return { does: name, at: { ...fields.amount("amount", "of"), ...money } };
    case "tolerate":
      return { does: name, upTo: { ...fields.amount("amount", "of"), ...money } };
    case "forgive":
      return { does: name, is: "<", than: { value: fields.decimal("amount"), ...money } };
    case "round":
      return { does: name, to: fields.decimal("amount"), way: fields.needed("way") };
    case "block":
      return {
        does: name,
        above: fields.text("upTo") ? fields.optional("above") : fields.decimal("above"),
        upTo: fields.optional("upTo"),
        by: "1",
        price: price(),
      };
  }
}

function testsOf(fields: Fields): object[] {
  const [from, to] = [fields.day("from"), fields.day("to")];
  if (from && to && to < from) throw new UrsoError("invalid-input", message("period-reversed", { from, to }));
  const among = (on: string, name = on): object[] =>
    fields.text(name) ? [{ on, among: fields.all(name), ...(name !== on && { not: true }) }] : [];
  return [
    ...["voltage", "month", "situation"].flatMap((on) => among(on)),
    ...among("situation", "unless"),
    ...(from || to ? [{ on: "day", from, to }] : []),
    ...COMPARISONS.filter((n) => fields.text(`measure${n}`) ?? fields.text(`bound${n}`)).map((n) => ({
      on: fields.needed(`measure${n}`),
      is: fields.needed(`is${n}`),
      than: fields.amount(`bound${n}`, `of${n}`),
    })),
  ];
}

/** `all` gives a field's values. Null for a form in which neither an effect nor a charge is chosen. */
export function ruleOfForm(all: (name: string) => string[]): Record<string, unknown> | null {
  const given = new Fields(all);
  if (!given.text("effect") && !given.text("charges")) return null;
  const name = typedChoice(
    message("field", { field: "effect" }),
    given.needed("effect"),
    Object.keys(EFFECT_FIELDS) as EffectName[],
  );
  const own: readonly string[] = [...EFFECT_FIELDS[name], "unit"];
  // A field of another effect may still hold what was typed into it.
  const isOfQuantity = name === "tolerate" || (own.includes("of") && given.text("of"));
  const implied = isOfQuantity ? [QUANTITIES[given.text("charges") ?? ""] ?? "kwh"] : [];
  const fields = new Fields((field) => [
    ...(own.includes(field) ? all(field) : []),
    ...(field === "quantity" ? implied : []),
  ]);
  const [when, quantity] = [testsOf(given), name === "block" ? "kwh" : (fields.text("quantity") ?? null)];

  given.needed("charges");
  return {
    kind: "composed",
    tariffs: typedCodes(given.text("tariffs") ?? ""),
    customer: given.text("customer") ?? null,
    ...(when.length > 0 && { when }),
    charges: given.all("charges"),
    part: given.text("part") ?? null,
    quantity,
    per: fields.text("per") ?? "month",
    effect: effectOf(name, fields),
  };
}
