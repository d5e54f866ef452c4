import { UrsoError } from "../../base/errors.ts";
import { sameCode } from "../../base/identity.ts";
import type { Message } from "../../base/message.ts";
import { message } from "../../base/message.ts";
import { addDays, contains, cutAt, monthsOf, overlap, type Period, yearOf } from "../../base/period.ts";
import type { MeterReading, NtHours, Order, Waiver } from "../../schemas/inputs.ts";
import type { Tariff } from "../../schemas/tariff.ts";
import type { Terms } from "../../schemas/terms.ts";
import type { Load } from "../meter/load.ts";
import { ntHoursOf, WEEK } from "../meter/nt-hours.ts";
import { readingsOf, withMeteredEnergy } from "../meter/readings.ts";
import { missingFact } from "../rating/context.ts";
import { boundariesOf } from "../rating/rules/in-force.ts";

export interface Usage {
  readings: MeterReading[];
  history?: MeterReading[];
  waivers?: Waiver[];
  isMetered: boolean;
  /** What was understood of the meter file, and what was done about its faults. */
  notes: Message[];
  warnings: Message[];
}

/** The meter file, if there is one. Its readers are loaded only then. */
export async function loadOf(order: Order): Promise<Load | undefined> {
  if (order.meter === undefined) return undefined;
  const { readMeter } = await import("../meter/read-meter.ts");
  const load = await readMeter(order.meter, order);
  return order.spot === undefined
    ? load
    : { ...load, spot: await (await import("../meter/spot.ts")).readSpot(order.spot) };
}

/** The months of a period, cut again wherever a price starts or ends. */
function piecesOf(period: Period, terms: Terms[], { changes = [], waivers = [] }: Order): Period[] {
  const ofPoint = [...changes.map(({ from }) => from), ...waivers.flatMap(boundariesOf)];
  const starts = terms.flatMap((each) => [
    ...ofPoint,
    ...each.rules.flatMap(({ when = [] }) => when.flatMap((test) => (test.on === "day" ? boundariesOf(test) : []))),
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

/** Totals that were typed take the place of the point's readings for their days. */
function usageOfTotals(order: Order, period: Period): Usage {
  const { kwh, vt, nt, peak, peakFedIn, kvarh, kvarhSupplied, doubts, readings: known } = order;
  const typed = { ...period, kwh, vt, nt, peak, peakFedIn, kvarh, kvarhSupplied };
  const usage = { readings: [typed], isMetered: false, notes: [], warnings: doubts };
  if (!known) return usage;
  const [within, others] = [
    known.filter((each) => overlap(each, period)),
    known.filter((each) => !overlap(each, period)),
  ];
  const given = Object.fromEntries(TOTALS.flatMap((name) => (order[name] === undefined ? [] : [[name, order[name]]])));
  const [only] = within;
  if (within.length === 1 && only?.from === period.from && only.to === period.to) {
    const readings = [
      { ...only, ...((kwh ?? vt) !== undefined && { kwh: undefined, vt: undefined, nt: undefined }), ...given },
    ];
    return { ...usage, readings, history: [...others, ...readings] };
  }
  if ((kwh ?? vt) !== undefined) return { ...usage, history: [...others, typed] };
  const [stray] = Object.keys(given) as (typeof TOTALS)[number][];
  if (stray) throw new UrsoError("invalid-input", message("total-with-readings", { input: stray }));
  const gap = cutAt(period, within.flatMap(boundariesOf)).find(
    ({ from }) => !within.some((each) => contains(each, from)),
  );
  if (gap) throw missingFact("readings", message("no-reading-for", { days: gap }));
  return { ...usage, readings: within, history: known };
}

/** Whether a rule may ask what was metered before the days billed. */
export const looksBack = ({ rebill, changes, trialOperation }: Order, period: Period): boolean =>
  Boolean(rebill ?? changes ?? trialOperation) ||
  period.to.endsWith("-12-31") ||
  yearOf(period.from) < yearOf(period.to);

/** The whole months of a meter file, and the point's readings for the days that it lacks. */
function historyOf(order: Order, load: Load, read: (days: Period) => MeterReading[]): MeterReading[] {
  const metered = monthsOf(load.period).flatMap((month) => {
    try {
      return read(month);
    } catch (error) {
      // A month with gaps is simply not known.
      if (error instanceof UrsoError) return [];
      throw error;
    }
  });
  return [...(order.readings ?? []).filter((each) => !metered.some((own) => overlap(own, each))), ...metered];
}

export function usageOf(order: Order, period: Period, terms: Terms[], load: Load | undefined): Usage {
  if (!load) return usageOfTotals(order, period);
  const given = TOTALS.find((name) => order[name] !== undefined);
  if (given) throw new UrsoError("invalid-input", message("total-with-meter", { input: given }));
  const tariff = terms[0]?.tariffs.find(({ code }) => sameCode(code, order.tariff ?? ""));
  const printed =
    order.ntHours === undefined
      ? tariff?.conditions.find((condition) => condition.kind === "nt-window")?.window
      : undefined;

  const hours = order.ntHours ?? (printed === undefined ? null : ntHoursOf(printed));
  const read = (days: Period): ReturnType<typeof readingsOf> =>
    readingsOf(load, piecesOf(days, terms, order), hours, order.meterGaps === "zero");
  const { readings, warnings } = read(period);
  const knowsMore = load.period.from < period.from || order.readings !== undefined;
  const history =
    knowsMore && looksBack(order, period) ? historyOf(order, load, (days) => read(days).readings) : undefined;
  const waivers = order.waivers?.flatMap((waiver) => withMeteredEnergy(waiver, load));
  const notes = [...load.notes, ...(printed ? [message("nt-as-printed", { windows: printed })] : [])];
  const onNt = order.ntHours === undefined ? [] : warningsOnNt(tariff, order.ntHours);
  return {
    readings,
    history,
    waivers,
    isMetered: true,
    notes,
    warnings: [
      ...order.doubts,
      ...load.warnings.filter(({ says }) => says !== "hourly-peaks" || terms[0]?.activity !== "supply"),
      ...warnings,
      ...onNt,
    ],
  };
}
