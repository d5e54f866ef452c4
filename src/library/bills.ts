import type { Bill } from "../../schemas/bill.ts";
import type { TariffComparison } from "../billing/compare.ts";
import { compare as compareTariffs } from "../billing/compare.ts";
import { compareSuppliers } from "../billing/suppliers.ts";
import { onDisk } from "./locate-file.ts";
import type { BillOptions, CompareOptions } from "./order.ts";
import { orderWithPoint, typedRates } from "./order.ts";
import type { Session } from "./session.ts";

export type { TariffComparison };

export async function rate({ biller }: Session, { rates, ...options }: BillOptions, locate = onDisk): Promise<Bill> {
  return biller.rate({
    ...(await orderWithPoint(options, locate)),
    rates: rates === undefined ? undefined : await typedRates(rates),
  });
}

export const compare = async (
  { biller }: Session,
  options: CompareOptions,
  locate = onDisk,
): Promise<TariffComparison> =>
  (options.suppliers ? compareSuppliers : compareTariffs)(biller, await orderWithPoint(options, locate));
