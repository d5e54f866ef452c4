import { html } from "hono/html";
import { endOfMonth } from "../../../base/period.ts";
import type { BillInput } from "../../library/inputs.ts";
import { descriptionOf, helpOf, inputsOf, labelOf } from "../../library/inputs.ts";
import { valueName } from "../../library/log-words.ts";
import type { BillForm, suppliersOn } from "../../library/views.ts";
import { words } from "../language.ts";
import type { Upload } from "../requests.ts";
import { type Choices, checkField, fileField, folded, hidden, row, selectField, textField } from "./fields.ts";
import type { Content, Html } from "./parts.ts";
import { link } from "./parts.ts";

// The form is drawn from the description of inputs, so a new input appears in it by itself.

export const FILE_INPUTS = ["meter", "point", "spot", "rates"] as const;
/** These choose the chain, on the page before the form. */
export const SELECTORS = ["ico", "entity", "activity", "site"] as const;
const PLACED: string[] = ["decision", "tariff", "from", "to", ...SELECTORS, ...FILE_INPUTS];

export type BillQuery = Partial<Record<BillInput | "rates", string>>;

export interface Filled {
  query: BillQuery;
  form: BillForm;
  /** What a loaded point's file says that no field shows. */
  rest: Record<string, unknown>;
  files: Partial<Record<(typeof FILE_INPUTS)[number], Upload[]>>;
}

/** A first tariff and month, unless a file has its own. */
export const usualQuery = ({ tariff, firstDay }: BillForm, given: BillQuery, rest: Filled["rest"]): BillQuery => ({
  ...(!rest.tariff && !rest.contract && { tariff }),
  ...(!given.meter && !rest.meter && !rest.readings && { from: firstDay, to: endOfMonth(firstDay) }),
  ...given,
});

export const choiceName = (input: BillInput, value: string): string =>
  words().page.choices[value] ?? valueName(input, value, words());

/** `offered` takes the place of the input's own choices. */
export function inputField(input: BillInput, value: string | undefined, offered?: Choices, className?: string): Html {
  const [{ kind }, label] = [descriptionOf(input), labelOf(input, words())];
  const choices =
    offered ?? kind.choices?.map((each): [string, string] => [String(each), choiceName(input, String(each))]);
  if (kind.takes === null) return checkField(input, label, Boolean(value), { help: helpOf(input, words()) });
  if (!choices)
    return textField(input, label, value, {
      hint: kind.example,
      help: helpOf(input, words()),
      type: kind.takes === "date" ? "date" : undefined,
    });
  // A value from a link or a point's file stays, though it is not among those on offer.
  const isOffered = !value || choices.some((each) => [each].flat()[0] === value);
  return selectField(input, label, [["", "–"], ...choices, ...(isOffered ? [] : [value])], value, className);
}

function fileControl(name: (typeof FILE_INPUTS)[number], label: string, { query, files }: Filled): Html {
  const own = files[name] ?? [];
  if (own.length === 0) return fileField(name, label);
  return html`<span>${own.map((file) => html`<span class="badge fine">${file.name}</span> `)}${hidden({ [name]: query[name] })}<a href="${link("/bill", { ...query, [name]: null })}">${words().page.remove}</a></span>`;
}

export function billFields(filled: Filled, suppliers: ReturnType<typeof suppliersOn>): Content {
  const [
    {
      query,
      form: { tariffs, needs, members },
      rest,
    },
    { page },
  ] = [filled, words()];
  const offers: Partial<Record<BillInput, Choices>> = {
    tariff: tariffs.map(({ code, name }) => [code, `${code}${name && name !== code ? ` – ${name.slice(0, 48)}` : ""}`]),
    variant: needs.variants.length > 0 ? needs.variants.map((each) => [each, choiceName("variant", each)]) : undefined,
    supply: suppliers.map(({ decision, name }) => [decision, [name, decision].filter(Boolean).join(" – ")]),
    supplyTariff: suppliers.find(({ decision }) => decision === query.supply)?.tariffs,
    against: members,
  };
  const fields = (inputs: BillInput[]): Html[] =>
    inputs.map((input) =>
      inputField(input, query[input], offers[input], input === "tariff" || input === "supply" ? "redraws" : ""),
    );
  const inputsIn = (group: "needed" | "more" | false): BillInput[] =>
    inputsOf("invoice").filter(
      (input) => !PLACED.includes(input) && (descriptionOf(input).field?.(needs) ?? false) === group,
    );
  const group = (title: string, inputs: BillInput[], more: Content = null, isOpen = false): Html =>
    folded(title, row(fields(inputs), more), isOpen || inputs.some((input) => query[input]));
  const files = [
    fileControl("spot", `${labelOf("spot", words())}…`, filled),
    fileControl("rates", `${page.controls.rates}…`, filled),
  ];
  const beside = Object.keys(rest).filter((name) => name !== "$schema" && name !== "name");
  return html`<form id="bill" action="/bill" class="card">
    ${hidden({ decision: query.decision })}
    ${row(fields(["tariff", "from", "to"]))}${row(fields(inputsIn("needed")))}
    ${group(page.more, inputsIn("more"))}
    ${group(
      page.comparing,
      inputsOf("comparison").filter((input) => descriptionOf(input).only),
    )}
    ${group(page.otherInputs, inputsIn(false), files, Boolean(query.spot ?? query.rates))}
    ${beside.length > 0 && html`<p class="muted">${page.fromPointFile}</p>`}
    ${row(
      html`<button class="primary" name="rate" value="1">${page.rate}</button>`,
      fileControl("meter", page.useMeter, filled),
      fileControl("point", page.loadPoint, filled),
      html`<button formaction="/point" name="download" value="json">${page.savePoint}</button><span class="upload-status" role="status"></span>`,
    )}
  </form>`;
}
