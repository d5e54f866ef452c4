import { basename } from "node:path";
import { UrsoError } from "../../schemas/errors.ts";
import { describePeriod } from "../../schemas/period.ts";
import type { BillOptions } from "../billing/options.ts";
import { typedChoice, warningsOnThousands } from "../billing/typed.ts";
import { bytesOf, type Input, nameOf, naming } from "../ingest/files.ts";
import { readSheets, type SheetRow } from "../sheets/read-sheets.ts";
import { dayAt } from "./clock.ts";
import { bandOf, type Column, unitIn } from "./columns.ts";
import { intervalsOf } from "./intervals.ts";
import { type Layout, layoutOf } from "./layout.ts";
import type { Load } from "./load.ts";
import { monthlyReadings } from "./months.ts";
import { profileOf } from "./profile.ts";
import { checkOnePoint, remarksOn } from "./remarks.ts";

/** The sheet with the most rows: where a workbook has quarter-hours and hours, the hours are derived and can lose one. */
async function findLayout(
  bytes: Uint8Array,
  { meterSheet, meterColumn }: BillOptions,
): Promise<Layout & { sheet: string }> {
  const all = await readSheets(bytes);
  const sheets = all
    .filter(({ name }) => meterSheet === undefined || name === meterSheet)
    .sort((a, b) => b.length - a.length);
  if (sheets.length === 0)
    throw new UrsoError("invalid-input", `--meter-sheet must be one of: ${all.map(({ name }) => name).join(", ")}`);
  for (const { name, rows } of sheets) {
    const collected: SheetRow[] = [];
    for await (const row of rows) collected.push(row);
    const layout = layoutOf(collected, meterColumn);
    if (layout) return { ...layout, sheet: all.length > 1 ? name : "" };
  }
  throw new UrsoError("unreadable-file", "no rows with a date and a number were found");
}

const unitName = ({ unit }: Column): string =>
  `${{ 0: "k", 3: "M" }[unit?.exponent ?? 0] ?? ""}W${unit?.measure === "power" ? "" : "h"}`;

function loadOf(name: string, layout: Layout & { sheet: string }, options: BillOptions): Load {
  const choice = <const Choice extends string>(flag: string, typed: string | undefined, choices: Choice[]) =>
    typed === undefined ? undefined : typedChoice(flag, typed, choices);
  const unit = choice("--meter-unit", options.meterUnit, ["kW", "kWh", "MW", "MWh", "W", "Wh"]);
  choice("--meter-gaps", options.meterGaps, ["zero"]);
  checkOnePoint(layout);
  const found = layout.columns.active;
  const active = found && { ...found, unit: unit ? unitIn(unit) : found.unit };
  const opening = `Meter file ${basename(name)}${layout.sheet && `, sheet „${layout.sheet}“`}:`;
  const isMonthly =
    layout.timeColumn === null && !layout.rows.slice(0, 3).some(({ cells }) => cells[layout.dateColumn]?.includes(":"));
  if (!active && !(isMonthly && layout.columns.vt && layout.columns.nt))
    throw new UrsoError("unreadable-file", "no column of energy drawn was found. Name it with --meter-column.");
  if (isMonthly || !active) {
    const columns = { ...layout.columns, ...(active && { active }) };
    const energies = [active, columns.vt, columns.nt]
      .filter((column) => column !== undefined)
      .filter(({ unit }) => !unit?.exponent);
    const content = monthlyReadings({ ...layout, columns });
    const period = { from: content[0]?.from ?? "", to: content.at(-1)?.to ?? "" };
    const used = Object.entries(columns)
      .map(([role, { header }]) => `${role} from „${header}“`)
      .join(", ");
    return {
      name,
      period,
      content,
      description: `${opening} ${content.length} rows of totals, ${describePeriod(period)}; ${used}.`,
      warnings: [
        ...remarksOn(layout),
        ...energies.flatMap(({ index, header }) =>
          layout.rows.flatMap(({ cells }) => warningsOnThousands(`In „${header}“,`, cells[index])).slice(0, 1),
        ),
      ],
    };
  }
  const intervals = intervalsOf(layout, choice("--meter-stamp", options.meterStamp, ["start", "end"]));
  // Over an hour, kW and kWh are the same number.
  if (!active.unit && intervals.step < 60)
    throw new UrsoError(
      "ambiguous",
      `it does not say whether column ${active.index + 1} is in kW or kWh. Say which with --meter-unit.`,
    );
  // NT is a part of the energy drawn, in its unit, unless one band alone was chosen as the whole.
  const low = active.low || !bandOf(active.header) ? layout.columns.nt : undefined;
  const { profile, warnings } = profileOf(
    { ...layout.columns, active, nt: low && { ...low, unit: unit ? active.unit : low.unit } },
    intervals,
    choice("--meter-duplicates", options.meterDuplicates, ["first", "last"]),
  );
  const period = {
    from: dayAt(profile.start),
    to: dayAt(profile.start + (profile.active.values.length - 1) * profile.step),
  };
  const reactive = (["drawn", "supplied"] as const).flatMap((role) =>
    layout.columns[role] ? `; reactive energy ${role} from „${layout.columns[role].header}“` : [],
  );
  const rows = `${intervals.rows.length} ${profile.step === 15 ? "quarter-hours" : "hours"}, ${describePeriod(period)}, stamped at their ${intervals.stamp}`;
  return {
    name,
    period,
    content: profile,
    description: `${opening} ${rows}; ${unitName(active)} from „${active.header || `column ${active.index + 1}`}“${reactive.join("")}.`,
    warnings: [...remarksOn(layout), ...warnings],
  };
}

/** Reads a portal's export, or any table of times and values. */
export function readMeter(input: Input, options: BillOptions): Promise<Load> {
  const name = nameOf(input);
  return naming(name, async () => loadOf(name, await findLayout(await bytesOf(input), options), options));
}
