import { html } from "hono/html";
import { CHARGES, CUSTOMERS, MEASURES, type Measure, SITUATIONS, VOLTAGES } from "../../../base/kinds.ts";
import { UNITS } from "../../library/fact-fields.ts";
import { valueName } from "../../library/log-words.ts";
import { COMPARISONS, EFFECT_FIELDS, type EffectName } from "../../library/rule-form.ts";
import { words } from "../language.ts";
import { type Choices, checkField, folded, row, selectField, textField } from "./fields.ts";
import type { Content, Html } from "./parts.ts";

/** One for each rule that a sentence can be given. */
export const RULE_PREFIXES = ["", "second.", "third."];

const CHANGEABLE: Measure[] = [
  "kwh",
  "vt",
  "nt",
  "peak",
  "rk",
  "amperes",
  "watts",
  "rkExcess",
  "mrkExcess",
  "kvarh",
  "kvarhSupplied",
  "tg",
  "months",
];
const BASES: Measure[] = ["rk", "mrk", "peak", "kwh"];
const MONTHS = Array.from({ length: 12 }, (_, index) => String(index + 1));

const coded = (field: string, codes: readonly string[]): Choices =>
  codes.map((code) => [code, valueName(field, code, words())]);

const measures = (names: readonly Measure[]): Choices =>
  names.map((name) => [
    name,
    words()
      .MEASURE_NAMES[name].filter((part, at, [title]) => part && (at === 0 || !title?.endsWith(part)))
      .join(", "),
  ]);

function oneRule(prefix: string, tariffs: string[]): Html {
  const { desk, terms, page, labels, MEASURE_NAMES } = words();
  const labelOf = (name: string): string => terms.fields[name.replace(/\d$/, "")] ?? name;
  const text = (name: string, hint?: string): Html => textField(prefix + name, labelOf(name), "", { hint });
  const select = (name: string, choices: Choices, blank?: string, value?: string): Html =>
    selectField(prefix + name, labelOf(name), blank === undefined ? choices : [["", blank], ...choices], value);
  const ofField = (name: string): Html =>
    select(
      name,
      BASES.map((each) => [each, desk.percentOf(MEASURE_NAMES[each][0])]),
      desk.plainFigure,
    );
  const ofEffects: Record<string, Html> = {
    percent: text("percent"),
    above: text("above"),
    upTo: text("upTo"),
    amount: text("amount"),
    unit: select("unit", coded("unit", UNITS), undefined, "EUR/MWh"),
    lender: text("lender"),
    share: text("share", "100"),
    quantity: select("quantity", measures(CHANGEABLE), desk.thePayment),
    of: ofField("of"),
    per: select("per", coded("per", ["month", "period", "year"])),
    way: select("way", coded("way", ["up", "down", "half-up"])),
  };
  const effects = Object.keys(EFFECT_FIELDS) as EffectName[];
  const takers = (name: string): string =>
    effects.filter((effect) => (EFFECT_FIELDS[effect] as readonly string[]).includes(name)).join(" ");
  const situations = SITUATIONS.map((each): [string, string] => [each, words().SITUATION_NAMES[each]]);
  const comparisons = COMPARISONS.map((n) =>
    row(
      select(`measure${n}`, measures(MEASURES), "–"),
      select(`is${n}`, Object.entries(words().RELATIONS), undefined, ">"),
      text(`bound${n}`),
      ofField(`of${n}`),
    ),
  );
  return html`<div class="stated">
    <fieldset><legend>${terms.fields.charges}</legend><div class="checks">${CHARGES.map((each) => checkField(`${prefix}charges`, words().CHARGE_NAMES[each], false, { value: each }))}</div></fieldset>
    ${row(
      select(
        "effect",
        effects.map((each) => [each, terms.effects[each]]),
        page.choose,
      ),
      Object.entries(ofEffects).map(
        ([name, field]) => html`<span data-effects="${takers(name)}" hidden>${field}</span>`,
      ),
      text("tariffs", tariffs.join(", ") || labels.all),
    )}
    ${folded(desk.scope, [
      row(
        select("customer", coded("customer", CUSTOMERS), page.any),
        select("voltage", [...VOLTAGES], page.any),
        select("part", coded("part", ["VT", "NT", "drawn", "supplied"]), "–"),
        text("from"),
        text("to"),
      ),
      html`<fieldset><legend>${terms.fields.month}</legend><div class="checks">${MONTHS.map((month) => checkField(`${prefix}month`, month, false, { value: month }))}</div></fieldset>`,
    ])}
    ${folded(desk.conditions, [comparisons, row(select("situation", situations, "–"), select("unless", situations, "–"))])}
  </div>`;
}

/** `tariffs` are those that the sentence stands under, which a rule that names none is for. */
export function ruleFields(tariffs: string[]): Content {
  const { desk } = words();
  const [first = "", ...others] = RULE_PREFIXES;
  return [
    oneRule(first, tariffs),
    others.reduceRight<Content>((inner, prefix) => folded(desk.anotherRule, [oneRule(prefix, tariffs), inner]), null),
    row(textField("rule", desk.orSentence, "", { className: "grow" })),
  ];
}
