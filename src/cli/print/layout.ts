/** Text from documents and file names must not move the cursor or colour the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, " ");

export const shortened = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most - 1)}…` : text;

type Cell = string | number | null | undefined | false;

/** Rows in columns; those named in `right` are aligned to the right. Empty columns take no room. */
export function columns(rows: Cell[][], right: number[] = []): string[] {
  const texts = rows.map((row) =>
    row.map((cell) => (cell === null || cell === undefined || cell === false ? "" : String(cell))),
  );
  const widths = texts.reduce<number[]>(
    (most, row) => row.map((text, index) => Math.max(text.length, most[index] ?? 0)).concat(most.slice(row.length)),
    [],
  );
  const padded = (text: string, index: number): string[] =>
    widths[index] ? [right.includes(index) ? text.padStart(widths[index]) : text.padEnd(widths[index])] : [];
  return texts.map((row) => row.flatMap(padded).join("  ").trimEnd());
}

const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

/** A titled block after a blank line; nothing where it has no lines. */
export const section = (title: string, lines: string[]): string[] =>
  lines.length > 0 ? ["", title, ...indented(lines)] : [];
