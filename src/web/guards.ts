import { isIP } from "node:net";
import type { MiddlewareHandler } from "hono";
import { secureHeaders } from "hono/secure-headers";
import { words } from "./language.ts";

/**
 * Refuses a Host that is not ours, which is how another site reaches a local server by rebinding its own name, and a
 * request that another site's page has sent. An address cannot be rebound, so any will do on a public server.
 */
export function sameSiteOnly(listeningOn: string): MiddlewareHandler {
  const names = ["localhost", "127.0.0.1", "[::1]", listeningOn];
  const isPublic = ["0.0.0.0", "::"].includes(listeningOn);
  return async (context, next) => {
    const host = context.req.header("host") ?? "";
    const name = host.replace(/:\d+$/, "").toLowerCase();
    if (!names.includes(name) && !(isPublic && isIP(name.replace(/^\[|\]$/g, ""))))
      return context.text(words().page.otherHost, 403);
    const [origin, site] = [context.req.header("origin"), context.req.header("sec-fetch-site")];
    const isForeign =
      (origin !== undefined && origin !== `http://${host}`) || site === "cross-site" || site === "same-site";
    const isFollowedLink =
      context.req.method === "GET" && origin === undefined && context.req.header("sec-fetch-mode") === "navigate";
    return isForeign && !isFollowedLink ? context.text(words().page.otherSite, 403) : next();
  };
}

const SELF = ["'self'"];
const NONE = ["'none'"];

export const strictHeaders = secureHeaders({
  contentSecurityPolicy: {
    defaultSrc: NONE,
    scriptSrc: SELF,
    styleSrc: SELF,
    imgSrc: SELF,
    connectSrc: SELF,
    formAction: SELF,
    baseUri: NONE,
    frameAncestors: NONE,
  },
  // With no referrer at all, a browser sends our own forms with the Origin `null`.
  referrerPolicy: "same-origin",
  strictTransportSecurity: false,
});
