import { html } from "hono/html";
import type { BillInput } from "../../library/inputs.ts";
import { descriptionOf, helpOf, inputsOf } from "../../library/inputs.ts";
import type { BillForm, Needs } from "../../library/views.ts";
import { words } from "../language.ts";
import type { Content, Html } from "./parts.ts";
import { link, options } from "./parts.ts";

export type BillQuery = Partial<Record<BillInput, string>>;

const UNITS = ["kW", "kWh", "kVArh", "kVA", "kV", "W", "%"];

/** What a field offers, with a blank where it may be left out. */
function choicesOf(input: BillInput, needs: Needs): [value: string, label: string][] | undefined {
  const { kind, field } = descriptionOf(input);
  const values = (input === "variant" ? needs.variants : kind.choices)?.map(String);
  const offered = values && (field?.(needs) === "needed" ? values : ["", ...values]);
  return offered?.map((value) => [value, words().page.choices[value] ?? value]);
}

function field(input: BillInput, query: BillQuery, needs: Needs): Html {
  const { kind, [words().language]: texts } = descriptionOf(input);
  const label = kind.takes && UNITS.includes(kind.takes) ? `${texts[0]}, ${kind.takes}` : texts[0];
  const choices = choicesOf(input, needs);
  // The help of a choice only lists the codes that the command line takes.
  const hint = choices ? "" : helpOf(input, words());
  if (kind.takes === null)
    return html`<label class="check" title="${hint}"><input type="checkbox" name="${input}" ${query[input] ? "checked" : ""}> ${label}</label>`;
  const control = choices
    ? html`<select name="${input}">${options(choices, query[input])}</select>`
    : html`<input name="${input}" type="${kind.takes === "date" ? "date" : "text"}" value="${query[input]}" placeholder="${kind.example}" size="12">`;
  return html`<label title="${hint}"><span>${label}</span>${control}</label>`;
}

export function billFields(query: BillQuery, { tariffs, needs }: BillForm, meterName: string | undefined): Content {
  const { page, labels } = words();
  const choices = tariffs.map(({ code, name }): [string, string] => [
    code,
    `${code}${name && name !== code ? ` – ${name.slice(0, 48)}` : ""}`,
  ]);
  const inputsIn = (group: "needed" | "more"): BillInput[] =>
    inputsOf("invoice").filter((input) => descriptionOf(input).field?.(needs) === group);
  const fields = (inputs: BillInput[]): Html[] => inputs.map((input) => field(input, query, needs));
  const meter = meterName
    ? html`<span class="badge fine">${meterName}</span><input type="hidden" name="meter" value="${query.meter}"> <a href="${link("/bill", { ...query, meter: null })}">${page.remove}</a>`
    : html`<label class="button">${page.useMeter}<input type="file" id="meter" class="unseen"></label>`;
  return html`<form id="bill" action="/bill" class="card">
    <input type="hidden" name="decision" value="${query.decision}">
    <div class="fields">
      ${choices.length > 0 && html`<label><span>${labels.tariff}</span><select name="tariff" data-reloads>${options(choices, query.tariff)}</select></label>`}
      ${fields(["from", "to"])}
    </div>
    <div class="fields">${fields(inputsIn("needed"))}</div>
    <details ${inputsIn("more").some((input) => query[input]) ? "open" : ""}><summary>${page.more}</summary><div class="fields">${fields(inputsIn("more"))}</div></details>
    <div class="fields"><button class="primary" name="rate" value="1">${page.rate}</button>${meter}<span id="meter-status" role="status" data-reading="${page.reading}"></span></div>
  </form>`;
}
