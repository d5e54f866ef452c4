import { PDFWorker } from "pdfjs-dist/legacy/build/pdf.mjs";
// @ts-expect-error pdf.js has no types for its worker's side.
import { WorkerMessageHandler } from "pdfjs-dist/legacy/build/pdf.worker.mjs";

// In Node both halves of pdf.js share a thread, and its own port copies every glyph of every page between them.

interface Posted {
  chunk?: { fnArray?: number[]; argsArray?: unknown[] };
}
type Listener = (event: { data: Posted }) => void;

/** A page's operators are only read, so what they hold is shared. The sender reuses the lists themselves. */
function copyOf(posted: Posted, transfer: ArrayBuffer[] = []): Posted {
  const { chunk } = posted;
  if (!chunk?.fnArray || !chunk.argsArray) return structuredClone(posted, { transfer });
  const argsArray = chunk.argsArray.map((args) => (Array.isArray(args) ? args.slice() : args));
  return { ...posted, chunk: { ...chunk, fnArray: chunk.fnArray.slice(), argsArray } };
}

class Port {
  private readonly listeners: Listener[] = [];

  postMessage(posted: Posted, transfer?: ArrayBuffer[] | null): void {
    const data = copyOf(posted, transfer ?? undefined);
    queueMicrotask(() => {
      for (const listener of this.listeners.slice()) listener({ data });
    });
  }

  addEventListener(_name: string, listener: Listener, options?: { signal?: AbortSignal }): void {
    this.listeners.push(listener);
    options?.signal?.addEventListener("abort", () => this.listeners.splice(this.listeners.indexOf(listener), 1), {
      once: true,
    });
  }
}

/** For one document. It holds nothing once that is gone. */
export function workerInThread(): PDFWorker {
  const port = new Port();
  WorkerMessageHandler.initializeFromPort(port);
  return new PDFWorker({ port, verbosity: 0 } as never);
}
