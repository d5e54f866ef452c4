#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { messageOf, UrsoError } from "../../schemas/errors.ts";
import { packageVersion } from "../package.ts";
import { addBillCommands } from "./commands/bill.ts";
import { addCorrectCommand } from "./commands/correct.ts";
import { addHistoryCommands } from "./commands/history.ts";
import { addQueryCommands } from "./commands/query.ts";
import { addReadCommands } from "./commands/read.ts";
import { addServeCommand } from "./commands/serve.ts";
import { tell } from "./shell.ts";

const [REFUSED, WRONG_CALL] = [1, 2];

const program = new Command("urso")
  .description("Reads ÚRSO electricity price decisions into typed, checked data, and rates bills from them.")
  .version(packageVersion())
  .exitOverride()
  .showHelpAfterError("(add --help for the flags and an example)");

for (const add of [
  addReadCommands,
  addQueryCommands,
  addHistoryCommands,
  addCorrectCommand,
  addBillCommands,
  addServeCommand,
])
  add(program);

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") tell(`urso: the output was not written (${error.message})`);
  process.exit(error.code === "EPIPE" ? 0 : REFUSED);
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : WRONG_CALL;
  else {
    const isExpected = error instanceof UrsoError;
    tell(
      isExpected ? `urso: ${error.message}` : `urso: internal error: ${messageOf(error)}. URSO_DEBUG=1 shows where.`,
    );
    if (process.env.URSO_DEBUG) console.error(error);
    process.exitCode = isExpected && error.code === "invalid-input" ? WRONG_CALL : REFUSED;
  }
}
