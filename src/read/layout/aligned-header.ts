import type { Cell } from "../../../base/document.ts";
import { cell } from "../blocks.ts";
import { joinLines } from "../line-breaks.ts";
import { type Column, continues, middleOf, overlaps, type Piece, piecesOf } from "./aligned-columns.ts";
import type { Line } from "./lines.ts";
import type { Rule } from "./page.ts";

const covers = ({ first, last }: Piece, column: number): boolean => first <= column && column <= last;

/** A header is centred over its columns or starts with the first, and is often narrower than they are together. */
function widen(piece: Piece, all: Piece[], columns: Column[], firstValueColumn: number): void {
  const { segment, line } = piece;
  const under = (column: number): Piece | undefined =>
    all.find((other) => other.line.baseline > line.baseline && covers(other, column));
  const anchor = under(piece.first) ?? under(piece.last);
  if (piece.last < firstValueColumn || !anchor) return;
  const isTaken = (column: number): boolean =>
    all.some((other) => other !== piece && covers(other, column) && other.line.baseline <= line.baseline);
  const isFree = (column: number): boolean =>
    column >= firstValueColumn && column in columns && !isTaken(column) && under(column) !== undefined;
  const edgeOf = (column: number, side: "left" | "right"): number => {
    const lower = under(column);
    const edges = [columns[column]?.[side] ?? 0, ...(lower && lower.first === lower.last ? [lower.segment[side]] : [])];
    return side === "left" ? Math.min(...edges) : Math.max(...edges);
  };
  // Columns whose own headers stand in one line likely share the header above them.
  const kinship = (column: number): number => (under(column)?.line === anchor.line ? 1.2 : -1.2) * line.size;
  const costOf = (first: number, last: number): number =>
    columns.reduce(
      (cost, _, column) =>
        column >= first && column <= last && !covers(piece, column) ? cost - kinship(column) : cost,
      Math.abs((edgeOf(first, "left") + edgeOf(last, "right")) / 2 - middleOf(segment)),
    );
  let [least, most] = [piece.first, piece.last];
  while (isFree(least - 1)) least -= 1;
  while (isFree(most + 1)) most += 1;
  let best = { first: piece.first, last: piece.last };
  for (let first = piece.first; first >= least; first -= 1) {
    for (let last = piece.last; last <= most; last += 1)
      if (costOf(first, last) < costOf(best.first, best.last) - line.size / 4) best = { first, last };
  }
  const isFlush = (each: Piece | undefined): boolean =>
    each !== undefined && Math.abs(each.segment.left - (columns[each.first]?.left ?? 0)) < line.size / 4;
  Object.assign(piece, all.every(isFlush) ? { last: most } : best);
}

/** A line with as many pieces over the figures as they have columns has one for each, however far they have drifted. */
function headerPiecesOf(line: Line, columns: Column[], firstValueColumn: number): Piece[] {
  const pieces = piecesOf(line, columns);
  const over = line.segments.filter(({ left }) => left > (columns[firstValueColumn - 1]?.right ?? 0));
  if (pieces.length === line.segments.length || over.length !== columns.length - firstValueColumn) return pieces;
  return [
    ...pieces.filter(({ first }) => first < firstValueColumn),
    ...over.map((segment, index) => ({
      segment,
      line,
      first: firstValueColumn + index,
      last: firstValueColumn + index,
    })),
  ];
}

const rulesBetween = (rules: Rule[], { segment }: Piece, top: number, bottom: number): Rule[] =>
  rules.filter(({ at, from, to }) => at > top && at < bottom && from < middleOf(segment) && to > middleOf(segment));

/** A short rule under a header shows the columns that it stands over. */
function underlined(
  piece: Piece,
  next: Line | undefined,
  columns: Column[],
  rules: Rule[],
): Piece & { isRuled?: boolean } {
  const { baseline, size, segments } = piece.line;
  const [rule] = next ? rulesBetween(rules, piece, baseline, baseline + 1.2 * size) : [];
  const under = columns.flatMap((column, index) =>
    rule && middleOf(column) > rule.from && middleOf(column) < rule.to ? index : [],
  );
  const isAlone =
    rule && segments.filter((each) => middleOf(each) > rule.from && middleOf(each) < rule.to).length === 1;
  return isAlone && under.length > 1 && under.length < columns.length
    ? { ...piece, first: under[0] ?? 0, last: under.at(-1) ?? 0, isRuled: true }
    : piece;
}

