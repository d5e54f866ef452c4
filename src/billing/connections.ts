import { UrsoError } from "../../base/errors.ts";
import { Exact, sum } from "../../base/exact.ts";
import { groupedBy } from "../../base/grouped.ts";
import { sameCode } from "../../base/identity.ts";
import type { Message } from "../../base/message.ts";
import { distinct, formula, message, verbatim } from "../../base/message.ts";
import type { Period } from "../../base/period.ts";
import { monthsOf, overlap } from "../../base/period.ts";
import type { Bill, BillLine } from "../../schemas/bill.ts";
import type { MeterReading, NamedOrder, Order } from "../../schemas/inputs.ts";
import { describeInstant, startOf } from "../meter/clock.ts";
import type { Load, Profile } from "../meter/load.ts";
import { missingFact } from "../rating/context.ts";
import { unlessWarned } from "../rating/rate.ts";
import type { Biller } from "./biller.ts";
import { periodOf, periodOfReadings } from "./period.ts";
import { loadOf } from "./usage.ts";

// A point with several feeders or voltages, and traction points that share one RK.

interface Part {
  order: NamedOrder;
  load: Load | undefined;
}

const OF_THE_POINT = [
  "decision",
  "ico",
  "activity",
  "site",
  "currency",
  "tariff",
  "vulnerable",
  "invoice",
  "rates",
  "allowGaps",
  "meterGaps",
  "reactiveSuppliedOnly",
  "isReadYearly",
  "supply",
  "supplyTariff",
  "ntHours",
  "rkMonths",
] as const;

/** What a further connection has from the point, unless it says otherwise. */
const inherited = (order: Order, own: NamedOrder): NamedOrder => ({
  ...Object.fromEntries(OF_THE_POINT.map((name) => [name, order[name]])),
  ...own,
});

function ratedPart(
  biller: Biller,
  { order, load }: Part,
  period: Period,
  keeps: (line: BillLine) => boolean = () => true,
): Bill {
  try {
    const bill = biller.rateLoad({ ...order, ...period }, load);
    const named = (line: BillLine): BillLine => ({
      ...line,
      connection: order.name,
      description: formula`${verbatim(order.name)}: ${line.description}`,
    });
    return { ...bill, lines: bill.lines.filter(keeps).map(named) };
  } catch (error) {
    if (!(error instanceof UrsoError)) throw error;
    throw new UrsoError(error.code, formula`${verbatim(order.name)}: ${error.reason}`);
  }
}

const profileOf = ({ load }: Pick<Part, "load">): Profile | null =>
  load && !Array.isArray(load.content) ? load.content : null;
const valueAt = ({ start, step, active }: Profile, instant: number): number =>
  active.values[Math.floor((instant - start) / step)] ?? 0;

function* instantsIn({ from, to }: Period): Generator<number> {
  for (let instant = startOf(from); instant < startOf(to, 1); instant += 15) yield instant;
}

/** The highest sum of the loads in one quarter-hour, in kW. */
function jointPeak(profiles: Profile[], month: Period): string {
  const divisor = Math.max(...profiles.map(({ active }) => active.divisor));
  let highest = 0;
  for (const instant of instantsIn(month))
    highest = Math.max(
      highest,
      profiles.reduce(
        (total, each) => total + valueAt(each, instant) * (divisor / each.active.divisor) * (60 / each.step),
        0,
      ),
    );
  return new Exact(highest).div(divisor).toString();
}

/** The group's readings: its joint peaks, from the points' meter files or as given. */
function jointReadings(order: Order, linked: Part[], period: Period): MeterReading[] {
  const profiles = linked.map(profileOf);
  return monthsOf(period).map((month) => {
    const given = order.peak ?? order.readings?.find((each) => overlap(each, month))?.peak;
    const peak = given ?? (profiles.includes(null) ? undefined : jointPeak(profiles as Profile[], month));
    if (peak === undefined) throw missingFact("readings[].peak", message("joint-peak-needed", { days: month }));
    return { ...month, kwh: "0", peak };
  });
}

