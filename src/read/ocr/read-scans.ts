import { availableParallelism } from "node:os";
import { pathToFileURL } from "node:url";
import { Piscina } from "piscina";
import { UrsoError } from "../../../base/errors.ts";
import type { Message } from "../../../base/message.ts";
import { message } from "../../../base/message.ts";
import { packagePath } from "../../package.ts";
import type { Progress } from "../formats.ts";
import type { LaidOutPage } from "../layout/lay-out.ts";
import { checkLimit } from "../limits.ts";
import type { PageResult } from "./page-worker.ts";
import type { Scan } from "./scan.ts";

/** Each takes about 450 MB. */
const MOST_ENGINES = 8;

/** Reads pages that have no usable text, several at a time. Each is made only when its turn comes. */
export async function readScans(
  scans: (() => Promise<Scan>)[],
  onPage?: Progress,
): Promise<{ pages: LaidOutPage[]; notices: Message[] }> {
  checkLimit("scannedPages", scans.length);
  const [pages, notices, waiting]: [LaidOutPage[], Message[], number[]] = [[], [], [...scans.keys()]];
  let done = 0;
  onPage?.(done, scans.length);
  const threads = Math.min(scans.length, availableParallelism(), MOST_ENGINES);
  const pool = new Piscina<Scan, PageResult>({
    filename: pathToFileURL(packagePath("dist/src/read/ocr/page-worker.js")).href,
    minThreads: threads,
    maxThreads: threads,
    // Tesseract starts a thread of its own, whose messages a worker must stay awake to hear.
    atomics: "disabled",
  }).on("error", () => {});
  const work = async (): Promise<void> => {
    for (let index = waiting.shift(); index !== undefined; index = waiting.shift()) {
      const scan = await (scans[index] as () => Promise<Scan>)();
      const result = await pool.run(scan);
      if ("refusal" in result)
        throw new UrsoError(
          result.refusal.code,
          message("on-page", { page: scan.number, reason: result.refusal.reason }),
        );
      if (!result.isLegible) notices[index] = message("illegible-page", { page: scan.number });
      pages[index] = result.page;
      onPage?.(++done, scans.length);
    }
  };
  try {
    await Promise.all(Array.from({ length: threads }, work));
  } finally {
    waiting.length = 0;
    await pool.destroy();
  }
  return { pages, notices: notices.filter(Boolean) };
}
