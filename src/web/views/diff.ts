import { html } from "hono/html";
import { UrsoError } from "../../../base/errors.ts";
import type { Message } from "../../../base/message.ts";
import { type Cost, cost } from "../../library/costs.ts";
import { type Diff, diff } from "../../library/history.ts";
import { descriptionOf, labelOf } from "../../library/inputs.ts";
import type { Session } from "../../library/session.ts";
import { words } from "../language.ts";
import { diffContent } from "./changes.ts";
import { textField } from "./fields.ts";
import { frame, refusal } from "./frame.ts";
import { downloads, type Html } from "./parts.ts";

const LOAD_FIELDS = ["tariff", "breaker", "rk", "kwh", "vt", "nt"] as const;

interface Asked {
  changes: Diff & { cost?: Cost };
  /** Why the load could not be costed. */
  refused: Message | null;
}

/** What changed between two decisions, and what that costs a year's load. */
export async function diffAsked(session: Session, asked: Record<string, string>): Promise<Asked> {
  const { a = "", b } = asked;
  const query = b ? { before: a, after: b } : { after: a };
  const changes = diff(session, query);
  const load = Object.fromEntries(LOAD_FIELDS.flatMap((name) => (asked[name]?.trim() ? [[name, asked[name]]] : [])));
  if (Object.keys(load).length === 0) return { changes, refused: null };
  try {
    return { changes: { ...changes, cost: await cost(session, query, load) }, refused: null };
  } catch (error) {
    if (error instanceof UrsoError) return { changes, refused: error.reason };
    throw error;
  }
}

export function diffView({ changes, refused }: Asked, asked: Record<string, string>): Html {
  const [{ a, b }, { page, say, worded }] = [asked, words()];
  const fields = LOAD_FIELDS.map((name) =>
    textField(name, labelOf(name, words()), asked[name], { hint: descriptionOf(name).kind.example }),
  );
  const form = html`<form action="/diff" class="card fields"><input type="hidden" name="a" value="${a}"><input type="hidden" name="b" value="${b}">${fields}<button>${page.costForAYear}</button></form>`;
  const shown = worded(changes);
  const asking = changes.basis === "stored" && [form, refused && refusal(say(refused))];
  return frame("chain", `${shown.before} → ${shown.after}`, shown.after, [
    downloads("/diff", asked, ["html"]),
    diffContent(shown, true, asking),
  ]);
}
