import { type ErrorCode, UrsoError } from "../../../base/errors.ts";
import type { Message } from "../../../base/message.ts";
import { readPage } from "./read-page.ts";
import { type Engines, startEngines } from "./recognise.ts";
import type { Scan } from "./scan.ts";

/** An error's class does not survive the way back from a worker, so a refusal travels as data. */
export type PageResult = Awaited<ReturnType<typeof readPage>> | { refusal: { code: ErrorCode; reason: Message } };

let engines: Promise<Engines> | undefined;

export default async function read(scan: Scan): Promise<PageResult> {
  engines ??= startEngines();
  try {
    return await readPage(await engines, scan);
  } catch (error) {
    if (!(error instanceof UrsoError)) throw error;
    return { refusal: { code: error.code, reason: error.reason } };
  }
}
