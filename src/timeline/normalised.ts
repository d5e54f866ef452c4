import type { Unit } from "../../base/unit.ts";
import { convert, kiloBasisOf } from "../../base/unit.ts";
import type { ExportedPrice } from "../../schemas/export.ts";
import type { Price } from "../../schemas/price.ts";

/** Koruna do not convert evenly; this many decimals keep more than any document prints. */
const NORMALISED_DECIMALS = 10;

export function withNormalised<Each extends Price>(price: Each): Each & Pick<ExportedPrice, "normalised"> {
  const unit: Unit = `EUR/${kiloBasisOf(price.unit)}`;
  const value =
    unit === price.unit
      ? price.value
      : convert(price.value, price.unit, unit).toDecimalPlaces(NORMALISED_DECIMALS).toString();
  return { ...price, normalised: { value, unit } };
}
