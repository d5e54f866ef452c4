import { basename } from "node:path";
import { UrsoError } from "../../base/errors.ts";
import { message } from "../../base/message.ts";
import type { Input, MeterInputs } from "../../schemas/inputs.ts";
import { bytesOf, nameOf, naming } from "../read/files.ts";
import { readSheets, type SheetRow } from "../read/sheets/read-sheets.ts";
import { dayAt } from "./clock.ts";
import type { Role } from "./columns.ts";
import { bandOf, type Column, headerOf, unitIn } from "./columns.ts";
import { intervalsOf } from "./intervals.ts";
import { type Layout, layoutOf } from "./layout.ts";
import type { Load } from "./load.ts";
import { monthlyReadings } from "./months.ts";
import { profileOf } from "./profile.ts";
import { checkOnePoint, remarksOn } from "./remarks.ts";
import { doubtsOnThousands } from "./thousands.ts";

/** The sheet with the most rows: where a workbook has quarter-hours and hours, the hours are derived and can lose one. */
async function findLayout(
  bytes: Uint8Array,
  { meterSheet, meterColumn }: MeterInputs,
): Promise<Layout & { sheet: string }> {
  const all = await readSheets(bytes);
  const sheets = all
    .filter(({ name }) => meterSheet === undefined || name === meterSheet)
    .sort((a, b) => b.length - a.length);
  if (sheets.length === 0)
    throw new UrsoError("invalid-input", message("no-such-sheet", { sheets: all.map(({ name }) => name) }));
  for (const { name, rows } of sheets) {
    const collected: SheetRow[] = [];
    for await (const row of rows) collected.push(row);
    const layout = layoutOf(collected, meterColumn);
    if (layout) return { ...layout, sheet: all.length > 1 ? name : "" };
  }
  throw new UrsoError("unreadable-file", message("no-meter-rows"));
}

const unitName = ({ unit }: Column): string =>
  `${{ 0: "k", 3: "M" }[unit?.exponent ?? 0] ?? ""}W${unit?.measure === "power" ? "" : "h"}`;

function loadOf(name: string, layout: Layout & { sheet: string }, options: MeterInputs): Load {
  const { meterUnit: unit, meterStamp, meterDuplicates } = options;
  checkOnePoint(layout);
  const found = layout.columns.active;
  const active = found && { ...found, unit: unit ? unitIn(unit) : found.unit };
  const opening = message("meter-file", { file: basename(name), sheet: layout.sheet });
  const isMonthly =
    layout.timeColumn === null && !layout.rows.slice(0, 3).some(({ cells }) => cells[layout.dateColumn]?.includes(":"));
  if (!active && !(isMonthly && layout.columns.vt && layout.columns.nt))
    throw new UrsoError("unreadable-file", message("no-energy-column"));
  if (isMonthly || !active) {
    const columns = { ...layout.columns, ...(active && { active }) };
    const energies = [active, columns.vt, columns.nt]
      .filter((column) => column !== undefined)
      .filter(({ unit }) => !unit?.exponent);
    const content = monthlyReadings({ ...layout, columns });
    const period = { from: content[0]?.from ?? "", to: content.at(-1)?.to ?? "" };
    const used = Object.entries(columns).map(([role, column]) =>
      message("column-used", { role: role as Role, column: headerOf(column) }),
    );
    return {
      name,
      period,
      content,
      description: message("totals-understood", { file: opening, rows: content.length, days: period, used }),
      warnings: [
        ...remarksOn(layout),
        ...energies.flatMap((column) =>
          layout.rows
            .flatMap(({ cells }) =>
              doubtsOnThousands(message("in-column", { column: headerOf(column) }), cells[column.index]),
            )
            .slice(0, 1),
        ),
      ],
    };
  }
  const intervals = intervalsOf(layout, meterStamp);
  // Over an hour, kW and kWh are the same number.
  if (!active.unit && intervals.step < 60)
    throw new UrsoError("ambiguous", message("unit-unclear", { column: active.index + 1 }));
  // NT is a part of the energy drawn, in its unit, unless one band alone was chosen as the whole.
  const low = active.low || !bandOf(active.header) ? layout.columns.nt : undefined;
  const { profile, warnings } = profileOf(
    { ...layout.columns, active, nt: low && { ...low, unit: unit ? active.unit : low.unit } },
    intervals,
    meterDuplicates,
  );
  const period = {
    from: dayAt(profile.start),
    to: dayAt(profile.start + (profile.active.values.length - 1) * profile.step),
  };
  const reactive = (["drawn", "supplied"] as const).flatMap((way) => {
    const column = layout.columns[way];
    return column ? message("reactive-column", { way, column: headerOf(column) }) : [];
  });
  return {
    name,
    period,
    content: profile,
    description: message("intervals-understood", {
      file: opening,
      rows: intervals.rows.length,
      step: profile.step,
      days: period,
      stamp: intervals.stamp,
      measure: unitName(active),
      column: headerOf(active),
      reactive,
    }),
    warnings: [...remarksOn(layout), ...warnings],
  };
}

/** Reads a portal's export, or any table of times and values. */
export function readMeter(input: Input, options: MeterInputs): Promise<Load> {
  const name = nameOf(input);
  return naming(name, async () => loadOf(name, await findLayout(await bytesOf(input), options), options));
}
