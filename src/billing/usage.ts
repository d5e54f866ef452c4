import { UrsoError } from "../../base/errors.ts";
import { sameCode } from "../../base/identity.ts";
import type { Message } from "../../base/message.ts";
import { message } from "../../base/message.ts";
import { addDays, cutAt, monthsOf, type Period } from "../../base/period.ts";
import type { MeterReading, NtHours, Order } from "../../schemas/inputs.ts";
import type { Tariff } from "../../schemas/tariff.ts";
import type { Terms } from "../../schemas/terms.ts";
import type { Load } from "../meter/load.ts";
import { ntHoursOf, WEEK } from "../meter/nt-hours.ts";
import { readingsOf } from "../meter/readings.ts";

export interface Usage {
  readings: MeterReading[];
  isMetered: boolean;
  /** What was understood of the meter file, and what was done about its faults. */
  notes: Message[];
  warnings: Message[];
}

/** The meter file, if there is one. Its readers are loaded only then. */
export async function loadOf(order: Order): Promise<Load | undefined> {
  if (order.meter === undefined) return undefined;
  const { readMeter } = await import("../meter/read-meter.ts");
  return readMeter(order.meter, order);
}

/** The months of a period, cut again wherever a price starts or ends. */
function piecesOf(period: Period, terms: Terms[]): Period[] {
  const starts = terms.flatMap((each) => [
    each.period.from,
    ...each.prices.flatMap(({ from, to }) =>
      from || to ? [from ?? period.from, to ? addDays(to, 1) : period.from] : [],
    ),
  ]);
  return monthsOf(period).flatMap((month) =>
    starts.some((day) => day > month.from && day <= month.to) ? cutAt(month, starts) : month,
  );
}

/** Says where the windows given are not those of the tariff. */
function warningsOnNt(tariff: Tariff | undefined, { windows, minutesBefore }: NtHours): Message[] {
  const perDay = (minutesBefore[WEEK] ?? 0) / (7 * 60);
  const unmet = tariff?.conditions.find((condition) =>
    condition.kind === "nt-window"
      ? ntHoursOf(condition.window).minutesBefore.some((minutes, at) => minutes !== minutesBefore[at])
      : condition.kind === "nt-hours" && Math.abs(condition.hoursPerDay - perDay) > 0.5,
  );
  return tariff && unmet
    ? [message("other-nt-hours", { tariff: tariff.code, unmet, windows, hours: Number(perDay.toFixed(1)) })]
    : [];
}

const TOTALS = ["kwh", "vt", "nt", "peak", "peakFedIn", "kvarh", "kvarhSupplied"] as const;

export function usageOf(order: Order, period: Period, terms: Terms[], load: Load | undefined): Usage {
  if (!load) {
    const { kwh, vt, nt, peak, peakFedIn, kvarh, kvarhSupplied, doubts } = order;
    return {
      readings: [{ ...period, kwh, vt, nt, peak, peakFedIn, kvarh, kvarhSupplied }],
      isMetered: false,
      notes: [],
      warnings: doubts,
    };
  }
  const given = TOTALS.find((name) => order[name] !== undefined);
  if (given) throw new UrsoError("invalid-input", message("total-with-meter", { input: given }));
  const tariff = terms[0]?.tariffs.find(({ code }) => sameCode(code, order.tariff ?? ""));
  const printed =
    order.ntHours === undefined
      ? tariff?.conditions.find((condition) => condition.kind === "nt-window")?.window
      : undefined;

  const { readings, warnings } = readingsOf(
    load,
    piecesOf(period, terms),
    order.ntHours ?? (printed === undefined ? null : ntHoursOf(printed)),
    order.meterGaps === "zero",
  );
  const notes = [...load.notes, ...(printed ? [message("nt-as-printed", { windows: printed })] : [])];
  const onNt = order.ntHours === undefined ? [] : warningsOnNt(tariff, order.ntHours);
  return { readings, isMetered: true, notes, warnings: [...order.doubts, ...load.warnings, ...warnings, ...onNt] };
}
