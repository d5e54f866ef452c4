import { UrsoError } from "../../base/errors.ts";
import { message } from "../../base/message.ts";
import type { Period } from "../../base/period.ts";
import type { Order } from "../../schemas/inputs.ts";
import { missing } from "../rating/context.ts";

/** The days to bill; `fallback` gives the ends that were not asked for. */
export function periodOf(asked: Partial<Period>, fallback?: Period): Period {
  const [from, to] = [asked.from ?? fallback?.from, asked.to ?? fallback?.to];
  if (!from) throw missing("from", message("first-day"));
  if (!to) throw missing("to", message("last-day"));
  if (to < from) throw new UrsoError("cannot-rate", message("period-reversed", { from, to }));
  return { from, to };
}

/** The days that a point's readings cover. */
export function periodOfReadings({ readings = [] }: Pick<Order, "readings">): Period | undefined {
  const [first, last] = [readings[0], readings.at(-1)];
  return first && last && { from: first.from, to: last.to };
}
