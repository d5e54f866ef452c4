import type { Block } from "../../../base/document.ts";
import { medianOf } from "../../../base/median.ts";
import { join } from "../../../base/text-edit.ts";
import { paragraph } from "../blocks.ts";
import { isWrapped, joinLines } from "../line-breaks.ts";
import { alignedRuns, holdsValues } from "./aligned-runs.ts";
import { alignedTable } from "./aligned-table.ts";
import { furnitureOf, identifying, wordsOf } from "./furniture.ts";
import type { LaidOutPage } from "./lay-out.ts";
import type { Line } from "./lines.ts";
import { continueTable, finishTable, type RuledTable } from "./ruled-table.ts";

/** The share of a page's height in which running lines stand. */
const MARGIN = 0.12;

/** A line of prose, with the right edge of the text around it and its distance from the line above. */
interface Flowing {
  line: Line;
  margin: number;
  pitch: number | null;
}

function goesOn(above: Flowing, { line, pitch }: Flowing, usualPitch: number): boolean {
  const [upper, lower] = [wordsOf(above.line), wordsOf(line)];
  const firstWord = ((line.right - line.left) * (lower.split(" ", 1)[0]?.length ?? 0)) / lower.length;
  // A short word is often tied to the next with a no-break space.
  const wasFull = above.line.right + firstWord + (/^\S{1,2} /.test(lower) ? 7 : 2.5) * line.size > above.margin;
  const isAlike =
    Math.abs(above.line.size - line.size) < 0.2 * line.size &&
    (above.line.isBold === line.isBold || /^[\p{Ll}\d(]/u.test(lower));
  if (!isAlike || (pitch !== null && pitch > 1.2 * usualPitch)) return false;
  if (pitch === null && /[.:]$/.test(upper) && /^\p{Lu}\p{Ll}/u.test(lower)) return false;
  return isWrapped(upper, lower, wasFull);
}

function paragraphsOf(flow: Flowing[], usualPitch: number): Block[] {
  const groups: Line[][] = [];
  flow.forEach((each, index) => {
    const above = flow[index - 1];
    if (above && goesOn(above, each, usualPitch)) groups.at(-1)?.push(each.line);
    else groups.push([each.line]);
  });
  return groups.map((lines) => paragraph(joinLines(lines.map(({ segments }) => join(segments)))));
}

/** Moves a header that ends a page to just above its rows, which open the next. */
function carryHeader(lines: Line[], next: Line[]): void {
  const [first] = next;
  const start = lines.findLastIndex((line) => holdsValues(line) || line.segments.length < 3) + 1;
  const last = lines.at(-1);
  if (!first || !last || !holdsValues(first)) return;
  const shift = first.baseline - 1.5 * first.size - last.baseline;
  next.unshift(...lines.splice(start).map((line) => ({ ...line, baseline: line.baseline + shift })));
}

/** Puts the pages' lines and tables in reading order, as paragraphs and tables that run across page ends. */
export function blocksOfPages(pages: LaidOutPage[]): Block[] {
  const furniture = furnitureOf(
    pages.map(({ lines, height }) => [
      lines.filter(({ baseline }) => baseline < MARGIN * height),
      lines.filter(({ baseline }) => baseline > (1 - MARGIN) * height).reverse(),
    ]),
  );
  const items: (Flowing[] | RuledTable | Block)[] = identifying(furniture).map(({ segments }) =>
    paragraph(join(segments)),
  );
  const kept = pages.map((page) => ({ ...page, lines: page.lines.filter((line) => !furniture.has(line)) }));
  for (const [index, page] of kept.entries()) {
    const { lines } = page;
    carryHeader(lines, kept[index + 1]?.lines ?? []);
    const margin = Math.max(...lines.map(({ right }) => right));
    const opening = items.length;
    const addLines = (some: Line[]): void => {
      for (const run of alignedRuns(some)) {
        const flow = run.lines.map((line, index) => ({
          line,
          margin,
          pitch: index > 0 ? (line.baseline - (run.lines[index - 1]?.baseline ?? 0)) / line.size : null,
        }));
        const last = items.at(-1);
        if (run.isTable) items.push(alignedTable(run.lines));
        else if (Array.isArray(last)) last.push(...flow);
        else items.push(flow);
      }
    };
    let taken = 0;
    for (const table of page.tables) {
      const above = lines.slice(taken).filter(({ baseline }) => baseline <= table.top + 2);
      taken += above.length;
      addLines(above);
      const last = items.at(-1);
      if ("table" in table) items.push(table.table);
      else if (
        !(items.length === opening && table === page.tables[0] && last && "top" in last && continueTable(last, table))
      )
        items.push(table);
    }
    addLines(lines.slice(taken));
  }
  // Lines that end at the margin are mostly wrapped, so theirs is the pitch inside a paragraph.
  const pitches = items.flatMap((item) =>
    Array.isArray(item)
      ? item.flatMap(({ pitch, line }) => (pitch && /^\p{Ll}{2}/u.test(wordsOf(line)) ? pitch : []))
      : [],
  );
  const usualPitch = medianOf(pitches) ?? 1.2;
  return items.flatMap((item) =>
    Array.isArray(item) ? paragraphsOf(item, usualPitch) : "top" in item ? finishTable(item) : item,
  );
}
