import { Exact, sum } from "../../base/exact.ts";
import { message } from "../../base/message.ts";
import { daysIn, overlap, type Period } from "../../base/period.ts";
import type { MeterReading } from "../../schemas/inputs.ts";
import type { Rating } from "./context.ts";

type Quantity = "kwh" | "vt" | "nt" | "kvarh" | "kvarhSupplied";

function quantityOf(reading: MeterReading, name: Quantity): string | Exact | undefined {
  const { kwh, vt, nt } = reading;
  return name === "kwh" && kwh === undefined && vt !== undefined && nt !== undefined
    ? new Exact(vt).plus(nt)
    : reading[name];
}

export const kwhOf = (readings: MeterReading[]): Exact => sum(readings.map((each) => quantityOf(each, "kwh") ?? "0"));

/** A quantity over some days, or null if it was not given for them. */
export function usedIn(period: Period, name: Quantity, { request, notes }: Rating): Exact | null {
  let total: Exact | null = null;
  for (const reading of request.readings) {
    if (reading.to < period.from || reading.from > period.to) continue;
    const quantity = quantityOf(reading, name);
    if (quantity === undefined) continue;
    const shared = reading.from >= period.from && reading.to <= period.to ? null : overlap(reading, period);
    if (shared) notes.assume(message("split-by-days"));
    const share = shared ? new Exact(quantity).times(daysIn(shared)).div(daysIn(reading)) : quantity;
    total = total ? total.plus(share) : new Exact(share);
  }
  return total;
}

export function peakIn({ from, to }: Period, { request }: Rating, name: "peak" | "peakFedIn" = "peak"): Exact | null {
  let highest: Exact | null = null;
  for (const reading of request.readings) {
    const peak = reading[name];
    if (peak !== undefined && reading.from <= to && reading.to >= from && !highest?.gte(peak))
      highest = new Exact(peak);
  }
  return highest;
}
