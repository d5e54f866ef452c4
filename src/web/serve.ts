import { existsSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { UrsoError } from "../../base/errors.ts";
import type { Language } from "../../base/kinds.ts";
import { message } from "../../base/message.ts";
import { Workers } from "../library/ingest.ts";
import { PagePictures } from "../library/page-pictures.ts";
import { Session } from "../library/session.ts";
import { createApp } from "./app.ts";

export interface Server {
  url: string;
  close(): Promise<void>;
}

/** Serves the review page. A store that does not exist is shown as empty, and made when a file is first dropped. */
export async function serve(path: string, host: string, port: number, language?: Language): Promise<Server> {
  const empty = new Session(":memory:", true);
  let opened: Session | undefined;
  const session = (forWriting = false): Session => {
    if (!opened && (forWriting || existsSync(path))) opened = new Session(path, true);
    return opened ?? empty;
  };
  session();
  const [workers, pagePictures] = [new Workers(), new PagePictures()];
  const server = createServer(getRequestListener(createApp({ host, language, session, workers, pagePictures }).fetch));
  await new Promise<void>((resolve, reject) => {
    server.once("error", ({ code, message: detail }: NodeJS.ErrnoException) => {
      reject(
        new UrsoError(
          "cannot-serve",
          code === "EADDRINUSE"
            ? message("port-in-use", { port })
            : message("cannot-listen", { address: `${host}:${port}`, detail }),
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
      await Promise.all([workers.close(), pagePictures.close()]);
      for (const each of [opened, empty]) each?.close();
    },
  };
}
