import { Readable } from "node:stream";
import { parse } from "csv-parse";
import { messageOf, UrsoError } from "../../../base/errors.ts";
import { message } from "../../../base/message.ts";
import { pattern } from "../../../base/pattern.ts";
import { checkUnpackedSize, isCompoundFile, isZip } from "../container.ts";
import { decodeText } from "../decode.ts";

/** A cell's text. A workbook's dates and times come as ISO text, and its numbers with a decimal point. */
export type SheetRow = { number: number; cells: string[] };

export interface Sheet {
  name: string;
  rows: AsyncIterable<SheetRow> | Iterable<SheetRow>;
  /** All the rows at once, for a reader that needs them so. */
  all(): Promise<SheetRow[]>;
  /** Roughly how many rows there are. */
  length: number;
}

const SEPARATORS = [";", "\t", "|", ","];
const SAMPLE_LINES = 200;
const CHUNK = 65_536;
const DECLARED = pattern(/^"?sep=(.)/, { finds: ["sep=;"], skips: ["a;sep=b"] });

const LONE_RETURN = pattern(/\r(?!\n)/, { finds: ["a\rb"], skips: ["a\r\nb"] });

/** The first separator that most lines have. A comma comes last, because it is also the decimal mark. */
function separatorOf(text: string): string {
  const lines = text
    .slice(0, CHUNK)
    .split(/[\r\n]+/, SAMPLE_LINES)
    .filter(Boolean)
    .map((line) => line.replace(/"[^"]*"/g, ""));
  const share = (separator: string): number => lines.filter((line) => line.includes(separator)).length / lines.length;
  return (
    SEPARATORS.find((separator) => share(separator) > 0.5) ??
    SEPARATORS.find((separator) => share(separator) > 0) ??
    ";"
  );
}

const isQuoted = (cell: string): boolean =>
  cell.length > 1 && cell[0] === '"' && cell.indexOf('"', 1) === cell.length - 1;

/** The rows of a file in which no cell holds a separator, a line break or a quote; null for any other. It is several times quicker. */
function plainRows(text: string): SheetRow[] | null {
  if (DECLARED.test(text)) return null;
  const separator = separatorOf(text);
  const hasQuotes = text.includes('"');
  const body = LONE_RETURN.test(text) ? text.replace(/\r\n?/g, "\n") : text;
  const rows: SheetRow[] = [];
  // The next separator is kept from line to line, so that lines without one cost no second search.
  let next = body.indexOf(separator);
  for (let start = 0; start < body.length; ) {
    const lineBreak = body.indexOf("\n", start);
    const lineEnd = lineBreak < 0 ? body.length : lineBreak;
    const cells: string[] = [];
    while (start <= lineEnd) {
      const end = next >= 0 && next < lineEnd ? next : lineEnd;
      const cell = body.slice(start, end === lineEnd && body[end - 1] === "\r" ? end - 1 : end);
      if (hasQuotes && cell.includes('"') && !isQuoted(cell)) return null;
      cells.push((hasQuotes && isQuoted(cell) ? cell.slice(1, -1) : cell).trim());
      start = end + 1;
      if (end === next) next = body.indexOf(separator, start);
    }
    // A copy has no room to grow, and so takes a third of the memory.
    rows.push({ number: rows.length + 1, cells: cells.slice() });
  }
  return rows;
}

async function* csvRows(text: string): AsyncGenerator<SheetRow> {
  const [, declared] = DECLARED.exec(text) ?? [];
  const options = {
    delimiter: declared ?? separatorOf(text),
    record_delimiter: ["\r\n", "\n", "\r"],
    relax_column_count: true,
    relax_quotes: true,
  };
  const bytes = Buffer.from(text);
  const chunks = Array.from({ length: Math.ceil(bytes.length / CHUNK) }, (_, index) =>
    bytes.subarray(index * CHUNK, (index + 1) * CHUNK),
  );
  let number = 0;
  try {
    for await (const cells of Readable.from(chunks).pipe(parse(options)) as AsyncIterable<string[]>) {
      number += 1;
      if (number > 1 || !declared) yield { number, cells: cells.map((cell) => cell.trim()) };
    }
  } catch (error) {
    throw new UrsoError("unreadable-file", message("invalid-csv", { row: number, detail: messageOf(error) }));
  }
}

async function collected(rows: AsyncIterable<SheetRow>): Promise<SheetRow[]> {
  const all: SheetRow[] = [];
  for await (const row of rows) all.push(row);
  return all;
}

/** The sheets of a workbook, or the one sheet of a CSV file. The format is told by content. */
export async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  if (bytes.length === 0) throw new UrsoError("unreadable-file", message("empty-file"));
  if (isZip(bytes)) checkUnpackedSize(bytes);
  const text = isZip(bytes) || isCompoundFile(bytes) ? null : decodeText(bytes);
  if (text === null && !isZip(bytes) && !isCompoundFile(bytes))
    throw new UrsoError("unreadable-file", message("not-a-sheet"));
  if (text?.startsWith("%PDF")) throw new UrsoError("unreadable-file", message("pdf-for-sheet"));
  // Some portals name an HTML or XML table `.xls`.
  if (text === null || /^\s*</.test(text)) return (await import("./workbook.ts")).readWorkbook(text ?? bytes);
  return [
    {
      name: "",
      rows: csvRows(text),
      all: async () => plainRows(text) ?? collected(csvRows(text)),
      get length() {
        return text.match(/\r\n?|\n/g)?.length ?? 1;
      },
    },
  ];
}