/** The header's rows, with wrapped cells joined and each spanning the columns that it stands over. */
export function headerRows(lines: Line[], columns: Column[], firstValueColumn: number, rules?: Rule[]): Cell[][] {
  const stacks: (Piece & { depth: number; bottom: number; isRuled?: boolean })[] = [];
  const pieces = lines.flatMap((line, at) =>
    headerPiecesOf(line, columns, firstValueColumn).map((piece) =>
      underlined(piece, lines[at + 1], columns, rules ?? []),
    ),
  );
  for (const piece of pieces) {
    const above = stacks.filter(({ first, last }) => first <= piece.last && piece.first <= last);
    const upper = above.at(-1);
    const sharesUpper =
      upper &&
      piece.line.segments.some(
        (other) => other !== piece.segment && overlaps(other, upper.segment) && !overlaps(other, piece.segment),
      );
    const isAligned =
      upper &&
      ((/^[[(]/.test(piece.segment.text) &&
        piece.segment.left > upper.segment.left &&
        piece.segment.right < upper.segment.right) ||
        Math.abs(middleOf(upper.segment) - middleOf(piece.segment)) < piece.line.size ||
        Math.abs(upper.segment.left - piece.segment.left) < piece.line.size / 2 ||
        (upper.first === piece.first && upper.last === piece.last));
    // Where the header is ruled, what no rule parts is one cell, unless both are bounds of a range.
    const isParted = upper && rules && rulesBetween(rules, piece, upper.bottom, piece.line.baseline).length > 0;
    const isOneCell =
      upper &&
      rules &&
      (piece.isRuled || (upper.first === piece.first && upper.last === piece.last)) &&
      ![upper, piece].every(({ segment }) => /^(?:\d|[OD][do]\b|-$)/.test(segment.text));
    if (
      upper &&
      upper.line !== piece.line &&
      isAligned &&
      !sharesUpper &&
      !isParted &&
      (isOneCell || continues(upper.segment, piece.segment))
    ) {
      const [left, right] = [
        Math.min(upper.segment.left, piece.segment.left),
        Math.max(upper.segment.right, piece.segment.right),
      ];
      Object.assign(upper, {
        segment: { ...joinLines([upper.segment, piece.segment]), left, right },
        first: Math.min(upper.first, piece.first),
        last: Math.max(upper.last, piece.last),
        bottom: piece.line.baseline,
        isRuled: piece.isRuled,
      });
    } else stacks.push({ ...piece, depth: 0, bottom: piece.line.baseline });
  }
  for (const piece of stacks.toReversed()) if (!piece.isRuled) widen(piece, stacks, columns, firstValueColumn);
  const rows: Cell[][] = [];
  stacks.forEach((piece, index) => {
    const earlier = stacks.slice(0, index);
    piece.depth = Math.max(
      0,
      ...earlier.filter((other) => other.line === piece.line).map(({ depth }) => depth),
      ...earlier.filter(({ first, last }) => first <= piece.last && piece.first <= last).map(({ depth }) => depth + 1),
    );
  });
  const depthOf = ({ line }: Piece): number =>
    Math.max(...stacks.filter((other) => other.line === line).map(({ depth }) => depth));
  for (const piece of stacks) {
    // Labels stacked in the corner, such as `Od` over `Do`, each title the row that they are centred on.
    const isTitle =
      piece.last < firstValueColumn && stacks.some((other) => other !== piece && other.first === piece.first);
    const [titled] = stacks
      .filter(
        ({ first, line }) =>
          isTitle && first >= firstValueColumn && line.baseline >= piece.line.baseline && line.baseline <= piece.bottom,
      )
      .sort((a, b) => b.line.segments.length - a.line.segments.length);
    // A cell with no header under it stands beside the lowest ones.
    const isLowest =
      rules &&
      stacks.every((other) => other.depth <= piece.depth || other.last < piece.first || other.first > piece.last);
    let depth = isLowest && !isTitle ? Math.max(...stacks.map(depthOf)) : depthOf(titled ?? piece);
    while (rows[depth]?.some(({ column }) => column === piece.first)) depth += 1;
    rows[depth] = [...(rows[depth] ?? []), cell(piece.segment, piece.first, 1, piece.last - piece.first + 1)];
  }
  return rows.filter(Boolean);
}
