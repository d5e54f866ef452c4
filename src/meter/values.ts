import { UrsoError } from "../../base/errors.ts";
import { Exact } from "../../base/exact.ts";
import { message } from "../../base/message.ts";
import { pattern } from "../../base/pattern.ts";
import type { SheetRow } from "../read/sheets/read-sheets.ts";
import type { Column } from "./columns.ts";

const PLAIN = pattern(/^\d{1,12}(?:[.,]\d+)?$/, { finds: ["12,028", "7"], skips: ["1 200,5", "-1"] });

function decimalsIn(rows: SheetRow[], column: number): (string | null)[] {
  const texts = rows.map(({ cells }) => cells[column] ?? "");
  // Where a cell has both marks, the later one is the decimal mark of the whole column.
  const both = texts.find((text) => text.includes(",") && text.includes("."));
  const thousands = both && (both.lastIndexOf(",") > both.lastIndexOf(".") ? "." : ",");
  return texts.map((text) => {
    if (!both && PLAIN.test(text)) return text.replace(",", ".");
    const joined = text.replace(/\s/g, "");
    const plain = (thousands ? joined.replace(new RegExp(`\\${thousands}(?=\\d{3}(?!\\d))`, "g"), "") : joined).replace(
      ",",
      ".",
    );
    if (/^\d{1,12}(?:\.\d+)?$/.test(plain)) return plain;
    return /^\d(?:\.\d+)?e[-+]?\d\d?$/i.test(plain) ? new Exact(plain).toString() : null;
  });
}

/** What a row prints for a quantity. */
export const textOf = (cells: string[], { index, low }: Column): string =>
  [cells[index], low && cells[low.index]].filter(Boolean).join("; ");

/** Reads a quantity's cells as decimals; null for one that is no number, or is negative. */
export function decimalsOf(rows: SheetRow[], { index, low }: Column): (string | null)[] {
  const highs = decimalsIn(rows, index);
  if (!low) return highs;
  const lows = decimalsIn(rows, low.index);
  return rows.map(({ cells }, at) => {
    const [inHigh = null, inLow = null] = [highs[at], lows[at]];
    // The band that is not on may be left empty.
    if (!cells[index] || !cells[low.index]) return inHigh ?? inLow;
    return inHigh && inLow && Exact[low.join](inHigh, inLow).toFixed();
  });
}

/** Meters count thousandths; more than this many decimals is a spreadsheet's arithmetic. */
const MOST_DECIMALS = 6;
/** A month of values, each weighted by its minutes, must stay a safe integer. */
const LARGEST_VALUE = Number.MAX_SAFE_INTEGER / (31 * 25 * 60);

const POWERS_OF_TEN = [1, 10, 100, 1000, 10_000, 100_000, 1_000_000];

function placesOf(decimal: string): number {
  const point = decimal.indexOf(".");
  return point < 0 ? 0 : decimal.length - point - 1;
}

/** Digit by digit, rounded half up at the last place. */
function wholeOf(decimal: string, places: number): number {
  const own = placesOf(decimal);
  const end = decimal.length - Math.max(0, own - places);
  let value = 0;
  for (let at = 0; at < end; at += 1) if (decimal[at] !== ".") value = value * 10 + decimal.charCodeAt(at) - 48;
  return own > places
    ? value + Number((decimal[end] as string) >= "5")
    : value * (POWERS_OF_TEN[places - own] as number);
}

/** The rows with new values in some columns. A cell that is no number stays as it is. */
export function withValues<Table extends { rows: SheetRow[] }>(
  table: Table,
  columns: Column[],
  change: (value: string | null, row: number) => string | null,
): Table {
  const rows = table.rows.map(({ number, cells }) => ({ number, cells: [...cells] }));
  for (const column of columns)
    decimalsOf(table.rows, column).forEach((value, at) => {
      const { cells } = rows[at] as SheetRow;
      cells[column.index] = change(value, at) ?? cells[column.index] ?? "";
    });
  return { ...table, rows };
}

/** The decimals as whole numbers of one scale. */
function scaled(decimals: (string | null)[]): { wholes: ArrayLike<number | null>; scale: number } {
  const places = Math.min(
    MOST_DECIMALS,
    decimals.reduce((most, decimal) => Math.max(most, placesOf(decimal ?? "")), 0),
  );
  const wholes = decimals.map((decimal) => {
    if (decimal === null) return null;
    const value = wholeOf(decimal, places);
    if (value > LARGEST_VALUE) throw new UrsoError("limit-exceeded", message("value-too-large", { value: decimal }));
    return value;
  });
  return { wholes, scale: 10 ** places };
}

/** The same in one pass, for a column of plain, short decimals; null for any other. */
function plainlyScaled(rows: SheetRow[], column: number): ReturnType<typeof scaled> | null {
  const [digits, ownPlaces] = [new Float64Array(rows.length), new Uint8Array(rows.length)];
  let places = 0;
  for (let row = 0; row < rows.length; row += 1) {
    const text = rows[row]?.cells[column] ?? "";
    if (text === "" || text.length > 9) return null;
    let [value, own] = [0, 0];
    for (let at = 0; at < text.length; at += 1) {
      const digit = text.charCodeAt(at) - 48;
      if (digit >= 0 && digit <= 9) value = value * 10 + digit;
      else if ((text[at] === "," || text[at] === ".") && own === 0 && at > 0 && at < text.length - 1)
        own = text.length - at - 1;
      else return null;
    }
    digits[row] = value;
    ownPlaces[row] = own;
    places = Math.max(places, own);
  }
  if (places > MOST_DECIMALS) return null;
  const wholes = digits.map((value, row) => value * (POWERS_OF_TEN[places - (ownPlaces[row] as number)] as number));
  return wholes.some((value) => value > LARGEST_VALUE) ? null : { wholes, scale: 10 ** places };
}

/** A quantity's cells as whole numbers of one scale. */
export const wholesOf = (rows: SheetRow[], column: Column): ReturnType<typeof scaled> =>
  (column.low ? null : plainlyScaled(rows, column.index)) ?? scaled(decimalsOf(rows, column));
