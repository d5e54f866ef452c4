import { UrsoError } from "../../base/errors.ts";
import { message } from "../../base/message.ts";

const MB = 2 ** 20;

/** Each is at least ten times what a long real decision needs. */
export const LIMITS = {
  fileBytes: 100 * MB,
  textBytes: 10 * MB,
  markupBytes: 30 * MB,
  rules: 5000,
  unpackedBytes: 200 * MB,
  pages: 1000,
  scannedPages: 200,
  tableCells: 50_000,
  tableColumns: 200,
  span: 1000,
  nesting: 500,
  styleRules: 20_000,
  enclosedFiles: 100,
  enclosures: 3,
  sheets: 200,
  workbookCells: 200_000,
  pixels: 70_000_000,
};

export type Limit = keyof typeof LIMITS;

export const SECONDS_PER_FILE = 600;

export function checkLimit(name: Limit, amount: number): void {
  const most = LIMITS[name];
  if (amount > most) throw new UrsoError("limit-exceeded", message("limit-exceeded", { limit: name, most }));
}
