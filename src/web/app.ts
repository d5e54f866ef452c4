import { readFile } from "node:fs/promises";
import { type Context, Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { messageOf, UrsoError } from "../../base/errors.ts";
import type { Language } from "../../base/kinds.ts";
import { correctAsTyped } from "../library/corrections.ts";
import { audit, auditPart } from "../library/history.ts";
import { hashOf, ingest, LARGEST_FILE, type Workers } from "../library/ingest.ts";
import { hasPages, type PagePictures } from "../library/page-pictures.ts";
import { count, show } from "../library/queries.ts";
import type { Session } from "../library/session.ts";
import { chainOverview, originalFile, originalText } from "../library/views.ts";
import { wording } from "../library/wordings.ts";
import { packagePath } from "../package.ts";
import { wordsIn } from "../words/words.ts";
import { chooseLanguage } from "./choose-language.ts";
import { sameSiteOnly, strictHeaders } from "./guards.ts";
import { words } from "./language.ts";
import { billView, type Upload } from "./views/bill.ts";
import { chainView } from "./views/chain.ts";
import { auditContent } from "./views/changes.ts";
import { decisionView, marksOf } from "./views/decision.ts";
import { diffView } from "./views/diff.ts";
import { frame, refusal } from "./views/frame.ts";
import { libraryView } from "./views/library.ts";
import { pdfOriginal, textOriginal } from "./views/original.ts";
import { type Html, link, pager } from "./views/parts.ts";
import { wordingContent } from "./views/wording.ts";

export interface Services {
  host: string;
  language: Language | undefined;
  /** The store. It is made only when something is to be written. */
  session(forWriting?: boolean): Session;
  workers: Workers;
  pagePictures: PagePictures;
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
    onError: (context) => context.text(words().page.tooLarge(maxSize), 413),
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

function addDecisionRoutes(app: Hono, { session, pagePictures }: Services): void {
  const decisionPage = async (number: string, error?: string): Promise<Html> => {
    const decision = show(session(), number);
    const { id, file } = decision;
    const original = hasPages(file.format)
      ? pdfOriginal(id, await pagePictures.sizes(session(), id), marksOf(decision))
      : textOriginal(originalText(session(), id), marksOf(decision));
    return decisionView(decision, original, error);
  };
  app.get("/decision", async (context) => context.html(await decisionPage(idOf(context))));
  app.get("/page.png", async (context) =>
    context.body(new Uint8Array(await pagePictures.picture(session(), idOf(context), pageOf(context))), 200, {
      "content-type": "image/png",
    }),
  );
  app.get("/original", (context) => {
    const file = originalFile(session(), idOf(context));
    const name = encodeURIComponent(file.name).replace(/['()*]/g, "_");
    return context.body(new Uint8Array(file.bytes), 200, {
      "content-type": "application/octet-stream",
      "content-disposition": `attachment; filename*=UTF-8''${name}`,
    });
  });
  app.post("/corrections", limitedTo(LARGEST_FORM), async (context) => {
    const form = new URLSearchParams(await context.req.text());
    const get = (name: string): string => form.get(name) ?? "";
    const action = get("action");
    const names =
      action === "add" ? ["value", "component", "unit", "band", "tariffs"] : action === "correct" ? ["value"] : [];
    try {
      const fields = names.map((name): [string, string] => [name === "value" ? get("field") : name, get(name)]);
      correctAsTyped(session(), {
        decision: get("decision"),
        place: get("place"),
        ...(action === "state" ? { action: "add", rules: [get("rule")] } : { action }),
        fields,
        reason: get("reason"),
      });
    } catch (error) {
      if (error instanceof UrsoError)
        return context.html(await decisionPage(get("decision"), words().say(error.reason)), 400);
      throw error;
    }
    return context.redirect(
      `${link("/decision", { id: get("decision"), saved: Date.now() })}#${encodeURI(get("next") || get("place"))}`,
      303,
    );
  });
}

export function createApp(services: Services): Hono {
  const { session, workers } = services;
  const uploads = new Map<string, Upload>();
  const app = new Hono().use(strictHeaders, chooseLanguage(services.language), sameSiteOnly(services.host));
  addAssets(app);
  addDecisionRoutes(app, services);

  app.get("/", (context) => context.html(libraryView(session(), context.req.query("q"), pageOf(context))));
  app.post("/ingest", limitedTo(LARGEST_FILE), async (context) => {
    const [result] = await ingest(
      session(true),
      [await uploadOf(context)],
      { replace: context.req.query("replace") === "1" },
      workers,
    );
    // Programs read this answer too, so it is English unless a language is asked for.
    return context.json((context.req.query("lang") ? words() : wordsIn("en")).worded(result));
  });
  app.get("/chain", (context) =>
    context.html(chainView(chainOverview(session(), idOf(context)), idOf(context), context.req.query())),
  );
  app.get("/diff", async (context) => context.html(await diffView(session(), context.req.query())));
  app.get("/wording", (context) => {
    const [id, { on = "" }] = [idOf(context), context.req.query()];
    const text = words().worded(wording(session(), { decision: id, on }));
    const title = words().page.consolidatedWording(text.on);
    return context.html(frame("chain", title, id, wordingContent(text, title, text.warnings)));
  });
  app.get("/audit", (context) => {
    const [id, page, { page: say, worded }] = [idOf(context), pageOf(context), words()];
    const pages = id ? 1 : Math.ceil(count(session()) / AUDITED_A_PAGE);
    const findings = id
      ? audit(session(), id)
      : auditPart(session(), { limit: AUDITED_A_PAGE, offset: (page - 1) * AUDITED_A_PAGE });
    const title = id ? say.auditOfChain(id) : pages > 1 ? say.auditInParts(AUDITED_A_PAGE) : say.auditOfStore;
    return context.html(
      frame("audit", say.audit, id || undefined, [
        auditContent(worded(findings), title, true),
        pager("/audit", {}, page, pages),
      ]),
    );
  });
  app.get("/bill", async (context) => context.html(await billView(session(), context.req.query(), uploads)));
  app.post("/meter", limitedTo(LARGEST_FILE), async (context) => {
    const upload = await uploadOf(context);
    const key = hashOf(upload.bytes).slice(0, 20);
    for (const old of [...uploads.keys()].slice(0, 1 - MOST_UPLOADS)) uploads.delete(old);
    uploads.set(key, upload);
    return context.json({ key });
  });

  app.notFound((context) =>
    context.html(frame("library", words().page.notFound, undefined, refusal(words().page.noSuchPage)), 404),
  );
  app.onError((error, context) => {
    const status =
      !(error instanceof UrsoError) || error.code === "store" ? 500 : error.code === "not-found" ? 404 : 400;
    const cause = error instanceof UrsoError ? words().say(error.reason) : messageOf(error);
    return context.req.method === "POST"
      ? context.text(cause, status)
      : context.html(frame("library", words().page.refused, undefined, refusal(cause)), status);
  });
  return app;
}
