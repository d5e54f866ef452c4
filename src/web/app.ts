import { readFile } from "node:fs/promises";
import { type Context, Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { messageOf, UrsoError } from "../../schemas/errors.ts";
import type { ExportedDecision } from "../../schemas/export.ts";
import { audit, auditDocuments } from "../audit/audit.ts";
import { typedChoice } from "../billing/typed.ts";
import { correct } from "../corrections/correct.ts";
import { typedFields } from "../corrections/typed-fields.ts";
import { diffDecisions } from "../diff/diff.ts";
import { exportedDecision } from "../export/records.ts";
import { ingest } from "../ingest/ingest.ts";
import { hashOf } from "../ingest/prepare.ts";
import type { Workers } from "../ingest/workers.ts";
import { packagePath } from "../package.ts";
import { LIMITS } from "../read/limits.ts";
import type { Archive } from "../store/archive.ts";
import { findDecision, findTimeline } from "../timeline/find.ts";
import { sameSiteOnly, strictHeaders } from "./guards.ts";
import type { PdfPages } from "./pdf-pages.ts";
import { billView, type Upload } from "./views/bill.ts";
import { chainView } from "./views/chain.ts";
import { auditContent, diffContent } from "./views/changes.ts";
import { decisionView, marksOf } from "./views/decision.ts";
import { frame, refusal } from "./views/frame.ts";
import { libraryView } from "./views/library.ts";
import { pdfOriginal, textOriginal } from "./views/original.ts";
import { type Html, link, pager } from "./views/parts.ts";

export interface Services {
  host: string;
  /** The store. It is made only when something is to be written. */
  archive(forWriting?: boolean): Archive;
  workers: Workers;
  pdfPages: PdfPages;
}

const AUDITED_A_PAGE = 200;
const MOST_UPLOADS = 4;
const LARGEST_FORM = 65_536;

const pageOf = (context: Context): number =>
  Math.min(1e6, Math.max(1, Number.parseInt(context.req.query("page") ?? "", 10) || 1));
const idOf = (context: Context): string => context.req.query("id") ?? "";
const limitedTo = (maxSize: number) =>
  bodyLimit({
    maxSize,
    onError: (context) => context.text(`It is larger than the limit of ${maxSize.toLocaleString("en")} bytes.`, 413),
  });
const uploadOf = async (context: Context): Promise<Upload> => ({
  name: context.req.query("name") || "upload",
  bytes: new Uint8Array(await context.req.arrayBuffer()),
});

function addAssets(app: Hono): void {
  const send = async (context: Context, path: string, type: string): Promise<Response> =>
    context.body(await readFile(packagePath(path), "utf8"), 200, { "content-type": `${type}; charset=utf-8` });
  app.get("/review.css", (context) => send(context, "assets/review.css", "text/css"));
  app.get("/icon.svg", (context) => send(context, "assets/icon.svg", "image/svg+xml"));
  app.get("/client/:name{(?:main|library|review|bill)\\.js}", (context) =>
    send(context, `dist/client/${context.req.param("name")}`, "text/javascript"),
  );
}

function addDecisionRoutes(app: Hono, { archive, pdfPages }: Services): void {
  const decisionPage = async (number: string, error?: string): Promise<Html> => {
    const decision = exportedDecision(archive(), findDecision(archive(), number).id) as ExportedDecision;
    const { id, file } = decision;
    const original =
      file.format === "pdf"
        ? pdfOriginal(id, await pdfPages.sizes(archive(), id), marksOf(decision))
        : textOriginal(archive().document(id).blocks, marksOf(decision));
    return decisionView(decision, original, error);
  };
  app.get("/decision", async (context) => context.html(await decisionPage(idOf(context))));
  app.get("/page.png", async (context) =>
    context.body(new Uint8Array(await pdfPages.picture(archive(), idOf(context), pageOf(context))), 200, {
      "content-type": "image/png",
    }),
  );
  app.get("/original", (context) => {
    const bytes = new Uint8Array(archive().originalBytes(idOf(context)));
    const name = encodeURIComponent(archive().listing(idOf(context))?.fileName ?? "").replace(/['()*]/g, "_");
    return context.body(bytes, 200, {
      "content-type": "application/octet-stream",
      "content-disposition": `attachment; filename*=UTF-8''${name}`,
    });
  });
  app.post("/corrections", limitedTo(LARGEST_FORM), async (context) => {
    const form = new URLSearchParams(await context.req.text());
    const get = (name: string): string => form.get(name) ?? "";
    const action = typedChoice("the action", get("action"), ["confirm", "correct", "add", "dismiss"]);
    const names =
      action === "add" ? ["value", "component", "unit", "band", "tariffs"] : action === "correct" ? ["value"] : [];
    try {
      const fields = typedFields(names.map((name) => [name === "value" ? get("field") : name, get(name)]));
      correct(archive(), { decision: get("decision"), place: get("place"), action, fields, reason: get("reason") });
    } catch (error) {
      if (error instanceof UrsoError) return context.html(await decisionPage(get("decision"), error.message), 400);
      throw error;
    }
    return context.redirect(
      `${link("/decision", { id: get("decision"), saved: Date.now() })}#${encodeURI(get("next") || get("place"))}`,
      303,
    );
  });
}

export function createApp(services: Services): Hono {
  const { archive, workers } = services;
  const uploads = new Map<string, Upload>();
  const app = new Hono().use(strictHeaders, sameSiteOnly(services.host));
  addAssets(app);
  addDecisionRoutes(app, services);

  app.get("/", (context) => context.html(libraryView(archive(), context.req.query("q"), pageOf(context))));
  app.post("/ingest", limitedTo(LIMITS.fileBytes.most), async (context) => {
    const [result] = await ingest(
      archive(true),
      [await uploadOf(context)],
      { replace: context.req.query("replace") === "1" },
      workers,
    );
    return context.json(result);
  });
  app.get("/chain", (context) =>
    context.html(chainView(findTimeline(archive(), { decision: idOf(context) }), idOf(context), context.req.query())),
  );
  app.get("/diff", (context) => {
    const { a = "", b } = context.req.query();
    const diff = diffDecisions(archive(), a, b);
    return context.html(frame("chain", `${diff.before} → ${diff.after}`, diff.after, diffContent(diff, true)));
  });
  app.get("/audit", (context) => {
    const [id, page, ids] = [idOf(context), pageOf(context), archive().ids()];
    const pages = id ? 1 : Math.ceil(ids.length / AUDITED_A_PAGE);
    const findings = id
      ? audit(archive(), id)
      : auditDocuments(archive(), ids.slice((page - 1) * AUDITED_A_PAGE, page * AUDITED_A_PAGE));
    const scope = id ? `the chain of ${id}` : pages > 1 ? `${AUDITED_A_PAGE} documents at a time` : "the store";
    return context.html(
      frame("audit", "Audit", id || undefined, [auditContent(findings, scope, true), pager("/audit", {}, page, pages)]),
    );
  });
  app.get("/bill", async (context) => context.html(await billView(archive(), context.req.query(), uploads)));
  app.post("/meter", limitedTo(LIMITS.fileBytes.most), async (context) => {
    const upload = await uploadOf(context);
    const key = hashOf(upload.bytes).slice(0, 20);
    for (const old of [...uploads.keys()].slice(0, 1 - MOST_UPLOADS)) uploads.delete(old);
    uploads.set(key, upload);
    return context.json({ key });
  });

  app.notFound((context) =>
    context.html(frame("library", "Not found", undefined, refusal("There is no such page.")), 404),
  );
  app.onError((error, context) => {
    const status =
      !(error instanceof UrsoError) || error.code === "store" ? 500 : error.code === "not-found" ? 404 : 400;
    return context.req.method === "POST"
      ? context.text(messageOf(error), status)
      : context.html(frame("library", "Refused", undefined, refusal(messageOf(error))), status);
  });
  return app;
}
