import { Readable } from "node:stream";
import type { Context, MiddlewareHandler } from "hono";
import { bodyLimit } from "hono/body-limit";
import type { Language } from "../../base/kinds.ts";
import type { Chunks } from "../library/exports.ts";
import type { Workers } from "../library/ingest.ts";
import type { PagePictures } from "../library/page-pictures.ts";
import type { Session } from "../library/session.ts";
import { words } from "./language.ts";

// What the routes share.

export interface Services {
  host: string;
  language: Language | undefined;
  /** The store. It is made only when something is to be written. */
  session(forWriting?: boolean): Session;
  workers: Workers;
  pagePictures: PagePictures;
}

export type Upload = { name: string; bytes: Uint8Array };

export const LARGEST_FORM = 65_536;
export const MOST_HELD_BYTES = 256 * 2 ** 20;

export const pageOf = (context: Context): number =>
  Math.min(1e6, Math.max(1, Number.parseInt(context.req.query("page") ?? "", 10) || 1));
export const idOf = (context: Context): string => context.req.query("id") ?? "";

/** A form sends its blank fields too. */
export const filledIn = (context: Context): Record<string, string> =>
  Object.fromEntries(Object.entries(context.req.query()).filter(([, value]) => value.trim() !== ""));

export const formOf = async (context: Context): Promise<URLSearchParams> =>
  new URLSearchParams(await context.req.text());

export const limitedTo = (maxSize: number): MiddlewareHandler =>
  bodyLimit({ maxSize, onError: (context) => context.text(words().page.tooLarge(maxSize), 413) });

export const uploadOf = async (context: Context): Promise<Upload> => ({
  name: context.req.query("name") || "upload",
  bytes: new Uint8Array(await context.req.arrayBuffer()),
});

/** The page's script sends a form itself, so that a refusal leaves what was typed in place. */
export const isScripted = (context: Context): boolean => context.req.header("x-urso-form") !== undefined;

export const goTo = (context: Context, location: string): Response =>
  isScripted(context) ? context.json({ location }) : context.redirect(location, 303);

/** Always a download, and never a page. */
export function download(context: Context, name: string, chunks: Chunks): Response {
  const bytes = Readable.from(chunks).map((chunk: string | Uint8Array) => Buffer.from(chunk));
  return context.body(Readable.toWeb(bytes) as ReadableStream, 200, {
    "content-type": "application/octet-stream",
    "content-disposition": `attachment; filename*=UTF-8''${encodeURIComponent(name.replaceAll("/", "-")).replace(/['()*]/g, "_")}`,
  });
}

export const downloadJson = (context: Context, name: string, result: unknown): Response =>
  download(context, `${name}.json`, [`${JSON.stringify(words().worded(result), null, 2)}\n`]);
