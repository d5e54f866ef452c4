import type { Condition } from "../../schemas/tariff.ts";
import type { Reading } from "../reading.ts";
import { meaningOf, says } from "../slovak/meaning.ts";
import { labelledFigures } from "./labels.ts";
import type { Section } from "./sections.ts";

export interface TabledCondition {
  tariffs: string[];
  condition: Condition;
}

/** The daily hours of NT, where a table of prices has a row or a column for them. */
export function ntHoursOf(reading: Reading, section: Section): TabledCondition[] {
  if (
    !section.grid.entries.some(({ cell, content }) => content === "label" && says([meaningOf(cell.text)], "nt-hours"))
  )
    return [];
  return labelledFigures(reading, section).flatMap(({ figure, rowLabels, columnLabels, outer }) => {
    const labels = [...rowLabels, ...columnLabels];
    const tariffs = [...labels, ...outer].find((label) => label.tariffs.length > 0)?.tariffs;
    const hoursPerDay = Number(figure.value);
    if (!tariffs || !says(labels, "nt-hours") || !Number.isInteger(hoursPerDay * 2) || hoursPerDay > 24 || figure.unit)
      return [];
    return { tariffs, condition: { kind: "nt-hours", hoursPerDay, source: reading.fact(figure).source } };
  });
}
