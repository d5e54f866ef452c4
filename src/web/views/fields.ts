import { html } from "hono/html";
import { words } from "../language.ts";
import { type Content, type Html, options } from "./parts.ts";

// The controls that forms are made of.

export type Choices = (string | [value: string, label: string])[];

interface Look {
  hint?: string;
  help?: string;
  type?: "date";
  className?: string;
  isRequired?: boolean;
}

export const hidden = (values: Record<string, string | null | undefined>): Content =>
  Object.entries(values).map(
    ([name, value]) => typeof value === "string" && html`<input type="hidden" name="${name}" value="${value}">`,
  );

export const textField = (
  name: string,
  label: string,
  value?: string,
  { hint, help, type, className, isRequired }: Look = {},
): Html =>
  html`<label class="${className}" title="${help}"><span>${label}</span><input name="${name}" type="${type ?? "text"}" value="${value}" placeholder="${hint}" size="11" autocomplete="off" ${isRequired && "required"}></label>`;

export const selectField = (name: string, label: string, choices: Choices, value?: string, className = ""): Html =>
  html`<label class="${className}"><span>${label}</span><select name="${name}">${options(choices, value)}</select></label>`;

export const checkField = (
  name: string,
  label: string,
  isChecked: boolean,
  { value = "on", help }: { value?: string; help?: string } = {},
): Html =>
  html`<label class="check" title="${help}"><input type="checkbox" name="${name}" value="${value}" ${isChecked && "checked"}> ${label}</label>`;

/** The page's script uploads what is chosen, and puts its key in the query under `name`. */
export const fileField = (name: string, label: string): Html =>
  html`<label class="button">${label}<input type="file" id="${name}" data-upload="${name}" multiple class="unseen"></label>`;

export const nameField = (): Html => textField("by", words().page.controls.by, "", { isRequired: true });

/** Why and who, as the log wants them. */
export const noteFields = (): Content => [
  textField("reason", words().page.reason, "", { isRequired: true, className: "grow" }),
  nameField(),
];

/** A form that changes the store. Its refusal appears in it, and leaves what was typed. */
export const changeForm = (
  action: string,
  values: Record<string, string | null | undefined>,
  content: Content,
  id?: string,
): Html =>
  html`<form method="post" action="${action}" ${id && html`id="${id}"`}>${hidden(values)}${content}<p class="refusal" role="alert" hidden></p></form>`;

export const folded = (summary: Content, content: Content, isOpen = false): Html =>
  html`<details ${isOpen && "open"}><summary>${summary}</summary>${content}</details>`;

export const row = (...content: Content[]): Html => html`<div class="fields">${content}</div>`;
