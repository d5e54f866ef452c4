import { availableParallelism } from "node:os";
import type { Message } from "../../../base/message.ts";
import { message } from "../../../base/message.ts";
import type { Progress } from "../formats.ts";
import type { LaidOutPage } from "../layout/blocks-of-pages.ts";
import { checkLimit } from "../limits.ts";

import { readPage } from "./read-page.ts";
import { startEngines } from "./recognise.ts";
import type { Scan } from "./scan.ts";

/** Each takes about 250 MB. */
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
  const work = async (): Promise<void> => {
    const engines = await startEngines();
    try {
      for (let index = waiting.shift(); index !== undefined; index = waiting.shift()) {
        const scan = await (scans[index] as () => Promise<Scan>)();
        const { page, isLegible } = await readPage(engines, scan);
        if (!isLegible) notices[index] = message("illegible-page", { page: scan.number });
        pages[index] = page;
        onPage?.(++done, scans.length);
      }
    } finally {
      waiting.length = 0;
      await Promise.all([engines.words.terminate(), engines.digits.terminate()]);
    }
  };
  await Promise.all(Array.from({ length: Math.min(scans.length, availableParallelism(), MOST_ENGINES) }, work));
  return { pages, notices: notices.filter(Boolean) };
}
