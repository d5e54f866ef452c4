import type { BreakEven } from "../../schemas/tables.ts";
import type { Label, Reading } from "../reading.ts";
import { joinBands } from "../slovak/breakers.ts";
import { says } from "../slovak/meaning.ts";
import { labelledFigures, labelsOfColumns } from "./labels.ts";
import type { Section } from "./sections.ts";

const bandsOf = (labels: Label[]): BreakEven["breakers"] => joinBands(labels.flatMap(({ breakers }) => breakers));

/** The yearly consumption at which a tariff's low and high variants cost the same, for each breaker band. */
export function breakEvensOf(reading: Reading, section: Section): BreakEven[] {
  if (!section.grid.entries.some(({ cell }) => /zlom/i.test(cell.text))) return [];
  const columns = labelsOfColumns(section);
  const bandColumns = columns
    .slice(section.firstValueColumn, section.grid.width)
    .filter((labels) => bandsOf(labels).length > 0);
  const currencies = new Set(columns.flat().flatMap(({ units }) => units.flatMap(({ currency }) => currency ?? [])));
  const slots = labelledFigures(reading, section).filter(({ rowLabels, columnLabels }) =>
    says([...rowLabels, ...columnLabels], "break-even"),
  );
  return slots.flatMap((slot) => {
    const { figure, rowLabels, columnLabels, outer } = slot;
    // A row that has one figure for each band needs no header above each: it may be printed a column off.
    const inRow = slots.filter(({ row }) => row === slot.row);
    const column =
      says(rowLabels, "break-even") && inRow.length === bandColumns.length
        ? bandColumns[inRow.indexOf(slot)]
        : columnLabels;
    const breakers = bandsOf([...rowLabels, ...(column ?? [])]);
    const tariffs = [...rowLabels, ...columnLabels, ...outer].find((label) => label.tariffs.length > 0)?.tariffs;
    if (!tariffs || figure.value === null || (bandColumns.length > 0 && inRow.length !== bandColumns.length)) return [];
    return {
      tariffs,
      breakers,
      kwh: figure.value,
      perAmpere: breakers.length > 0 && breakers.every(({ upTo }) => upTo === null),
      currency: currencies.size === 1 ? ([...currencies][0] ?? null) : null,
      ...reading.fact(figure),
    };
  });
}
