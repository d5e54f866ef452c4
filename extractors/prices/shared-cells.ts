import { groupedBy } from "../../base/grouped.ts";
import { says } from "../slovak/meaning.ts";
import { isFilled } from "../tables/grid.ts";
import type { LabelledFigure } from "../tables/labels.ts";
import type { Section } from "../tables/sections.ts";
import type { Sense } from "./draft.ts";

interface Understood {
  slot: LabelledFigure;
  sense: Sense;
}

type Place = Pick<LabelledFigure, "row" | "column">;

const isBlank = ({ row, column }: Place): boolean => !isFilled(row.slots[column]);

/** For each filled place, the blanks that it would span: those after it, or, where the line opens blank, as many on each side. */
function reachesOf(line: Place[]): Map<Place, Place[]> {
  const filled = [...line.entries()].filter(([, place]) => !isBlank(place));
  const isCentred = filled[0]?.[0] !== 0;
  let end = 0;
  return new Map(
    filled.map(([at, place], index) => {
      const next = filled[index + 1]?.[0] ?? line.length;
      const start = isCentred ? end : at;
      end = isCentred && next < line.length ? Math.min(2 * at - start + 1, next) : next;
      return [place, next > at + 1 ? line.slice(start, end).filter(isBlank) : []];
    }),
  );
}

/** One blank among printed prices, or in a row that ends on a figure like this one, is a cell that was lost. */
function lostCellTest(line: Place[]): (slot: LabelledFigure) => boolean {
  const [only, second] = line.filter(isBlank);
  const isAmongPrices = line.filter(({ row, column }) => row.slots[column]?.content === "value").length > 1;
  const lastText = only?.row.slots.findLast(isFilled)?.cell.text;
  return ({ entry, row }) => !second && (isAmongPrices || (lastText === entry.cell.text && only?.row !== row));
}

/** Without spans, a price of losses that several tariffs share is printed once, with blanks after it or around it. */
export function slotsSharingLosses(section: Section, understood: Understood[]): LabelledFigure[] {
  const losses = understood.filter(({ sense }) => sense.component === "losses");
  const columns = Array.from({ length: section.grid.width }, (_, column) => column).slice(section.firstValueColumn);
  const lines = groupedBy(losses, ({ slot }) => (says(slot.columnLabels, "losses") ? slot.column : slot.row));
  const crossingBy = (side: keyof Place) => groupedBy(understood, ({ slot }): Place[keyof Place] => slot[side]);
  const [byRow, byColumn] = [crossingBy("row"), crossingBy("column")];
  return [...lines].flatMap(([along, printed]) => {
    const runsDown = typeof along === "number";
    const line = runsDown
      ? section.body.map((row) => ({ row, column: along }))
      : columns.map((column) => ({ row: along, column }));
    const acrossOf = ({ row, column }: Place) => (runsDown ? row : column);
    const reaches = new Map([...reachesOf(line)].map(([place, blanks]) => [acrossOf(place), blanks]));
    const crossing = runsDown ? byRow : byColumn;
    const isLost = lostCellTest(line);
    return printed.flatMap(({ slot, sense }) =>
      (isLost(slot) ? [] : (reaches.get(acrossOf(slot)) ?? [])).flatMap((blank) => {
        const beside = crossing.get(acrossOf(blank))?.find((other) => other.sense.voltage === sense.voltage)?.slot;
        if (!beside) return [];
        const { rowLabels, outer, columnLabels } = beside;
        return { ...slot, ...blank, ...(runsDown ? { rowLabels, outer } : { columnLabels }) };
      }),
    );
  });
}
