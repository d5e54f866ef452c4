import type { Hono } from "hono";
import { UrsoError } from "../../../base/errors.ts";
import { verbatim } from "../../../base/message.ts";
import {
  approve,
  type CorrectionRequest,
  correct,
  correctionOf,
  type DocumentRequest,
  remove,
} from "../../library/corrections.ts";
import { queue } from "../../library/desk.ts";
import { hasPages } from "../../library/page-pictures.ts";
import { atPlace, sentences } from "../../library/places.ts";
import { preview } from "../../library/preview.ts";
import { show } from "../../library/queries.ts";
import { ruleOfForm } from "../../library/rule-form.ts";
import { originalFile, originalText } from "../../library/views.ts";
import { words } from "../language.ts";
import {
  download,
  downloadJson,
  formOf,
  goTo,
  idOf,
  isScripted,
  LARGEST_FORM,
  limitedTo,
  pageOf,
  type Services,
} from "../requests.ts";
import { decisionView } from "../views/decision.ts";
import { marksOf } from "../views/marks.ts";
import { textOriginal } from "../views/original.ts";
import { pagedOriginal } from "../views/paged-original.ts";
import { type Html, link } from "../views/parts.ts";
import { placePanel } from "../views/place.ts";
import { previewContent } from "../views/preview.ts";
import { RULE_PREFIXES } from "../views/rule-form.ts";

/** The fields that were changed. A form without `set.` fields is the released one, which names a few outright. */
function fieldsOf(form: URLSearchParams, action: string): [name: string, text: string][] {
  if (action !== "add" && action !== "correct") return [];
  const set = [...form]
    .filter(([name]) => name.startsWith("set."))
    .map(([name, text]): [string, string] => [name.slice("set.".length), text]);
  const released = action === "add" ? ["value", "component", "unit", "band", "tariffs"] : ["value"];
  if (set.length === 0)
    return released.map((name) => [name === "value" ? (form.get("field") ?? "") : name, form.get(name) ?? ""]);
  const changed = set.filter(
    ([name, text]) => text.trim() !== (action === "add" ? "" : form.get(`was.${name}`)) || form.has("everyField"),
  );
  if (changed.length === 0) throw new UrsoError("invalid-input", verbatim(words().desk.changeAField));
  return changed;
}

function rulesOf(form: URLSearchParams): CorrectionRequest["rules"] {
  const stated = RULE_PREFIXES.map((prefix) => ruleOfForm((name) => form.getAll(prefix + name))).filter(
    (rule) => rule !== null,
  );
  const rules = [...stated, ...form.getAll("rule").filter((text) => text.trim() !== "")];
  if (rules.length === 0) throw new UrsoError("invalid-input", verbatim(words().desk.stateOrDismiss));
  return rules;
}

function documentRequestOf(form: URLSearchParams): DocumentRequest {
  const get = (name: string): string | undefined => form.get(name) || undefined;
  return {
    decision: get("decision") ?? "",
    by: get("by"),
    reason: get("reason"),
    revision: get("revision"),
    undo: form.has("undo"),
  };
}

function requestOf(form: URLSearchParams): CorrectionRequest {
  const [action, { decision, by, reason = "", revision }] = [form.get("action") ?? "", documentRequestOf(form)];
  return correctionOf({
    ...{ decision, by, reason, revision, place: form.get("place") ?? "", list: form.get("list") || undefined },
    ...(action === "state" ? { action: "add", rules: rulesOf(form) } : { action }),
    fields: fieldsOf(form, action),
  });
}

const savedAt = (id: string, place = ""): string =>
  `${link("/decision", { id, saved: Date.now() })}${place && `#${encodeURI(place)}`}`;

export function addDecisionRoutes(app: Hono, { session, pagePictures }: Services): void {
  const decisionPage = async (number: string, notice: { error?: string; isSaved?: boolean }): Promise<Html> => {
    const decision = show(session(), number);
    const { id, file } = decision;
    const [text, all, open] = [originalText(session(), id), sentences(session(), id), queue(session(), id)];
    const marks = marksOf(decision, all);
    const original = hasPages(file.format)
      ? pagedOriginal(id, await pagePictures.sizes(session(), id), text, marks)
      : textOriginal(text, marks);
    return decisionView(decision, { original, sentences: all, open: open.items, ...notice });
  };
  app.get("/decision", async (context) =>
    context.req.query("download")
      ? downloadJson(context, idOf(context), show(session(), idOf(context)))
      : context.html(await decisionPage(idOf(context), { isSaved: context.req.query("saved") !== undefined })),
  );
  app.get("/place", (context) => {
    const { place = "", add } = context.req.query();
    // The revision is taken first, so it is never newer than what the form shows.
    const { revision } = show(session(), idOf(context));
    return context.html(placePanel(atPlace(session(), idOf(context), place), revision, add));
  });
  app.get("/page.png", async (context) => {
    const picture = await pagePictures.picture(
      session(),
      idOf(context),
      pageOf(context),
      context.req.query("large") !== undefined,
    );
    return context.body(new Uint8Array(picture), 200, { "content-type": "image/png" });
  });
  app.get("/original", (context) => {
    const { name, bytes } = originalFile(session(), idOf(context));
    return download(context, name, [bytes]);
  });
  app.post("/corrections", limitedTo(LARGEST_FORM), async (context) => {
    const form = await formOf(context);
    try {
      const { document, place, action, list } = correct(session(), requestOf(form));
      const next = action === "undo" ? form.get("place") : action === "reopen" ? place : form.get("next") || place;
      return goTo(context, savedAt(list === "sentences" ? (form.get("decision") ?? "") : document, next ?? ""));
    } catch (error) {
      if (!(error instanceof UrsoError) || isScripted(context)) throw error;
      return context.html(await decisionPage(form.get("decision") ?? "", { error: words().say(error.reason) }), 400);
    }
  });
  app.post("/preview", limitedTo(LARGEST_FORM), async (context) =>
    context.html(previewContent(preview(session(), requestOf(await formOf(context))))),
  );
  app.post("/approval", limitedTo(LARGEST_FORM), async (context) =>
    goTo(context, savedAt(approve(session(), documentRequestOf(await formOf(context))).document)),
  );
  app.post("/removal", limitedTo(LARGEST_FORM), async (context) => {
    const { action, document } = remove(session(), documentRequestOf(await formOf(context)));
    return goTo(context, action === "restore" ? savedAt(document) : "/log");
  });
}
