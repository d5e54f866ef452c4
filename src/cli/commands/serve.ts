import type { Command } from "commander";
import { UrsoError } from "../../../schemas/errors.ts";
import { type Common, command, print, storePathOf, tell } from "../shell.ts";

const LOOPBACK = "127.0.0.1";

export function addServeCommand(program: Command): void {
  command(program, "serve", "open the review page on the store", "serve --port 8080")
    .option("--port <number>", "0 takes any free port", "4870")
    .option("--host <address>", "the address to listen on; the page has no login", LOOPBACK)
    .action(async (flags: Common & { port: string; host: string }) => {
      if (!/^\d+$/.test(flags.port) || Number(flags.port) > 65_535)
        throw new UrsoError("invalid-input", `--port must be a number up to 65535, not "${flags.port}"`);
      const { serve } = await import("../../web/serve.ts");
      const server = await serve(storePathOf(flags), flags.host, Number(flags.port));
      if (![LOOPBACK, "localhost", "::1"].includes(flags.host))
        tell("warning: anyone who can reach this address can read and change the store");
      print(flags, { url: server.url }, ({ url }) => [`The review page is at ${url} (Ctrl+C stops it)`]);
      for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => void server.close());
    });
}