function linkedBills(biller: Biller, order: Order, parts: Part[], period: Period): Bill[] {
  const isLinked = ({ order: { situations } }: Part): boolean => !situations?.includes("wrongly-linked");
  const linked = parts.filter(isLinked).map((part) => ({
    ...part,
    order: { ...part.order, situations: [...(part.order.situations ?? []), "traction" as const] },
  }));
  const unsized = parts.find((part) => part.order.mrk === undefined);
  if (unsized) throw missingFact("linked[].mrk", message("linked-need-mrk", { point: unsized.order.name }));
  const terms = biller.termsFor(order, period, undefined);
  if (
    !terms.some(({ rules }) =>
      rules.some(({ when }) => when?.some((test) => test.on === "situation" && test.among.includes("traction"))),
    )
  )
    throw new UrsoError("cannot-rate", message("no-rule-for-linked"));
  const voltageOf = ({ order: { tariff = "" } }: Part): string =>
    terms[0]?.tariffs.find(({ code }) => sameCode(code, tariff))?.voltage ?? "";
  const groups = [...groupedBy(linked, voltageOf).values()];
  const isCapacity = ({ component }: BillLine): boolean => component === "capacity";
  const joint = groups.map((group) => {
    const { tariff } = (group[0] as Part).order;
    const own = {
      name: group.map((part) => part.order.name).join(" + "),
      tariff,
      mrk: sum(group.map((part) => part.order.mrk ?? "0")).toString(),
      doubts: order.doubts,
      fees: order.fees,
    };
    const readings = jointReadings(groups.length > 1 ? { doubts: [] } : order, group, period);
    return ratedPart(
      biller,
      {
        order: { ...inherited(order, own), invoice: false, supply: undefined, situations: ["traction"], readings },
        load: undefined,
      },
      period,
      (line) => isCapacity(line) || line.component === "agreed-fee",
    );
  });
  return [
    ...joint,
    ...linked.map((part) => ratedPart(biller, part, period, (line) => !isCapacity(line))),
    ...parts.filter((part) => !isLinked(part)).map((part) => ratedPart(biller, part, period)),
  ];
}

/** A second feeder is a reserve, and is not to draw while the first does. */
function warningsOnFeeders(main: Load | undefined, parts: Part[], period: Period): Message[] {
  const first = profileOf({ load: main });
  return parts.flatMap((part) => {
    const second = part.order.variant === "above-standard" ? profileOf(part) : null;
    const both =
      first && second
        ? [...instantsIn(period)].filter((instant) => valueAt(first, instant) > 0 && valueAt(second, instant) > 0)
        : [];
    // A switch from one feeder to the other falls within one quarter-hour.
    const lasting = both.find(
      (instant, at) =>
        both[at + 1] === instant + Math.max(first?.step ?? 15, second?.step ?? 15) || both[at + 4] === instant + 60,
    );
    return lasting === undefined
      ? []
      : message("feeders-draw-together", { feeder: part.order.name, time: describeInstant(lasting) });
  });
}

/** One bill for all that a point's file describes. */
export async function rateConnections(biller: Biller, order: Order): Promise<Bill> {
  if (order.linked && (order.invoice || order.supply))
    throw new UrsoError("cannot-rate", message("linked-without-invoice"));
  const partsOf = (orders: NamedOrder[] = []): Promise<Part[]> =>
    Promise.all(orders.map(async (own) => ({ order: inherited(order, own), load: await loadOf(own) })));
  const [load, further, linked] = [await loadOf(order), await partsOf(order.connections), await partsOf(order.linked)];
  const known = [{ order, load }, ...linked, ...further]
    .map((part) => part.load?.period ?? periodOfReadings(part.order))
    .find(Boolean);
  const period = periodOf(order, known);
  const bills = [
    ...(linked.length > 0
      ? linkedBills(biller, order, linked, period)
      : [biller.rateLoad({ ...order, ...period }, load)]),
    ...further.map((part) => ratedPart(biller, part, period)),
  ];
  const [lines, warnings] = [bills.flatMap((bill) => bill.lines), warningsOnFeeders(load, further, period)];
  const joined: Bill = {
    ...(bills[0] as Bill),
    lines,
    total: sum(lines.map(({ amount }) => amount)).toFixed(2),
    assumptions: distinct([...warnings, ...bills.flatMap((bill) => bill.assumptions)]),
    warnings: distinct([...warnings, ...bills.flatMap((bill) => bill.warnings)]),
  };
  return unlessWarned(joined, order);
}
