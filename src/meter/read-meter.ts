import { basename } from "node:path";
import { UrsoError } from "../../base/errors.ts";
import { message } from "../../base/message.ts";
import { pattern } from "../../base/pattern.ts";
import type { Input, MeterInputs } from "../../schemas/inputs.ts";
import { decodeText } from "../read/decode.ts";
import { bytesOf, filesIn, nameOf, naming } from "../read/files.ts";
import type { Sheet } from "../read/sheets/read-sheets.ts";
import { readSheets } from "../read/sheets/read-sheets.ts";
import { dayAt } from "./clock.ts";
import type { Role } from "./columns.ts";
import { bandOf, type Column, headerOf, unitIn } from "./columns.ts";
import { intervalsOf } from "./intervals.ts";
import { joinedLoad } from "./join.ts";
import { type Layout, layoutOf } from "./layout.ts";
import type { Load } from "./load.ts";
import { monthlyReadings } from "./months.ts";
import { withMultiplier } from "./multiplier.ts";
import { ofOnePoint } from "./points.ts";
import { profileOf } from "./profile.ts";
import { fromRegisters } from "./registers.ts";
import { remarksOn } from "./remarks.ts";
import { cellUnits } from "./shapes/cell-units.ts";
import { dayEnds } from "./shapes/day-ends.ts";
import { dayRows } from "./shapes/day-rows.ts";
import { numberedRows } from "./shapes/numbered.ts";
import { serialDates } from "./shapes/serial-dates.ts";
import { slashedDates } from "./shapes/slashed-dates.ts";
import type { Shape, Table } from "./shapes/table.ts";
import { isDate, SAMPLE_ROWS } from "./shapes/table.ts";
import { doubtsOnThousands } from "./thousands.ts";

/** In this order: dates are made plain before the shapes that need them. */
const SHAPES: Shape[] = [serialDates, slashedDates, cellUnits, dayRows, numberedRows, dayEnds];
const MSCONS = pattern(/<(?:\w+:)?(?:MSCONS\w*|UNH)[\s>]/i, {
  finds: ["<MSCONS>", "<MSCONSDOCUMENT>", "<ns:MSCONS xmlns"],
  skips: ["<table>"],
});

type Found = { layout: Layout } & Pick<Table, "notes" | "warnings">;

async function sheetsOf(bytes: Uint8Array): Promise<Pick<Sheet, "name" | "all" | "length">[]> {
  if (!MSCONS.test(decodeText(bytes.subarray(0, 2048)) ?? "")) return readSheets(bytes);
  const { rowsOfMscons } = await import("./mscons.ts");
  return [{ name: "", length: 1, all: async () => rowsOfMscons(decodeText(bytes) ?? "") }];
}

/** The sheet with the most rows: where a workbook has quarter-hours and hours, the hours are derived and can lose one. */
async function findLayout(bytes: Uint8Array, options: MeterInputs): Promise<Found> {
  const { meterSheet, meterColumn, meterPoint } = options;
  const all = await sheetsOf(bytes);
  const wanted = meterSheet ?? all.find(({ name }) => meterPoint && name.includes(meterPoint))?.name;
  const sheets = all.filter(({ name }) => wanted === undefined || name === wanted).sort((a, b) => b.length - a.length);
  if (sheets.length === 0)
    throw new UrsoError("invalid-input", message("no-such-sheet", { sheets: all.map(({ name }) => name) }));
  for (const sheet of sheets) {
    const table: Table = { rows: await sheet.all(), notes: [], warnings: [] };
    for (const shape of SHAPES) {
      const { rows = table.rows, notes = [], warnings = [] } = shape(table.rows, options) ?? {};
      Object.assign(table, { rows, notes: [...table.notes, ...notes], warnings: [...table.warnings, ...warnings] });
    }
    // Points may stand side by side, each in a column.
    const isColumn =
      meterPoint &&
      table.rows
        .slice(0, SAMPLE_ROWS)
        .some(
          ({ cells }) =>
            !cells.some(isDate) &&
            cells.filter(Boolean).length > 2 &&
            cells.some((cell) => cell.includes(meterPoint)) &&
            cells.some((cell) => /dátum|datum|čas|date|time/i.test(cell)),
        );
    const layout = layoutOf(
      table.rows,
      all.length > 1 ? sheet.name : "",
      meterColumn ?? (isColumn ? meterPoint : undefined),
    );
    if (layout) return { layout, notes: table.notes, warnings: table.warnings };
  }
  throw new UrsoError("unreadable-file", message("no-meter-rows"));
}

