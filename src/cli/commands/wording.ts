import type { Command } from "commander";
import type { SelectorOptions } from "../../library/order.ts";
import type { ConsolidatedText } from "../../library/wordings.ts";
import { words } from "../language.ts";
import { printable } from "../print/layout.ts";
import type { Output } from "../shell.ts";
import { checkOutput, command, print, SELECTOR_FLAGS, tell, withFlags, withStore } from "../shell.ts";
import { writeReport } from "./history.ts";

type Flags = Output & { html?: string };

const withOutputFlags = (target: Command): Command =>
  target.option("--out <file>", words.cli.flags.out).option("--html <file>", words.cli.flags.html);

/** `faults` are said beside the text, unless the answer is JSON, which holds them. */
async function give(result: ConsolidatedText, faults: string[], flags: Flags): Promise<void> {
  if (flags.out !== undefined) {
    await (await import("../../library/exports.ts")).writeOutput([result.text], flags.out);
    tell(words.cli.wrote(flags.out));
  }
  if (flags.json) print(flags, result, () => []);
  // Tabs part a table's cells.
  else if ((flags.out ?? flags.html) === undefined)
    process.stdout.write(result.text.split("\t").map(printable).join("\t"));
  await writeReport(flags.html, ({ wordingReport }) => wordingReport(result, faults, words.language));
  for (const fault of flags.json ? [] : faults) tell(words.cli.warning(fault));
}

export function addWordingCommands(program: Command): void {
  withOutputFlags(
    command(
      program,
      "consolidate",
      "<base> <amendments...>",
      "consolidate decree.md amendment.md --html out/decree.html",
    ),
  ).action(async (base: string, amendments: string[], flags: Flags) => {
    checkOutput(flags, "text");
    const result = await (await import("../../library/wordings.ts")).consolidate(base, amendments);
    const { instructions, warnings } = words.worded(result);
    const failed = instructions.flatMap(({ document, point, target, reason }) =>
      reason ? words.cli.notApplied(document, point, target, reason) : [],
    );
    await give(result, [...failed, ...warnings], flags);
    if (!flags.json) tell(words.cli.appliedCount(instructions.length - failed.length, instructions.length));
    if (failed.length > 0) process.exitCode = 1;
  });

  withOutputFlags(
    withFlags(command(program, "wording", "[number]", "wording 9501/2023/E --on 1.8.2024"), SELECTOR_FLAGS),
  )
    .requiredOption("--on <date>", words.cli.flags.on)
    .action(async (number: string | undefined, flags: Flags & SelectorOptions & { on: string }) => {
      checkOutput(flags, "text");
      const { wording } = await import("../../library/wordings.ts");
      const result = await withStore(flags, (session) =>
        wording(session, { ...flags, decision: number ?? flags.decision }),
      );
      await give(result, result.warnings.map(words.say), flags);
    });
}
