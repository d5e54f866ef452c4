import { existsSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { UrsoError } from "../../schemas/errors.ts";
import { Workers } from "../ingest/workers.ts";
import { Archive } from "../store/archive.ts";
import { createApp } from "./app.ts";
import { PdfPages } from "./pdf-pages.ts";

export interface Server {
  url: string;
  close(): Promise<void>;
}

/** Serves the review page. A store that does not exist is shown as empty, and made when a file is first dropped. */
export async function serve(path: string, host: string, port: number): Promise<Server> {
  const empty = new Archive(":memory:", { create: true });
  let opened: Archive | undefined;
  const archive = (forWriting = false): Archive => {
    if (!opened && (forWriting || existsSync(path))) opened = new Archive(path, { create: true });
    return opened ?? empty;
  };
  archive();
  const [workers, pdfPages] = [new Workers(), new PdfPages()];
  const server = createServer(getRequestListener(createApp({ host, archive, workers, pdfPages }).fetch));
  await new Promise<void>((resolve, reject) => {
    server.once("error", ({ code, message }: NodeJS.ErrnoException) => {
      reject(
        new UrsoError(
          "cannot-serve",
          code === "EADDRINUSE"
            ? `port ${port} is in use. Choose another with --port.`
            : `cannot listen on ${host}:${port} (${message})`,
        ),
      );
    });
    server.listen(port, host, resolve);
  });
  return {
    url: `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    async close() {
      server.close();
      server.closeAllConnections();
      await Promise.all([workers.close(), pdfPages.close()]);
      for (const each of [opened, empty]) each?.close();
    },
  };
}
