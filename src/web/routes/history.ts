import type { Hono } from "hono";
import { audit, auditPart } from "../../library/history.ts";
import { count } from "../../library/queries.ts";
import { chainOverview } from "../../library/views.ts";
import { wording } from "../../library/wordings.ts";
import { words } from "../language.ts";
import { auditReport, diffReport, wordingReport } from "../reports.ts";
import { download, idOf, pageOf, type Services } from "../requests.ts";
import { chainView } from "../views/chain.ts";
import { auditContent } from "../views/changes.ts";
import { diffAsked, diffView } from "../views/diff.ts";
import { frame } from "../views/frame.ts";
import { downloads, pager } from "../views/parts.ts";
import { wordingContent } from "../views/wording.ts";

const AUDITED_A_PAGE = 200;

export function addHistoryRoutes(app: Hono, { session }: Services): void {
  app.get("/chain", (context) =>
    context.html(chainView(chainOverview(session(), idOf(context)), idOf(context), context.req.query())),
  );
  app.get("/diff", async (context) => {
    const asked = await diffAsked(session(), context.req.query());
    return context.req.query("download")
      ? download(context, "diff.html", [await diffReport(asked.changes, words().language)])
      : context.html(diffView(asked, context.req.query()));
  });
  app.get("/wording", async (context) => {
    const [id, { on = "" }] = [idOf(context), context.req.query()];
    const text = words().worded(wording(session(), { decision: id, on }));
    if (context.req.query("download"))
      return download(context, `${id} ${text.on}.html`, [await wordingReport(text, text.warnings, words().language)]);
    const title = words().page.consolidatedWording(text.on);
    return context.html(
      frame("chain", title, id, [
        downloads("/wording", { id, on }, ["html"]),
        wordingContent(text, title, text.warnings),
      ]),
    );
  });
  app.get("/audit", async (context) => {
    const [id, page, { page: say, worded, language }] = [idOf(context), pageOf(context), words()];
    if (context.req.query("download"))
      return download(context, "audit.html", [await auditReport(audit(session(), id), id, language)]);
    const pages = id ? 1 : Math.ceil(count(session()) / AUDITED_A_PAGE);
    const findings = id
      ? audit(session(), id)
      : auditPart(session(), { limit: AUDITED_A_PAGE, offset: (page - 1) * AUDITED_A_PAGE });
    const title = id ? say.auditOfChain(id) : pages > 1 ? say.auditInParts(AUDITED_A_PAGE) : say.auditOfStore;
    return context.html(
      frame("audit", say.audit, id || undefined, [
        downloads("/audit", { id }, ["html"]),
        auditContent(worded(findings), title, true),
        pager("/audit", {}, page, pages),
      ]),
    );
  });
}