const unitName = ({ unit }: Column): string =>
  `${{ 0: "k", 3: "M" }[unit?.exponent ?? 0] ?? ""}W${unit?.measure === "power" ? "" : "h"}`;

function contentOf(name: string, layout: Layout, options: MeterInputs): Omit<Load, "point"> {
  const { meterUnit: unit, meterStamp, meterDuplicates } = options;
  const found = layout.columns.active;
  const active = found && { ...found, unit: unit ? unitIn(unit) : found.unit };
  const opening = message("meter-file", { file: basename(name), sheet: layout.sheet });
  const isMonthly = layout.isTotals;
  if (!active && !(isMonthly && layout.columns.vt && layout.columns.nt))
    throw new UrsoError("unreadable-file", message("no-energy-column"));
  if (isMonthly || !active) {
    const columns = { ...layout.columns, ...(active && { active }) };
    const energies = [active, columns.vt, columns.nt]
      .filter((column) => column !== undefined)
      .filter(({ unit }) => !unit?.exponent && !layout.isRegister);
    const content = monthlyReadings({ ...layout, columns });
    const period = { from: content[0]?.from ?? "", to: content.at(-1)?.to ?? "" };
    const used = Object.entries(columns).map(([role, column]) =>
      message("column-used", { role: role as Role, column: headerOf(column) }),
    );
    return {
      name,
      period,
      content,
      notes: [message("totals-understood", { file: opening, rows: content.length, days: period, used })],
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
  const intervals = intervalsOf(layout, layout.isRegister ? "start" : meterStamp);
  // Over an hour, kW and kWh are the same number.
  if (!active.unit && intervals.step < 60 && !layout.isRegister)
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
    notes: [
      message("intervals-understood", {
        file: opening,
        rows: intervals.rows.length,
        step: profile.step,
        days: period,
        stamp: intervals.stamp,
        measure: unitName(active),
        column: headerOf(active),
        reactive,
      }),
    ],
    warnings: [...remarksOn(layout), ...warnings],
  };
}

function loadOf(name: string, found: Found, options: MeterInputs): Load {
  const { layout, point } = ofOnePoint(found.layout, options.meterPoint);
  // A register runs over its last digit before any multiplier.
  const register = fromRegisters(layout);
  const multiplied = withMultiplier(register?.layout ?? layout, options.meterMultiplier);
  const load = contentOf(name, multiplied.layout, options);
  return {
    ...load,
    point,
    notes: [...load.notes, ...found.notes, ...(register?.notes ?? []), ...multiplied.notes],
    warnings: [...found.warnings, ...multiplied.warnings, ...load.warnings],
  };
}

/** Reads the exports of one point: a portal's, or any table of times and values. A folder stands for its files. */
export async function readMeter(inputs: Input | Input[], options: MeterInputs): Promise<Load> {
  const loads: Load[] = [];
  for (const input of [inputs]
    .flat()
    .flatMap((each): Input[] => (typeof each === "string" ? filesIn([each]) : [each]))) {
    const name = nameOf(input);
    loads.push(await naming(name, async () => loadOf(name, await findLayout(await bytesOf(input), options), options)));
  }
  if (loads.length === 0) throw new UrsoError("unreadable-file", message("no-meter-rows"));
  return joinedLoad(loads);
}
