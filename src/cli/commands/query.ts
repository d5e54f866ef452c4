import type { Command } from "commander";
import { ACTIVITIES } from "../../../schemas/decision.ts";
import { UrsoError } from "../../../schemas/errors.ts";
import type { ExportedDecision } from "../../../schemas/export.ts";
import { typedDay } from "../../billing/typed.ts";
import { EXPORT_FORMATS, exportOf } from "../../export/formats.ts";
import { writeOutput } from "../../export/output.ts";
import { exportedDecision } from "../../export/records.ts";
import { type Filter, filterOf } from "../../store/filter.ts";
import { type ChainSelector, findDecision, findTimeline } from "../../timeline/find.ts";
import { pricesOn } from "../../timeline/history.ts";
import { decisionLines, priceLines } from "../print/decision.ts";
import { columns, counted, describeDays, section, shortened } from "../print/layout.ts";
import { type Common, command, formatOf, print, SELECTOR_FLAGS, tell, withArchive, withFlags } from "../shell.ts";

type FilterFlags = Common & Partial<Record<keyof Filter, string>>;

function withFilters(target: Command): Command {
  return target
    .option("--ico <ico>", "only this entity")
    .option("--activity <activity>", `only ${ACTIVITIES.join(", ")}`)
    .option("--on <date>", "only what holds on this day")
    .option("--search <words>", "only documents with these words in their name, numbers or text");
}

export function addQueryCommands(program: Command): void {
  withFilters(command(program, "list", "list the stored documents", "list --search lipovec")).action(
    (flags: FilterFlags) =>
      withArchive(flags, (archive) =>
        print(flags, { decisions: archive.list(filterOf(flags)) }, ({ decisions }) => {
          const rows = decisions.map((each) => [
            each.id,
            shortened(each.name ?? "", 40),
            each.ico,
            each.activity,
            describeDays(each),
            `${each.figuresRead}/${each.figuresTotal}`,
            each.openFindings || "",
          ]);
          return rows.length === 0
            ? ["No documents."]
            : [
                ...columns([["Document", "Entity", "IČO", "Activity", "Valid", "Read", "Findings"], ...rows], [5, 6]),
                counted(rows.length, "document"),
              ];
        }),
      ),
  );

  command(program, "show <number>", "show a stored document's facts, findings and corrections", "show 9003/2022/E")
    .option("--full", "print every row of the cos φ, transformer and comparison tables")
    .action((number: string, flags: Common & { full?: boolean }) =>
      withArchive(flags, (archive) =>
        print(flags, exportedDecision(archive, findDecision(archive, number).id) as ExportedDecision, (decision) => [
          ...decisionLines(decision, flags.full ?? false),
          ...section(
            "Corrections",
            columns(
              decision.corrections.map(({ at, by, action, place, fields, reason }) => [
                at.slice(0, 16),
                by,
                action,
                place,
                Object.keys(fields).length > 0 && JSON.stringify(fields),
                reason,
              ]),
            ),
          ),
        ]),
      ),
    );

  withFlags(command(program, "prices", "the prices in force on a day", "prices --decision 9003/2022/E --on 1.3.2022"), [
    ...SELECTOR_FLAGS,
    "tariff",
  ])
    .requiredOption("--on <date>", "the day")
    .action((flags: Common & ChainSelector & { on: string; tariff?: string }) =>
      withArchive(flags, (archive) => {
        const day = typedDay("--on", flags.on);
        const result = pricesOn(findTimeline(archive, flags), day, flags.tariff);
        for (const warning of result.warnings) tell(`warning: ${warning}`);
        print(flags, result, ({ on, decisions, prices }) => [
          `In force on ${on}, by ${decisions.join(", ")}`,
          "",
          ...priceLines(prices),
        ]);
      }),
    );

  withFilters(
    command(
      program,
      "export",
      "write the stored decisions as JSON, JSON Lines, CSV or XLSX",
      "export --consolidated --out out/prices.xlsx",
    ),
  )
    .option("--out <file>", "write here, not to standard output")
    .option("--format <format>", `${EXPORT_FORMATS.join(", ")} (default: by the name of --out, else json)`)
    .option("--consolidated", "each chain's prices with the days on which they were in force")
    .action((flags: FilterFlags & { out?: string; format?: string; consolidated?: boolean }) => {
      const [format, filter] = [formatOf(flags, EXPORT_FORMATS), filterOf(flags)];
      if (flags.json && format !== "json")
        throw new UrsoError("invalid-input", `--json contradicts the format ${format}`);
      return withArchive(flags, async (archive) => {
        await writeOutput(exportOf(archive, format, flags.consolidated ?? false, filter), flags.out);
        if (flags.out) tell(`Wrote ${flags.out}`);
      });
    });
}
