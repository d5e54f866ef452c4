import { userInfo } from "node:os";
import { resolve } from "node:path";
import type { Command } from "commander";
import { UrsoError } from "../../base/errors.ts";
import { LANGUAGES } from "../../base/kinds.ts";
import type { Message, Worded } from "../../base/message.ts";
import { message } from "../../base/message.ts";
import type { BillInput } from "../library/inputs.ts";
import { descriptionOf, helpOf } from "../library/inputs.ts";
import type { Session } from "../library/session.ts";
import { typedChoice } from "../library/typed.ts";
import { flagOf } from "../words/words.ts";
import { words } from "./language.ts";
import { printable } from "./print/layout.ts";

export interface Common {
  db?: string;
  json?: boolean;
  lang?: string;
}

/** A subcommand with the flags that all share, and an example at the end of its help. */
export function command(
  program: Command,
  name: keyof typeof words.cli.commands,
  operands: string,
  example: string,
): Command {
  const { commands, flags } = words.cli;
  return program
    .command(`${name} ${operands}`.trim())
    .description(commands[name])
    .option("--db <file>", flags.db)
    .option("--json", flags.json)
    .option("--lang <language>", flags.lang, (typed) => typedChoice("lang", typed, LANGUAGES))
    .addHelpText("after", `\n${words.cli.example}\n  urso ${example}`);
}

export function withFlags(target: Command, inputs: BillInput[]): Command {
  for (const input of inputs) {
    const { takes, repeats } = descriptionOf(input).kind;
    // Where a command has an operand, a flag cannot take all that follows it.
    const dots = repeats && target.registeredArguments.length === 0 ? "..." : "";
    const flag = takes ? `${flagOf(input)} <${takes}${dots}>` : flagOf(input);
    if (repeats)
      target.option(flag, helpOf(input, words), (value: string, earlier: string[] = []) => [...earlier, value]);
    else target.option(flag, helpOf(input, words));
  }
  return target;
}

export const SELECTOR_FLAGS: BillInput[] = ["decision", "ico", "entity", "activity", "site"];

export const storePathOf = ({ db }: Common): string => db ?? (process.env.URSO_DB || "out/urso.db");

/** Who the log names. */
export function personOf({ by }: { by?: string }): string | undefined {
  try {
    return by ?? (process.env.URSO_BY || userInfo().username);
  } catch {
    // A container's user may have no name.
    return undefined;
  }
}

/** SQLite is loaded only by the commands that open a store. */
export async function withStore<Result>(
  options: Common,
  use: (session: Session) => Result | Promise<Result>,
  create = false,
): Promise<Result> {
  const { Session } = await import("../library/session.ts");
  const session = new Session(storePathOf(options), create);
  try {
    return await use(session);
  } finally {
    session.close();
  }
}

export function print<Result>({ json }: Common, result: Result, lines: (result: Worded<Result>) => string[]): void {
  const worded = words.worded(result);
  process.stdout.write(`${json ? JSON.stringify(worded, null, 2) : printable(lines(worded).join("\n"))}\n`);
}

/** For people, beside the result. Clears any progress bar first. */
export function tell(message: string): void {
  process.stderr.write(`${process.stderr.isTTY ? "\r\u001b[K" : ""}${printable(message)}\n`);
}

const BAR = 30;
let lastDrawn = 0;

/** Draws a bar on a terminal, and removes it when all is done. */
export function showProgress(done: number, total: number, label = ""): void {
  if (!process.stderr.isTTY || (done < total && Date.now() - lastDrawn < 100)) return;
  lastDrawn = Date.now();
  const bar = `${"█".repeat(Math.floor((BAR * Math.min(done, total)) / (total || 1))).padEnd(BAR, "░")} ${done}/${total} ${printable(label).slice(-40)}`;
  process.stderr.write(`\r\u001b[K${done < total ? bar : ""}`);
}

export const wrongCall = (reason: Message): UrsoError => new UrsoError("invalid-input", reason);

export interface Output extends Common {
  out?: string;
  format?: string;
}

export function checkOutput(flags: Output, format: string): void {
  const { out } = flags;
  if (out !== undefined && resolve(out) === resolve(storePathOf(flags))) throw wrongCall(message("out-is-store"));
  if (format === "xlsx" && out === undefined && process.stdout.isTTY) throw wrongCall(message("workbook-needs-file"));
}
