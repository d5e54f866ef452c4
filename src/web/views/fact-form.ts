import { html } from "hono/html";
import type { Correctable } from "../../../base/kinds.ts";
import { FIELD_CHOICES, fieldsFor } from "../../library/fact-fields.ts";
import { valueName } from "../../library/log-words.ts";
import { DAYS, fieldText } from "../../library/typed-fields.ts";
import { words } from "../language.ts";
import { folded, hidden, row, selectField, textField } from "./fields.ts";
import type { Content } from "./parts.ts";

const HINTS: Record<string, string> = {
  breakers: "3x25-3x32; -1x25",
  consumption: "1-100",
  voltagesKv: "22/35",
  window: "22:00-06:00",
};
const LONG = ["name", "address", "site", "label"];

function field(name: string, text: string): Content {
  const { terms, labels, language } = words();
  const [label = name, choices] = [terms.fields[name], FIELD_CHOICES[name]];
  const hint =
    name === "tariffs"
      ? labels.all
      : DAYS.includes(name)
        ? language === "sk"
          ? "d. m. rrrr"
          : "yyyy-mm-dd"
        : HINTS[name];
  return [
    hidden({ [`was.${name}`]: text }),
    choices
      ? selectField(
          `set.${name}`,
          label,
          [["", "–"], ...choices.map((each): [string, string] => [each, valueName(name, each, words())])],
          text,
        )
      : textField(`set.${name}`, label, text, { hint, className: LONG.includes(name) ? "grow" : "" }),
  ];
}

/** The fields of a fact, filled from `values`. With `isNew` they are all that its kind has. */
export function factFields(list: Correctable, values: Record<string, unknown>, isNew: boolean): Content {
  const { usual, more } = fieldsFor(list, isNew ? undefined : values);
  const textOf = (name: string): string =>
    DAYS.includes(name) ? words().day(fieldText(name, values[name])) : fieldText(name, values[name]);
  const fields = (names: string[]): Content => row(names.map((name) => field(name, textOf(name))));
  return html`${fields(usual)}${more.length > 0 && folded(words().page.more, fields(more))}`;
}
