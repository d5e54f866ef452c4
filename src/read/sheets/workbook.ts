import { type CellObject, read, SSF, type WorkBook } from "@e965/xlsx";
import { messageOf, UrsoError } from "../../../base/errors.ts";
import { message } from "../../../base/message.ts";
import type { Sheet, SheetRow } from "./read-sheets.ts";

const DAY_SECONDS = 86_400;
/** The serial of 1970-01-01, and how much later the Macintosh calendar starts. */
const [UNIX_SERIAL, MAC_SHIFT] = [25_569, 1462];

function textOf(cell: CellObject | undefined, shift: number): string {
  if (cell?.t === "e") return cell.w ?? "#ERROR";
  if (typeof cell?.v !== "number") return String(cell?.v ?? "").trim();
  // Fifteen digits are all that a spreadsheet shows; the rest is binary noise.
  if (typeof cell.z !== "string" || !SSF.is_date(cell.z)) return String(Number(cell.v.toPrecision(15)));
  const seconds = Math.round(cell.v * DAY_SECONDS);
  if (seconds === DAY_SECONDS) return "24:00:00";
  const iso = new Date((seconds + (shift - UNIX_SERIAL) * DAY_SECONDS) * 1000).toJSON()?.slice(0, 19) ?? String(cell.v);
  if (seconds < DAY_SECONDS) return iso.slice(11);
  return seconds % DAY_SECONDS === 0 ? iso.slice(0, 10) : iso;
}

function* rowsOf(data: (CellObject[] | undefined)[], shift: number): Generator<SheetRow> {
  for (const [index, cells] of data.entries())
    yield { number: index + 1, cells: Array.from(cells ?? [], (cell) => textOf(cell, shift)) };
}

export function readWorkbook(content: Uint8Array | string): Sheet[] {
  let workbook: WorkBook;
  try {
    const options = { dense: true, cellNF: true, cellText: false, cellFormula: false, cellHTML: false, raw: true };
    workbook = read(content, { ...options, type: typeof content === "string" ? "string" : "array" });
  } catch (error) {
    // Markup that holds no table is not damaged: it is something else.
    if (typeof content === "string") throw new UrsoError("unreadable-file", message("not-a-sheet"));
    const cause = /password|encrypt/i.test(messageOf(error))
      ? message("encrypted-workbook")
      : message("damaged-workbook", { detail: messageOf(error) });
    throw new UrsoError("unreadable-file", cause);
  }
  const shift = workbook.Workbook?.WBProps?.date1904 ? MAC_SHIFT : 0;
  return workbook.SheetNames.map((name) => {
    const data = workbook.Sheets[name]?.["!data"] ?? [];
    return { name, rows: rowsOf(data, shift), all: async () => [...rowsOf(data, shift)], length: data.length };
  });
}
