import type { Command } from "commander";
import type { Language } from "../../../base/kinds.ts";
import { message } from "../../../base/message.ts";
import { invalid } from "../../library/typed.ts";
import { words } from "../language.ts";
import { type Common, command, print, storePathOf, tell } from "../shell.ts";

const LOOPBACK = "127.0.0.1";

export function addServeCommand(program: Command): void {
  command(program, "serve", "", "serve --port 8080")
    .option("--port <number>", words.cli.flags.port)
    .option("--host <address>", words.cli.flags.host)
    .action(async (flags: Common & { port?: string; host?: string; lang?: Language }) => {
      const { port = "4870", host = LOOPBACK, lang } = flags;
      if (!/^\d+$/.test(port) || Number(port) > 65_535) throw invalid("port", port, message("a-port"));
      const { serve } = await import("../../web/serve.ts");
      const server = await serve(storePathOf(flags), host, Number(port), lang);
      if (![LOOPBACK, "localhost", "::1"].includes(host)) tell(words.cli.warning(words.cli.publicAddress));
      print(flags, { url: server.url }, ({ url }) => [words.cli.pageAt(url)]);
      for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => void server.close());
    });
}
