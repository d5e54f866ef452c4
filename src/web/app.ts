import { readFile } from "node:fs/promises";
import { type Context, Hono } from "hono";
import { messageOf, UrsoError } from "../../base/errors.ts";
import { packagePath } from "../package.ts";
import { chooseLanguage } from "./choose-language.ts";
import { sameSiteOnly, strictHeaders } from "./guards.ts";
import { words } from "./language.ts";
import type { Services } from "./requests.ts";
import { addBillRoutes } from "./routes/bills.ts";
import { addDecisionRoutes } from "./routes/decision.ts";
import { addHistoryRoutes } from "./routes/history.ts";
import { addLibraryRoutes } from "./routes/library.ts";
import { addMarketRoutes } from "./routes/market.ts";
import { frame, refusal } from "./views/frame.ts";

const STATUSES: Partial<Record<UrsoError["code"], 404 | 409 | 500>> = { store: 500, "not-found": 404, conflict: 409 };

function addAssets(app: Hono): void {
  const send = async (context: Context, path: string, type: string): Promise<Response> => {
    const text = await readFile(packagePath(path), "utf8").catch(() => null);
    return text === null ? context.notFound() : context.body(text, 200, { "content-type": `${type}; charset=utf-8` });
  };
  for (const name of ["review.css", "desk.css"])
    app.get(`/${name}`, (context) => send(context, `assets/${name}`, "text/css"));
  app.get("/icon.svg", (context) => send(context, "assets/icon.svg", "image/svg+xml"));
  app.get("/client/:name{[a-z]+\\.js}", (context) =>
    send(context, `dist/client/${context.req.param("name")}`, "text/javascript"),
  );
}

export function createApp(services: Services): Hono {
  const app = new Hono().use(strictHeaders, chooseLanguage(services.language), sameSiteOnly(services.host));
  for (const add of [addAssets, addLibraryRoutes, addDecisionRoutes, addHistoryRoutes, addMarketRoutes, addBillRoutes])
    add(app, services);

  app.notFound((context) =>
    context.html(frame("library", words().page.notFound, undefined, refusal(words().page.noSuchPage)), 404),
  );
  app.onError((error, context) => {
    const status = error instanceof UrsoError ? (STATUSES[error.code] ?? 400) : 500;
    const cause = error instanceof UrsoError ? words().say(error.reason) : messageOf(error);
    return context.req.method === "POST" || context.req.path === "/place"
      ? context.text(cause, status)
      : context.html(frame("library", words().page.refused, undefined, refusal(cause)), status);
  });
  return app;
}
