import { html } from "hono/html";
import type { conflictOf, Side } from "../../library/views.ts";
import { words } from "../language.ts";
import { changeForm, nameField, row, textField } from "./fields.ts";
import { frame } from "./frame.ts";
import { markOf } from "./marks.ts";
import { textOriginal } from "./original.ts";
import { type Html, link, list, section } from "./parts.ts";

const sideOf = (title: string, { fileName, text, differing }: Side): Html =>
  html`<div><h2>${title}: ${fileName}</h2><div class="side" tabindex="0" role="region" aria-label="${title}">${textOriginal(
    text,
    differing.map((source) => markOf(source, true)),
  )}</div></div>`;

/** Two files for one decision, side by side. */
export function conflictView(
  id: string,
  file: string,
  { revision, differences, stored, offered }: ReturnType<typeof conflictOf>,
): Html {
  const { page, worded } = words();
  const choose = row(
    html`<a class="button" href="${link("/decision", { id })}">${page.keepStored}</a>`,
    textField("reason", page.reason, "", { className: "grow" }),
    nameField(),
    html`<button class="primary">${page.controls.replace}</button>`,
  );
  return frame("library", page.conflictOf(id), id, [
    html`<h1>${page.conflictOf(id)}</h1>`,
    section(page.differences, list(worded(differences))),
    html`<div class="card">${changeForm("/conflict", { file, revision }, [choose, html`<p class="muted">${page.replacingEffects}</p>`])}</div>`,
    html`<div class="sides">${sideOf(page.storedFile, stored)}${sideOf(page.offeredFile, offered)}</div>`,
  ]);
}
