import { UrsoError } from "../../schemas/errors.ts";

const MB = 2 ** 20;

/** Each is at least ten times what a long real decision needs. */
export const LIMITS = {
  fileBytes: { most: 100 * MB, unit: "bytes in a file" },
  textBytes: { most: 10 * MB, unit: "bytes of text" },
  markupBytes: { most: 30 * MB, unit: "bytes of Word markup" },
  rules: { most: 5000, unit: "ruled lines on a page" },
  unpackedBytes: { most: 200 * MB, unit: "bytes once unpacked" },
  pages: { most: 1000, unit: "pages" },
  scannedPages: { most: 200, unit: "scanned pages" },
  tableCells: { most: 50_000, unit: "cells in a table" },
  tableColumns: { most: 200, unit: "columns in a table" },
  span: { most: 1000, unit: "rows or columns in one merged cell" },
  nesting: { most: 500, unit: "levels of nested elements" },
};

export const SECONDS_PER_FILE = 600;

export function checkLimit(name: keyof typeof LIMITS, amount: number): void {
  const { most, unit } = LIMITS[name];
  if (amount > most)
    throw new UrsoError("limit-exceeded", `it has more than the limit of ${most.toLocaleString("en")} ${unit}`);
}
