import type { MiddlewareHandler } from "hono";
import { accepts } from "hono/accepts";
import { getCookie, setCookie } from "hono/cookie";
import type { Language } from "../../base/kinds.ts";
import { LANGUAGES } from "../../base/kinds.ts";
import { speaking } from "./language.ts";

const YEAR_SECONDS = 365 * 24 * 60 * 60;
const known = (name: string | undefined): Language | undefined => LANGUAGES.find((language) => language === name);

/** By `?lang=`, which is remembered; else by the server's own language, if it was given one; else by the browser's. */
export const chooseLanguage =
  (ofServer: Language | undefined): MiddlewareHandler =>
  (context, next) => {
    const asked = known(context.req.query("lang"));
    if (asked && context.req.method === "GET")
      setCookie(context, "lang", asked, { maxAge: YEAR_SECONDS, sameSite: "Strict", httpOnly: true });
    const ofBrowser = accepts(context, {
      header: "Accept-Language",
      supports: [...LANGUAGES],
      default: "en",
      match: (accepted) =>
        accepted
          .toSorted((a, b) => b.q - a.q)
          .map(({ type }) => known(type.toLowerCase().split("-")[0]))
          .find(Boolean) ?? "en",
    });
    context.header("Vary", "Accept-Language, Cookie");
    return speaking(asked ?? known(getCookie(context, "lang")) ?? ofServer ?? (ofBrowser as Language), next);
  };
