import type { Command } from "commander";
import { PORTFOLIO_FORMATS } from "../../../base/kinds.ts";
import { message } from "../../../base/message.ts";
import type { PortfolioResult } from "../../../schemas/export.ts";
import { inputsOf } from "../../library/inputs.ts";
import type { BillOptions, CompareOptions } from "../../library/order.ts";
import { ratesIn } from "../../library/order.ts";
import type { Portfolio } from "../../library/portfolio.ts";
import { words, wordsOfFile } from "../language.ts";
import { billLines, comparisonLines } from "../print/bill.ts";
import type { Common, Output } from "../shell.ts";
import { checkOutput, command, print, showProgress, tell, withFlags, withStore, wrongCall } from "../shell.ts";

type Flags = Common & Omit<BillOptions, "rates"> & { rates?: string };

const withBillFlags = (target: Command): Command =>
  withFlags(target, inputsOf("invoice")).option("--rates <file>", words.cli.flags.rates);

async function optionsOf({ rates: path, ...flags }: Flags): Promise<BillOptions> {
  return path === undefined ? flags : { ...flags, invoice: true, rates: await ratesIn(path) };
}

const MOST_TOLD = 50;

async function* reported(
  path: string,
  { results, length, ignoredColumns }: Portfolio,
): AsyncGenerator<PortfolioResult> {
  const { cli } = words;
  if (ignoredColumns.length > 0) tell(cli.warning(cli.unusedColumns(ignoredColumns.join(", "))));
  const counts = { ok: 0, differs: 0, error: 0 };
  for await (const result of results) {
    const { row, id, status, error, invoiced, total, difference } = result;
    counts[status] += 1;
    if (status !== "ok" && counts[status] <= MOST_TOLD) {
      const cause = error ? words.say(error) : cli.differs(invoiced ?? "", total ?? "", difference ?? "");
      tell(`${path}, ${cli.row(row)}${id ? ` (${id})` : ""}: ${cause}`);
    }
    showProgress(row, length + 1);
    yield result;
  }
  const more = Math.max(counts.differs, counts.error) > MOST_TOLD ? cli.seeStatusColumn : "";
  tell(cli.portfolioSummary(counts.ok + counts.differs, counts.differs, counts.error) + more);
  if (counts.error > 0) process.exitCode = 1;
}

export function addBillCommands(program: Command): void {
  const example = "rate --decision 9003/2022/E --tariff C2 --breaker 3x25 --from 1.3.2022 --to 31.3.2022 --kwh 1000";
  withBillFlags(command(program, "rate", "", example)).action(async (flags: Flags) => {
    const { rate } = await import("../../library/bills.ts");
    await withStore(flags, async (session) => print(flags, await rate(session, await optionsOf(flags)), billLines));
  });

  withFlags(
    command(program, "compare", "", "compare --decision 9003/2022/E --breaker 3x63 --meter profile.csv"),
    inputsOf("comparison"),
  ).action(async (flags: Common & CompareOptions) => {
    const { compare } = await import("../../library/bills.ts");
    await withStore(flags, async (session) => print(flags, await compare(session, flags), comparisonLines));
  });

  withBillFlags(command(program, "portfolio", "<file>", "portfolio points.xlsx --out out/bills.xlsx"))
    .option("--out <file>", words.cli.flags.out)
    .option("--format <format>", words.cli.flags.portfolioFormat)
    .action(async (file: string, flags: Flags & Output) => {
      const { formatOf, writeOutput } = await import("../../library/exports.ts");
      const { portfolio, portfolioFile } = await import("../../library/portfolio.ts");
      if (flags.out === file) throw wrongCall(message("out-is-portfolio"));
      const format = flags.json ? "jsonl" : formatOf(flags, PORTFOLIO_FORMATS);
      checkOutput(flags, format);
      await withStore(flags, async (session) => {
        const results = reported(file, await portfolio(session, file, await optionsOf(flags)));
        await writeOutput(portfolioFile(results, format, wordsOfFile(format, flags.lang)), flags.out);
      });
    });
}
