import type { Command } from "commander";
import { dateOf } from "../../../extractors/slovak/dates.ts";
import { UrsoError } from "../../../schemas/errors.ts";
import { SEVERITIES } from "../../../schemas/finding.ts";
import { groupedBy } from "../../../schemas/grouped.ts";
import { audit } from "../../audit/audit.ts";
import { typedDay } from "../../billing/typed.ts";
import { type Diff, diffDays, diffDecisions } from "../../diff/diff.ts";
import { writeOutput } from "../../export/output.ts";
import type { Archive } from "../../store/archive.ts";
import { type ChainSelector, findTimeline } from "../../timeline/find.ts";
import { historyOf } from "../../timeline/history.ts";
import { diffLines, historyLines } from "../print/chain.ts";
import { findingLines } from "../print/decision.ts";
import { counted, section } from "../print/layout.ts";
import { type Common, command, print, SELECTOR_FLAGS, tell, withArchive, withFlags } from "../shell.ts";

type ReportFlags = Common & { html?: string };
type DiffFlags = ReportFlags & ChainSelector & { from?: string; to?: string };

function diffOf(archive: Archive, operands: string[], flags: DiffFlags): Diff {
  const numbers = operands.filter((operand) => !dateOf(operand));
  const days = [flags.from, ...operands.filter((operand) => dateOf(operand)), flags.to].flatMap((day) =>
    day === undefined ? [] : typedDay("a day to compare", day),
  );
  const [[first, second, third], [earlier, later, extra]] = [numbers, days];
  if (first && !third && !earlier) return diffDecisions(archive, first, second);
  if (earlier && later && !extra && !second)
    return diffDays(archive, { ...flags, decision: first ?? flags.decision }, earlier, later);
  throw new UrsoError("invalid-input", "give one or two decisions, or a chain and two dates");
}

async function writeReport(
  path: string | undefined,
  render: (reports: typeof import("../../web/reports.ts")) => Promise<string>,
): Promise<void> {
  if (path === undefined) return;
  await writeOutput([await render(await import("../../web/reports.ts"))], path);
  tell(`Wrote ${path}`);
}

export function addHistoryCommands(program: Command): void {
  withFlags(
    command(
      program,
      "chain [number]",
      "draw a chain's history, with its gaps and missing members",
      "chain 9003/2022/E",
    ),
    SELECTOR_FLAGS,
  ).action((number: string | undefined, flags: Common & ChainSelector) =>
    withArchive(flags, (archive) =>
      print(flags, historyOf(findTimeline(archive, { ...flags, decision: number ?? flags.decision })), historyLines),
    ),
  );

  withFlags(
    command(
      program,
      "diff [operands...]",
      "what changed between two decisions, or in a chain between two dates",
      "diff 9501/2023/E 9506/2023/E\n  urso diff 9501/2023/E 1.1.2023 1.1.2025",
    ),
    SELECTOR_FLAGS,
  )
    .option("--from <date>", "the earlier day")
    .option("--to <date>", "the later day")
    .option("--html <file>", "also write a self-contained report")
    .action((operands: string[], flags: DiffFlags) =>
      withArchive(flags, async (archive) => {
        const diff = diffOf(archive, operands, flags);
        print(flags, diff, diffLines);
        await writeReport(flags.html, ({ diffReport }) => diffReport(diff));
      }),
    );

  command(
    program,
    "audit [number]",
    "check a chain, or the whole store, against itself; exits 1 on an error",
    "audit 9001/2009/E --html out/audit.html",
  )
    .option("--html <file>", "also write a self-contained report")
    .action((number: string | undefined, flags: ReportFlags) =>
      withArchive(flags, async (archive) => {
        const findings = audit(archive, number);
        print(flags, { findings }, () => {
          const byDecision = groupedBy(findings, ({ decision }) => decision);
          const counts = SEVERITIES.map((severity) =>
            counted(
              findings.filter((each) => each.severity === severity).length,
              severity === "info" ? "note" : severity,
            ),
          );
          return [
            ...[...byDecision].flatMap(([id, own]) =>
              section(
                id,
                own.flatMap((each) => findingLines([each])),
              ),
            ),
            "",
            counts.join(", "),
          ].slice(1);
        });
        await writeReport(flags.html, ({ auditReport }) => auditReport(findings, number));
        if (findings.some(({ severity }) => severity === "error")) process.exitCode = 1;
      }),
    );
}
