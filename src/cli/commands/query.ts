import type { Command } from "commander";
import { EXPORT_FORMATS } from "../../../base/kinds.ts";
import { message } from "../../../base/message.ts";
import type { ExportOptions } from "../../library/exports.ts";
import { helpOf, MARKET_LOAD } from "../../library/inputs.ts";
import type { MarketQuery } from "../../library/market.ts";
import type { SelectorOptions } from "../../library/order.ts";
import type { FilterOptions } from "../../library/queries.ts";
import { flagOf } from "../../words/words.ts";
import { words, wordsOfFile } from "../language.ts";
import { decisionLines, priceLines } from "../print/decision.ts";
import { logLines } from "../print/desk.ts";
import { section } from "../print/layout.ts";
import { allPriceLines, marketLines } from "../print/market.ts";
import { listingLines } from "../print/store.ts";
import type { Common, Output } from "../shell.ts";
import { checkOutput, command, print, SELECTOR_FLAGS, tell, withFlags, withStore, wrongCall } from "../shell.ts";

const help = words.cli.flags;
const queries = (): Promise<typeof import("../../library/queries.ts")> => import("../../library/queries.ts");

function withFilters(target: Command): Command {
  return target
    .option("--ico <ico>", help.onlyIco)
    .option("--activity <activity>", help.onlyActivity)
    .option("--on <date>", help.onlyOn)
    .option("--search <words>", help.search)
    .option("--review <state>", help.review);
}

async function printAllPrices(flags: Common & SelectorOptions & { on: string; tariff?: string }): Promise<void> {
  const selector = (["decision", "ico", "entity", "site"] as const).find((name) => flags[name] !== undefined);
  if (selector) throw wrongCall(message("exclusive-flags", { first: "--all", second: flagOf(selector) }));
  const { allPrices } = await import("../../library/market.ts");
  const result = await withStore(flags, (session) => allPrices(session, flags));
  for (const warning of result.warnings) tell(words.cli.warning(words.say(warning)));
  print(flags, result, allPriceLines);
}

export function addQueryCommands(program: Command): void {
  withFilters(command(program, "list", "", "list --search lipovec")).action(async (flags: Common & FilterOptions) => {
    const { list } = await queries();
    await withStore(flags, (session) =>
      print(flags, { decisions: list(session, flags) }, ({ decisions }) => listingLines(decisions)),
    );
  });

  command(program, "show", "<number>", "show 9003/2022/E")
    .option("--full", help.fullTables)
    .action(async (number: string, flags: Common & { full?: boolean }) => {
      const [{ show }, { merged }] = await Promise.all([queries(), import("../../library/desk.ts")]);
      await withStore(flags, (session) =>
        print(flags, show(session, number), (decision) => [
          ...decisionLines(decision, flags.full ?? false),
          ...section(words.labels.amendedPrices, priceLines(decision.amendedPrices)),
          ...section(words.labels.log, logLines(merged(decision.corrections, decision.events))),
        ]),
      );
    });

  withFlags(command(program, "prices", "", "prices --decision 9003/2022/E --on 1.3.2022"), [
    ...SELECTOR_FLAGS,
    "tariff",
  ])
    .requiredOption("--on <date>", help.on)
    .option("--all", help.all)
    .action(async (flags: Common & SelectorOptions & { on: string; tariff?: string; all?: boolean }) => {
      if (flags.all) return printAllPrices(flags);
      const { prices } = await queries();
      const result = await withStore(flags, (session) => prices(session, flags));
      for (const warning of result.warnings) tell(words.cli.warning(words.say(warning)));
      print(flags, result, (each) => [
        words.cli.pricesOn(each.on, each.decisions.join(", ")),
        "",
        ...priceLines(each.prices),
      ]);
    });

  withFlags(command(program, "market", "", "market --on 1.3.2023 --tariff C2 --breaker 3x25 --kwh 4000"), [
    ...MARKET_LOAD,
  ])
    .requiredOption("--on <date>", help.on)
    .requiredOption("--tariff <code>", helpOf("tariff", words))
    .option("--activity <activity>", help.onlyActivity)
    .option("--price <words>", help.price)
    .action(async (flags: Common & MarketQuery) => {
      const { market } = await import("../../library/market.ts");
      await withStore(flags, (session) => print(flags, market(session, flags), marketLines));
    });

  command(program, "law", "", "law --on 1.3.2023")
    .requiredOption("--on <date>", help.on)
    .action(async (flags: Common & { on: string }) => {
      const [{ law }, { lawLines }] = await Promise.all([import("../../library/law.ts"), import("../print/law.ts")]);
      print(flags, law(flags.on), lawLines);
    });

  withFilters(command(program, "export", "", "export --consolidated --out out/prices.xlsx"))
    .option("--out <file>", help.out)
    .option("--format <format>", help.exportFormat)
    .option("--consolidated", help.consolidated)
    .option("--approved", help.approved)
    .action(async (flags: Output & ExportOptions) => {
      const { exportCaveats, exportStore, formatOf, writeOutput } = await import("../../library/exports.ts");
      const format = formatOf(flags, EXPORT_FORMATS);
      checkOutput(flags, format);
      if (flags.json && format !== "json")
        throw wrongCall(message("exclusive-flags", { first: "--json", second: `--format ${format}` }));
      await withStore(flags, async (session) => {
        await writeOutput(exportStore(session, { ...flags, format }, wordsOfFile(format, flags.lang)), flags.out);
        for (const caveat of exportCaveats(session, flags)) tell(words.cli.warning(words.say(caveat)));
      });
      if (flags.out) tell(words.cli.wrote(flags.out));
    });
}
