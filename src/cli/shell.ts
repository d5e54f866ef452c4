import { extname, resolve } from "node:path";
import type { Command } from "commander";
import { flagOf, UrsoError } from "../../schemas/errors.ts";
import { BILL_FLAGS } from "../billing/flags.ts";
import { typedChoice } from "../billing/typed.ts";
import type { Archive } from "../store/archive.ts";
import { printable } from "./print/layout.ts";

export interface Common {
  db?: string;
  json?: boolean;
}

/** A subcommand with the flags that all share, and an example at the end of its help. */
export function command(program: Command, usage: string, description: string, example: string): Command {
  return program
    .command(usage)
    .description(description)
    .option("--db <file>", "the store (default: $URSO_DB, else out/urso.db)")
    .option("--json", "print JSON")
    .addHelpText("after", `\nExample:\n  urso ${example}`);
}

export function withFlags(target: Command, names: (keyof typeof BILL_FLAGS)[]): Command {
  for (const name of names) {
    const [value, help] = BILL_FLAGS[name];
    target.option(value ? `${flagOf(name)} <${value}>` : flagOf(name), help);
  }
  return target;
}

export const SELECTOR_FLAGS: (keyof typeof BILL_FLAGS)[] = ["decision", "ico", "activity", "site"];

export const storePathOf = ({ db }: Common): string => db ?? (process.env.URSO_DB || "out/urso.db");

/** SQLite is loaded only by the commands that open a store. */
export async function withArchive<Result>(
  options: Common,
  use: (archive: Archive) => Result | Promise<Result>,
  create = false,
): Promise<Result> {
  const { Archive } = await import("../store/archive.ts");
  const archive = new Archive(storePathOf(options), { create });
  try {
    return await use(archive);
  } finally {
    archive.close();
  }
}

export function print<Result>({ json }: Common, result: Result, lines: (result: Result) => string[]): void {
  process.stdout.write(`${json ? JSON.stringify(result, null, 2) : printable(lines(result).join("\n"))}\n`);
}

/** For people, beside the result. Clears any progress bar first. */
export function tell(message: string): void {
  process.stderr.write(`${process.stderr.isTTY ? "\r\u001b[K" : ""}${printable(message)}\n`);
}

const BAR = 30;
let lastDrawn = 0;

/** Draws a bar on a terminal, and removes it when all is done. */
export function showProgress(done: number, total: number): void {
  if (!process.stderr.isTTY || (done < total && Date.now() - lastDrawn < 100)) return;
  lastDrawn = Date.now();
  const bar = `${"█".repeat(Math.floor((BAR * Math.min(done, total)) / (total || 1))).padEnd(BAR, "░")} ${done}/${total}`;
  process.stderr.write(`\r\u001b[K${done < total ? bar : ""}`);
}

/** The format named, or else the one that the output file's name ends in. */
export function formatOf<const Format extends string>(
  options: Common & { format?: string; out?: string },
  formats: readonly [Format, ...Format[]],
): Format {
  const { format, out } = options;
  if (out !== undefined && resolve(out) === resolve(storePathOf(options)))
    throw new UrsoError("invalid-input", "--out names the store itself");
  const chosen =
    format === undefined
      ? (formats.find((each) => extname(out ?? "").toLowerCase() === `.${each}`) ?? formats[0])
      : typedChoice("--format", format, formats);
  if (chosen === "xlsx" && out === undefined && process.stdout.isTTY)
    throw new UrsoError("invalid-input", "a workbook needs --out");
  return chosen;
}
