import { message } from "../../base/message.ts";
import { foldedOf, whole } from "../figures.ts";
import { finding } from "../finding.ts";
import { labelOf, type Reading } from "../reading.ts";
import { codesIn } from "../slovak/tariff-codes.ts";
import { CITES_CLAUSE, type LabelledFigure, labelsOfColumns } from "../tables/labels.ts";
import type { Section } from "../tables/sections.ts";
import type { Draft } from "./draft.ts";

/** The prices of cells that say `ako C4` in place of a figure: the lender's in the same column, or in the same row. */
export function draftsLentInCells(
  reading: Reading,
  section: Section,
  drafts: Draft[],
  slots: LabelledFigure[],
): Draft[] {
  const slotOf = ({ figure }: Draft): LabelledFigure | undefined => slots.find((slot) => slot.figure === figure);
  return section.body.flatMap((row) =>
    row.slots.flatMap((entry, column) => {
      if (entry?.content !== "label" || column < section.firstValueColumn || !CITES_CLAUSE.test(foldedOf(entry.cell)))
        return [];
      const { cell } = entry;
      const lender =
        drafts.flatMap(({ tariffs }) => tariffs).find((code) => cell.text.endsWith(` ${code}`)) ??
        codesIn(cell.text)[0];
      if (!lender) return [];
      const over = labelsOfColumns(section)[column]?.find(({ tariffs }) => tariffs.length > 0);
      const beside =
        slots.find((slot) => slot.row === row)?.rowLabels ??
        row.slots.slice(0, 1).flatMap((stub) => (stub ? labelOf(stub.cell) : []));
      const label = over ?? beside.find(({ tariffs }) => tariffs.length > 0);
      const lent = drafts.filter(
        (draft) =>
          draft.tariffs.includes(lender) && (over ? slotOf(draft)?.row === row : slotOf(draft)?.column === column),
      );
      if (label && lent.length > 0)
        return lent.map((draft) => ({
          ...draft,
          tariffs: label.tariffs,
          tariffLabels: [{ label, context: draft.context }],
        }));
      reading.findings.push(
        finding("unread-rule", "warning", message("unread-rule", { quote: cell.text }), reading.source(whole(cell)), {
          tariffs: label?.tariffs ?? [],
        }),
      );
      return [];
    }),
  );
}
