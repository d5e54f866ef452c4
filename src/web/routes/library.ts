import type { Hono } from "hono";
import { z } from "zod";
import { EXPORT_FORMATS } from "../../../base/kinds.ts";
import { log, missing, queue, removed } from "../../library/desk.ts";
import { exportStore, formatOf, sheetOf } from "../../library/exports.ts";
import { type Entry, ingest, LARGEST_FILE, replaceWith } from "../../library/ingest.ts";
import { conflictOf } from "../../library/views.ts";
import { wordsIn } from "../../words/words.ts";
import { Held } from "../held.ts";
import { words } from "../language.ts";
import {
  download,
  downloadJson,
  filledIn,
  formOf,
  goTo,
  LARGEST_FORM,
  limitedTo,
  MOST_HELD_BYTES,
  pageOf,
  type Services,
  uploadOf,
} from "../requests.ts";
import { conflictView } from "../views/conflict.ts";
import { frame, refusal } from "../views/frame.ts";
import { libraryView } from "../views/library.ts";
import { logView, missingView, QUEUED_A_PAGE, queueView } from "../views/lists.ts";
import { link } from "../views/parts.ts";

const LARGEST_TABLE = 16 * 2 ** 20;

function addIngestRoutes(app: Hono, { session, workers }: Services): void {
  const conflicts = new Held<Entry>(MOST_HELD_BYTES);
  app.post("/ingest", limitedTo(LARGEST_FILE), async (context) => {
    let conflict: string | undefined;
    const onConflict = (entry: Entry): void => {
      conflict = conflicts.set(entry.file.sha256, entry, entry.original.bytes.length + entry.original.blocks.length);
    };
    const [result] = await ingest(
      session(true),
      [await uploadOf(context)],
      { replace: context.req.query("replace") === "1", onConflict },
      workers,
    );
    // Programs read this answer too, so it is English unless a language is asked for.
    return context.json({ ...(context.req.query("lang") ? words() : wordsIn("en")).worded(result), conflict });
  });
  app.get("/conflict", (context) => {
    const entry = conflicts.get(context.req.query("file"));
    if (!entry)
      return context.html(frame("library", words().page.notFound, undefined, refusal(words().page.fileGone)), 404);
    return context.html(conflictView(entry.decision.id, entry.file.sha256, conflictOf(session(), entry)));
  });
  app.post("/conflict", limitedTo(LARGEST_FORM), async (context) => {
    const form = await formOf(context);
    const entry = conflicts.get(form.get("file") ?? "");
    if (!entry) return context.text(words().page.fileGone, 404);
    replaceWith(session(), entry, {
      by: form.get("by") || undefined,
      reason: form.get("reason") || undefined,
      revision: form.get("revision") ?? undefined,
    });
    return goTo(context, link("/decision", { id: entry.decision.id, saved: Date.now() }));
  });
}

export function addLibraryRoutes(app: Hono, services: Services): void {
  const { session } = services;
  addIngestRoutes(app, services);
  app.get("/", (context) => context.html(libraryView(session(), filledIn(context), pageOf(context))));
  app.get("/queue", (context) => {
    if (context.req.query("download")) return downloadJson(context, "queue", queue(session()));
    const page = pageOf(context);
    return context.html(
      queueView(queue(session(), undefined, { limit: QUEUED_A_PAGE, offset: (page - 1) * QUEUED_A_PAGE }), page),
    );
  });
  app.get("/missing", (context) => context.html(missingView(missing(session()))));
  app.get("/log", (context) => context.html(logView(log(session()), removed(session()), pageOf(context))));
  app.get("/export", (context) => {
    const { q: search, ico, activity, on, review, approved, consolidated, ...rest } = filledIn(context);
    const format = formatOf({ format: rest.format }, EXPORT_FORMATS);
    const options = {
      search,
      ico,
      activity,
      on,
      review,
      format,
      approved: Boolean(approved),
      consolidated: Boolean(consolidated),
    };
    return download(
      context,
      `urso.${format}`,
      exportStore(session(), options, format.startsWith("json") ? wordsIn("en") : words()),
    );
  });
  app.post("/table", limitedTo(LARGEST_TABLE), async (context) => {
    const { data: rows } = z.array(z.array(z.string())).safeParse(await context.req.json().catch(() => null));
    const format = context.req.query("format") ?? "csv";
    return rows ? download(context, `table.${format}`, sheetOf(rows, format)) : context.text(words().page.refused, 400);
  });
}
