import { Exact } from "../../../base/exact.ts";
import { pattern } from "../../../base/pattern.ts";
import { decimalOf } from "../../../extractors/slovak/numbers.ts";
import { isReactive, unitIn } from "../columns.ts";
import type { Shape } from "./table.ts";
import { columnsWhere, headerAbove, isDate } from "./table.ts";

const WITH_UNIT = pattern(/^(-?\d[\d\s.,]*?)\s*([km]?(?:w|var)h?)$/i, {
  finds: ["14,60 kWh", "5kVAr"],
  skips: ["kWh", "5 A"],
});

/** Quantities with their unit typed in each cell. The unit moves to the header, and other scales are converted to it. */
export const cellUnits: Shape = (rows) => {
  const columns = columnsWhere(rows, (cell) => WITH_UNIT.test(cell));
  if (columns.length === 0) return null;
  const result = rows.map(({ number, cells }) => ({ number, cells: [...cells] }));
  for (const index of columns) {
    const first = result.findIndex(({ cells }) => WITH_UNIT.test(cells[index] ?? "") && cells.some(isDate));
    const header = result[headerAbove(result, first)]?.cells;
    const printed = WITH_UNIT.exec(result[first]?.cells[index] ?? "")?.[2] ?? "";
    const named = unitIn(header?.[index] ?? "") ? (header?.[index] ?? "") : printed;
    const unit = unitIn(named);
    if (!header || !unit) continue;
    if (named === printed) header[index] = `${header[index] ?? ""} [${printed}]`;
    for (const { cells } of result.slice(first)) {
      const [, digits = "", own = ""] = WITH_UNIT.exec(cells[index] ?? "") ?? [];
      const [{ measure, exponent = 0 } = {}, value] = [unitIn(own) ?? undefined, decimalOf(digits)];
      // A cell of another quantity stays as it is, and so is named as no number.
      if (measure !== unit.measure || isReactive(own) !== isReactive(named)) continue;
      if (exponent === unit.exponent) cells[index] = digits;
      else if (value)
        cells[index] = new Exact(10)
          .pow(exponent - unit.exponent)
          .times(value)
          .toFixed();
    }
  }
  return { rows: result };
};
