import { availableParallelism } from "node:os";
import { pathToFileURL } from "node:url";
import { Piscina } from "piscina";
import { messageOf } from "../../base/errors.ts";
import { message } from "../../base/message.ts";
import { packagePath } from "../package.ts";
import { SECONDS_PER_FILE } from "../read/limits.ts";
import type { PagesRead, Prepared, Task } from "./prepare.ts";

const HEAP_MB = 1536;
/** A small young generation keeps a long batch's memory flat. */
const YOUNG_HEAP_MB = 16;

/** Reads files on all cores. A file that takes too long or too much memory costs only its own worker. */
export class Workers {
  readonly size = availableParallelism();
  private pool: Piscina<Task, Prepared> | undefined;
  private readonly seconds: number;

  private readonly onPage: (progress: PagesRead) => void;

  constructor(seconds: number = SECONDS_PER_FILE, onPage: Workers["onPage"] = () => {}) {
    this.onPage = onPage;
    this.seconds = seconds;
  }

  async prepare(task: Task): Promise<Prepared> {
    this.pool ??= new Piscina({
      filename: pathToFileURL(packagePath("dist/src/ingest/prepare.js")).href,
      minThreads: 1,
      maxThreads: this.size,
      idleTimeout: 10_000,
      // OCR starts threads of its own, whose messages a worker must stay awake to hear.
      atomics: "disabled",
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MB, maxYoungGenerationSizeMb: YOUNG_HEAP_MB },
    })
      // A worker that was stopped can still deliver its result, which nobody waits for.
      .on("error", () => {})
      .on("message", this.onPage);
    const signal = AbortSignal.timeout(this.seconds * 1000);
    try {
      return await this.pool.run(task, { signal });
    } catch (error) {
      const cause = signal.aborted
        ? message("took-too-long", { seconds: this.seconds })
        : message("reading-failed", { detail: messageOf(error) });
      return {
        refusal: {
          code: signal.aborted ? "limit-exceeded" : "unreadable-file",
          message: message("in-file", { file: task.name, reason: cause }),
        },
      };
    }
  }

  async close(): Promise<void> {
    await this.pool?.destroy();
  }
}
