import { UrsoError } from "../../base/errors.ts";
import { Exact } from "../../base/exact.ts";
import { message } from "../../base/message.ts";
import type { SheetRow } from "../read/sheets/read-sheets.ts";
import type { Column } from "./columns.ts";

function decimalsIn(rows: SheetRow[], column: number): (string | null)[] {
  const texts = rows.map(({ cells }) => (cells[column] ?? "").replace(/\s/g, ""));
  // Where a cell has both marks, the later one is the decimal mark of the whole column.
  const both = texts.find((text) => text.includes(",") && text.includes("."));
  const thousands = both && (both.lastIndexOf(",") > both.lastIndexOf(".") ? "." : ",");
  return texts.map((text) => {
    const plain = (thousands ? text.replace(new RegExp(`\\${thousands}(?=\\d{3}(?!\\d))`, "g"), "") : text).replace(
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

/** The decimals as whole numbers of one scale. */
export function scaled(decimals: (string | null)[]): { wholes: (number | null)[]; scale: number } {
  const places = Math.min(
    MOST_DECIMALS,
    decimals.reduce((most, decimal) => Math.max(most, decimal?.split(".")[1]?.length ?? 0), 0),
  );
  const wholes = decimals.map((decimal) => {
    if (decimal === null) return null;
    const [whole = "", fraction = ""] = decimal.split(".");
    const value =
      Number(whole + fraction.padEnd(places, "0").slice(0, places)) + Number((fraction[places] ?? "0") >= "5");
    if (value > LARGEST_VALUE) throw new UrsoError("limit-exceeded", message("value-too-large", { value: decimal }));
    return value;
  });
  return { wholes, scale: 10 ** places };
}
