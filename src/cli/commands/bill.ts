import type { Command } from "commander";
import { UrsoError } from "../../../schemas/errors.ts";
import { Biller } from "../../billing/biller.ts";
import { type CompareOptions, compare } from "../../billing/compare.ts";
import { BILL_FLAGS } from "../../billing/flags.ts";
import type { BillOptions } from "../../billing/options.ts";
import type { Portfolio, PortfolioResult } from "../../billing/portfolio.ts";
import { writeOutput } from "../../export/output.ts";
import { bytesOf, naming } from "../../ingest/files.ts";
import { billLines, comparisonLines } from "../print/bill.ts";
import { counted } from "../print/layout.ts";
import { type Common, command, formatOf, print, showProgress, tell, withArchive, withFlags } from "../shell.ts";

type Flags = Common & Omit<BillOptions, "rates"> & { rates?: string };

const ALL_FLAGS = Object.keys(BILL_FLAGS) as (keyof typeof BILL_FLAGS)[];
const withRates = (target: Command): Command =>
  target.option("--rates <file>", "JSON with statutory rates that override the built-in ones");

async function optionsOf({ rates: path, ...flags }: Flags): Promise<BillOptions> {
  if (path === undefined) return flags;
  const rates = await naming(
    path,
    async () =>
      JSON.parse((await import("../../read/decode.ts")).decodeText(await bytesOf(path)) ?? "") as BillOptions["rates"],
  );
  return { ...flags, invoice: true, rates };
}

const MOST_TOLD = 50;

async function* reported(
  path: string,
  { results, length, ignoredColumns }: Portfolio,
): AsyncGenerator<PortfolioResult> {
  if (ignoredColumns.length > 0) tell(`warning: these columns are not used: ${ignoredColumns.join(", ")}`);
  const counts = { ok: 0, differs: 0, error: 0 };
  for await (const result of results) {
    const { row, id, status, error, invoiced, total, difference } = result;

    counts[status] += 1;
    const place = `${path}, row ${row}${id ? ` (${id})` : ""}`;
    if (status !== "ok" && counts[status] <= MOST_TOLD)
      tell(`${place}: ${error ?? `invoiced ${invoiced}, rated ${total}, a difference of ${difference}`}`);
    showProgress(row, length + 1);
    yield result;
  }
  const more = Math.max(counts.differs, counts.error) > MOST_TOLD ? "; the output's status column has them all" : "";
  tell(
    `${counted(counts.ok + counts.differs, "row")} rated, ${counts.differs} differing from the invoice, ${counts.error} refused${more}`,
  );
  if (counts.error > 0) process.exitCode = 1;
}

export function addBillCommands(program: Command): void {
  const example = "rate --decision 9003/2022/E --tariff C2 --breaker 3x25 --from 1.3.2022 --to 31.3.2022 --kwh 1000";
  withRates(withFlags(command(program, "rate", "one itemised bill", example), ALL_FLAGS)).action((flags: Flags) =>
    withArchive(flags, async (archive) =>
      print(flags, await new Biller(archive).rate(await optionsOf(flags)), billLines),
    ),
  );

  const comparable = ALL_FLAGS.filter((name) => !["invoice", "supply", "supplyTariff"].includes(name));
  withFlags(
    command(
      program,
      "compare",
      "rank the tariffs for one load; --tariff names the current one",
      "compare --decision 9003/2022/E --breaker 3x63 --meter profile.csv",
    ),
    comparable,
  )
    .option("--customer <kind>", "household or business (default: that of --tariff)")
    .option("--voltage <level>", "NN, VN or VVN (default: that of --tariff)")
    .option("--use <use>", "unmetered, temporary, seasonal, public-lighting, charging, heating or heat-pump")
    .option("--against <number>", "rate the load under --decision and under this member of its chain")
    .action((flags: Common & CompareOptions) =>
      withArchive(flags, async (archive) => print(flags, await compare(new Biller(archive), flags), comparisonLines)),
    );

  const description =
    "rate each row of a CSV file or workbook; columns are named like these flags, which give defaults";
  withRates(
    withFlags(
      command(program, "portfolio <file>", description, "portfolio points.xlsx --out out/bills.xlsx"),
      ALL_FLAGS,
    ),
  )
    .option("--out <file>", "write here, not to standard output")
    .option("--format <format>", "csv, xlsx or jsonl (default: by the name of --out, else csv)")
    .action(async (file: string, flags: Flags & { out?: string; format?: string }) => {
      if (flags.out === file) throw new UrsoError("invalid-input", "--out names the portfolio itself");
      const format = flags.json ? "jsonl" : formatOf(flags, ["csv", "xlsx", "jsonl"]);
      const { portfolioOutput, ratePortfolio } = await import("../../billing/portfolio.ts");
      await withArchive(flags, async (archive) => {
        const portfolio = await ratePortfolio(new Biller(archive), file, await optionsOf(flags));
        await writeOutput(portfolioOutput(reported(file, portfolio), format), flags.out);
      });
    });
}
