import { fold } from "../base/fold.ts";
import type { Activity } from "../base/kinds.ts";
import { isMessage } from "../base/message.ts";
import type { Comparison } from "../schemas/tables.ts";
import type { Tariff } from "../schemas/tariff.ts";
import { contextOf } from "./prices/from-tables.ts";
import { tryToInterpret } from "./prices/interpret.ts";
import type { Label, Reading } from "./reading.ts";
import { gridsOf } from "./tables/grid.ts";
import { type LabelledFigure, labelledFigures, labelsOfColumns } from "./tables/labels.ts";
import { type Section, sectionsOf } from "./tables/sections.ts";

type Role = "before" | "after" | "difference" | "percent";

const wordsOf = (labels: Label[]): string => fold(labels.map(({ text }) => text).join(" "));
const yearOf = (labels: Label[]): number | null => Number(/\b(?:19|20)\d\d\b/.exec(wordsOf(labels))?.[0]) || null;

function rolesOf(columns: Label[][]): (Role | null)[] {
  const changes = columns.map((labels): Role | null => {
    const words = wordsOf(labels);
    return /%|percent/.test(words) ? "percent" : /rozdiel|zmena|vyvoj|narast|pokles/.test(words) ? "difference" : null;
  });
  const years = [
    ...new Set(columns.flatMap((labels, column) => (changes[column] ? [] : (yearOf(labels) ?? [])))),
  ].sort();
  return columns.map((labels, column) => {
    const [words, year] = [wordsOf(labels), yearOf(labels)];
    if (changes[column]) return changes[column];
    if (/povodn|doterajs|pred zmenou|\bstar[ae]\b/.test(words) || (year && year === years.at(-2))) return "before";
    return /\bnov[ae]\b|po zmene|navrh/.test(words) || (year && year === years.at(-1)) ? "after" : null;
  });
}

function comparisonsOf(reading: Reading, section: Section, tariffs: Tariff[], activity: Activity): Comparison[] {
  const columns = labelsOfColumns(section).slice(0, section.grid.width);
  const roles = rolesOf(columns).map((role, column) => (column < section.firstValueColumn ? null : role));
  const headersOf = (column: number): string | undefined => columns[column]?.map(({ passage }) => passage.id).join();
  const columnsOf = (role: Role): number[] =>
    roles.flatMap((each, column) => (each === role && headersOf(column) !== headersOf(column - 1) ? column : []));
  const slots = labelledFigures(reading, section);
  const slotAt = new Map(slots.map((slot) => [`${slot.row.index}.${slot.column}`, slot]));
  // A row may be for a tariff that the decision has dropped, which is known by its family.
  const isDefined = (code: string): boolean =>
    tariffs.length === 0 || tariffs.some((tariff) => tariff.code.replace(/\d+$/, "") === code.replace(/\d+$/, ""));

  const byRole = new Map(
    (["before", "after", "difference", "percent"] as const).map((role) => [role, columnsOf(role)]),
  );

  return slots.flatMap((after) => {
    const rank = byRole.get("after")?.indexOf(after.column) ?? -1;
    const beside = (role: Role): LabelledFigure | undefined =>
      slotAt.get(`${after.row.index}.${byRole.get(role)?.[rank]}`);
    const before = beside("before");
    if (!before?.figure.value || !after.figure.value || after.figure.value === String(yearOf(after.columnLabels)))
      return [];
    const context = contextOf(after);
    const named = [...context.near, ...context.outer].map((label) => label.tariffs).filter((codes) => codes.length > 0);
    const productName = tariffs.find(({ code }) => context.near.some(({ text }) => text === code))?.code;
    const sense = tryToInterpret(after.figure.unit, context, activity);
    const subject = isMessage(sense) ? null : sense;
    const difference = beside("difference")?.figure;
    const { source, needsReview } = reading.fact(after.figure);
    return {
      tariffs: named.find((codes) => codes.some(isDefined)) ?? (productName ? [productName] : (named[0] ?? [])),
      label: [...after.rowLabels.toReversed(), ...after.columnLabels.filter((label) => !yearOf([label])).reverse()]
        .map(({ text }) => text)
        .join(", "),
      component: subject?.component ?? null,
      unit: subject?.unit ?? null,
      band: subject?.band ?? null,
      breakers: subject?.breakers ?? [],
      variant: subject?.variant ?? null,
      reservationMonths: subject?.reservationMonths ?? null,
      consumption: subject?.consumption ?? null,
      reference: subject?.reference ?? null,
      voltage: subject?.voltage ?? null,
      before: before.figure.value,
      after: after.figure.value,
      difference: difference?.isPercent ? null : (difference?.value ?? null),
      percent: (difference?.isPercent ? difference : beside("percent")?.figure)?.value ?? null,
      beforeYear: yearOf(before.columnLabels),
      afterYear: yearOf(after.columnLabels),
      beforeSource: reading.source(before.figure),
      source,
      needsReview: needsReview || reading.isBlurred(before.figure),
    };
  });
}

/** The reasoning's year-on-year tables, one comparison for each pair of figures. */
export function extractComparisons(reading: Reading, tariffs: Tariff[], activity: Activity): Comparison[] {
  const all = gridsOf(reading.blocksOf("reasoning"))
    .flatMap(sectionsOf)
    .flatMap((section) => comparisonsOf(reading, section, tariffs, activity));
  // As in the operative part, a single-band tariff's price stands in the column for VT.
  const twoBand = new Set(all.filter(({ band }) => band === "NT").flatMap((comparison) => comparison.tariffs));
  return all.map((each) =>
    each.band === "VT" && !each.tariffs.some((code) => twoBand.has(code)) ? { ...each, band: null } : each,
  );
}
