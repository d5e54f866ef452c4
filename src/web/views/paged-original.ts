import { html } from "hono/html";
import { type Box, type Document, type Passage, passagesOf, unionOf } from "../../../base/document.ts";
import { groupedBy } from "../../../base/grouped.ts";
import { words } from "../language.ts";
import { lengthOf, type Mark } from "./marks.ts";
import { type Content, type Html, link } from "./parts.ts";

// A PDF or a scan: pictures of its pages, under the marks and an unseen layer of the text that was read.

interface Piece {
  page: number;
  box: Box;
  start: number;
  text: string;
}

/** Of a line's height, from its top. */
const BASELINE = 0.8;

const rounded = (points: number): number => Math.round(points * 10) / 10;

const piecesOf = ({ text, anchors }: Passage): Piece[] =>
  anchors.flatMap(({ at, page, box }, index) => {
    const own = text.slice(at, anchors[index + 1]?.at).trimEnd();
    return page && box && own ? { page, box, start: at, text: own } : [];
  });

/** One box for each line of a stretch. Within a piece, letters are taken to be equally wide. */
function linesOf(pieces: Piece[], { start, end }: { start: number; end: number }): Pick<Piece, "page" | "box">[] {
  const lines: Pick<Piece, "page" | "box">[] = [];
  for (const {
    page,
    box: [left, top, right, bottom],
    start: at,
    text,
  } of pieces) {
    if (at >= end || at + text.length <= start) continue;
    const x = (offset: number): number => left + (right - left) * Math.min(1, Math.max(0, (offset - at) / text.length));
    const [box, last]: [Box, (typeof lines)[number] | undefined] = [[x(start), top, x(end), bottom], lines.at(-1)];
    if (last?.page === page && (top + bottom) / 2 < last.box[3] && box[0] >= last.box[0])
      last.box = unionOf(last.box, box);
    else lines.push({ page, box });
  }
  return lines;
}

function textOf(passage: string, { box: [left, top, right, bottom], start, text }: Piece): Html {
  const height = bottom - top;
  return html`<text data-passage="${passage}" data-start="${start}" x="${rounded(left)}" y="${rounded(top + height * BASELINE)}" font-size="${rounded(height * 0.9)}" textLength="${rounded(right - left)}" lengthAdjust="spacingAndGlyphs">${text}</text>`;
}

export function pagedOriginal(
  id: string,
  sizes: { width: number; height: number }[],
  { blocks }: Document,
  marks: Mark[],
): Content {
  const pieces = new Map(blocks.flatMap(passagesOf).map((passage) => [passage.id, piecesOf(passage)]));
  const texts = groupedBy(
    [...pieces].flatMap(([passage, own]) => own.map((piece) => ({ passage, piece }))),
    ({ piece }) => piece.page,
  );
  const boxes = groupedBy(
    marks
      .toSorted((a, b) => lengthOf(b) - lengthOf(a))
      .flatMap((mark) =>
        linesOf(pieces.get(mark.source.passage) ?? [], mark.source).map((line) => ({ ...line, mark })),
      ),
    ({ page }) => page,
  );
  return sizes.map(({ width, height }, index) => {
    const rects = boxes
      .get(index + 1)
      ?.map(
        ({ mark, box: [left, top, right, bottom] }) =>
          html`<rect class="${mark.shade}" data-places="${mark.place}" x="${rounded(left - 1)}" y="${rounded(top - 0.5)}" width="${rounded(right - left + 2)}" height="${rounded(bottom - top + 1)}" rx="1.5"/>`,
      );
    return html`<figure class="page">
      <img loading="lazy" src="${link("/page.png", { id, page: index + 1 })}" width="${Math.round(width)}" height="${Math.round(height)}" alt="${words().page.pageNumber(index + 1)}">
      <svg viewBox="0 0 ${width} ${height}" lang="sk">${rects}${texts.get(index + 1)?.map(({ passage, piece }) => textOf(passage, piece))}</svg>
    </figure>`;
  });
}
