import type { MeterReading } from "../../schemas/bill.ts";
import { flagOf, UrsoError } from "../../schemas/errors.ts";
import { addDays, cutAt, monthsOf, type Period } from "../../schemas/period.ts";
import { describeCondition, sameCode, type Tariff } from "../../schemas/tariff.ts";
import type { Terms } from "../../schemas/terms.ts";
import type { Load } from "../meter/load.ts";
import { ntHoursOf, WEEK } from "../meter/nt-hours.ts";
import { readingsOf } from "../meter/readings.ts";
import { type BillOptions, totalsOf } from "./options.ts";
import { warningsOnThousands } from "./typed.ts";

export interface Usage {
  readings: MeterReading[];
  isMetered: boolean;
  /** What was understood of the meter file, and what was done about its faults. */
  notes: string[];
  warnings: string[];
}

/** The meter file, if there is one. Its readers are loaded only then. */
export async function loadOf(options: BillOptions): Promise<Load | undefined> {
  if (options.meter === undefined) return undefined;
  const { readMeter } = await import("../meter/read-meter.ts");
  return readMeter(options.meter, options);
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
function warningsOnNt(tariff: Tariff | undefined, typed: string): string[] {
  const hours = ntHoursOf(typed);
  const perDay = (hours[WEEK] ?? 0) / (7 * 60);
  const unmet = tariff?.conditions.find((condition) =>
    condition.kind === "nt-window"
      ? ntHoursOf(condition.window).some((minutes, at) => minutes !== hours[at])
      : condition.kind === "nt-hours" && Math.abs(condition.hoursPerDay - perDay) > 0.5,
  );
  return unmet
    ? [
        `${tariff?.code} has ${describeCondition(unmet)}, but is rated with NT at ${typed} (${Number(perDay.toFixed(1))} h a day).`,
      ]
    : [];
}

export function usageOf(options: BillOptions, period: Period, terms: Terms[], load: Load | undefined): Usage {
  const totals = totalsOf(options);
  if (!load) {
    const warnings = (["kwh", "vt", "nt"] as const).flatMap((name) => warningsOnThousands(flagOf(name), options[name]));
    return { readings: [{ ...period, ...totals }], isMetered: false, notes: [], warnings };
  }
  const [given] = Object.keys(totals);
  if (given)
    throw new UrsoError(
      "invalid-input",
      `${flagOf(given)} cannot be given with --meter, which supplies the quantities`,
    );
  const tariff = terms[0]?.tariffs.find(({ code }) => sameCode(code, options.tariff ?? ""));
  const printed =
    options.ntHours === undefined
      ? tariff?.conditions.find((condition) => condition.kind === "nt-window")?.window
      : undefined;
  const hours = options.ntHours ?? printed;
  const { readings, warnings } = readingsOf(
    load,
    piecesOf(period, terms),
    hours === undefined ? null : ntHoursOf(hours),
    options.meterGaps === "zero",
  );
  const notes = [load.description, ...(printed ? [`NT is ${printed}, as the tariff's conditions say.`] : [])];
  const onNt = options.ntHours === undefined ? [] : warningsOnNt(tariff, options.ntHours);
  return { readings, isMetered: true, notes, warnings: [...load.warnings, ...warnings, ...onNt] };
}
