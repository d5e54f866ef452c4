import { html } from "hono/html";
import { UrsoError } from "../../../base/errors.ts";
import { cost } from "../../library/costs.ts";
import { diff } from "../../library/history.ts";
import { descriptionOf } from "../../library/inputs.ts";
import type { Session } from "../../library/session.ts";
import { words } from "../language.ts";
import { diffContent } from "./changes.ts";
import { frame, refusal } from "./frame.ts";
import type { Html } from "./parts.ts";

const LOAD_FIELDS = ["tariff", "breaker", "rk", "kwh", "vt", "nt"] as const;

/** What changed between two decisions, and what that costs a year's load. */
export async function diffView(session: Session, asked: Record<string, string>): Promise<Html> {
  const { a = "", b } = asked;
  const [query, { page, language, say, worded }] = [b ? { before: a, after: b } : { after: a }, words()];
  const changes = diff(session, query);
  const load = Object.fromEntries(LOAD_FIELDS.flatMap((name) => (asked[name]?.trim() ? [[name, asked[name]]] : [])));
  const outcome =
    Object.keys(load).length > 0 &&
    (await cost(session, query, load).catch((error) => (error instanceof UrsoError ? error : Promise.reject(error))));
  const fields = LOAD_FIELDS.map((name) => {
    const { kind, [language]: texts } = descriptionOf(name);
    return html`<label><span>${texts[0]}${kind.takes?.startsWith("k") && `, ${kind.takes}`}</span><input name="${name}" value="${asked[name]}" placeholder="${kind.example}" size="8"></label>`;
  });
  const form = html`<form action="/diff" class="card fields"><input type="hidden" name="a" value="${a}"><input type="hidden" name="b" value="${b}">${fields}<button>${page.costForAYear}</button></form>`;
  const shown = worded({ ...changes, ...(outcome && !(outcome instanceof UrsoError) && { cost: outcome }) });
  const asking = changes.basis === "stored" && [form, outcome instanceof UrsoError && refusal(say(outcome.reason))];
  return frame("chain", `${shown.before} → ${shown.after}`, shown.after, diffContent(shown, true, asking));
}
