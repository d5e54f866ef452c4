import type { Command } from "commander";
import type { CostOptions } from "../../library/costs.ts";
import { LOAD_INPUTS } from "../../library/inputs.ts";
import type { SelectorOptions } from "../../library/order.ts";
import { words } from "../language.ts";
import { diffLines, historyLines } from "../print/chain.ts";
import { auditLines } from "../print/store.ts";
import type { Common } from "../shell.ts";
import { command, print, SELECTOR_FLAGS, tell, withFlags, withStore } from "../shell.ts";

type ReportFlags = Common & { html?: string };
type DiffFlags = ReportFlags & CostOptions & { from?: string; to?: string };

export async function writeReport(
  path: string | undefined,
  render: (reports: typeof import("../../web/reports.ts")) => Promise<string>,
): Promise<void> {
  if (path === undefined) return;
  const { writeOutput } = await import("../../library/exports.ts");
  await writeOutput([await render(await import("../../web/reports.ts"))], path);
  tell(words.cli.wrote(path));
}

export function addHistoryCommands(program: Command): void {
  const help = words.cli.flags;
  withFlags(command(program, "chain", "[number]", "chain 9003/2022/E"), SELECTOR_FLAGS).action(
    async (number: string | undefined, flags: Common & SelectorOptions) => {
      const { chain } = await import("../../library/queries.ts");
      await withStore(flags, (session) =>
        print(flags, chain(session, { ...flags, decision: number ?? flags.decision }), historyLines),
      );
    },
  );

  withFlags(
    command(
      program,
      "diff",
      "[operands...]",
      "diff 9501/2023/E 9506/2023/E --tariff C2 --breaker 3x25 --kwh 4000\n  urso diff 9501/2023/E 1.1.2023 1.1.2025",
    ),
    [...SELECTOR_FLAGS, ...LOAD_INPUTS],
  )
    .option("--from <date>", help.earlierDay)
    .option("--to <date>", help.laterDay)
    .option("--portfolio <file>", help.costOfPortfolio)
    .option("--html <file>", help.html)
    .action(async (operands: string[], flags: DiffFlags) => {
      const { diff, diffQueryOf } = await import("../../library/history.ts");
      const query = diffQueryOf(operands, flags);
      const load = Object.fromEntries(
        [...LOAD_INPUTS, "portfolio" as const].flatMap((name) =>
          flags[name] === undefined ? [] : [[name, flags[name]]],
        ),
      );
      const { changes, failure } = await withStore(flags, async (session) => {
        const found = diff(session, query);
        if (Object.keys(load).length === 0) return { changes: found, failure: undefined };
        const { cost } = await import("../../library/costs.ts");
        return cost(session, query, load).then(
          (result) => ({ changes: { ...found, cost: result }, failure: undefined }),
          (error: Error) => ({ changes: found, failure: error }),
        );
      });
      // A person still gets what changed, where its cost cannot be had.
      if (!failure || !flags.json) print(flags, changes, diffLines);
      if (failure) throw failure;
      await writeReport(flags.html, ({ diffReport }) => diffReport(changes, words.language));
    });

  command(program, "audit", "[number]", "audit 9001/2009/E --html out/audit.html")
    .option("--html <file>", help.html)
    .action(async (number: string | undefined, flags: ReportFlags) => {
      const { audit } = await import("../../library/history.ts");
      const findings = await withStore(flags, (session) => audit(session, number));
      print(flags, { findings }, (result) => auditLines(result.findings));
      await writeReport(flags.html, ({ auditReport }) => auditReport(findings, number, words.language));
      if (findings.some(({ severity }) => severity === "error")) process.exitCode = 1;
    });
}
