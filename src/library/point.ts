import { UrsoError } from "../../base/errors.ts";
import { faultOf } from "../../base/fault.ts";
import type { Situation } from "../../base/kinds.ts";
import type { Message } from "../../base/message.ts";
import { formula, message, verbatim } from "../../base/message.ts";
import type { Day, Period } from "../../base/period.ts";
import { endOfMonth } from "../../base/period.ts";
import type { Breaker, Dated, Fee, Input, MeterReading, NamedOrder, Order, Waiver } from "../../schemas/inputs.ts";
import type { PointFile } from "../../schemas/point.ts";
import { pointSchema } from "../../schemas/point.ts";
import { ntHoursOf } from "../meter/nt-hours.ts";
import { monthOf } from "../meter/stamps.ts";
import { doubtsOnThousands } from "../meter/thousands.ts";
import { bytesOf, nameOf, naming } from "../read/files.ts";
import { jsonIn } from "../read/json.ts";
import type { LocateFile } from "./locate-file.ts";
import { invalid, typedBreaker, typedDay, typedDecimal, typedIco, typedNumber } from "./typed.ts";

// A point's file becomes values.

type Connection = NonNullable<PointFile["linked"]>[number];
type Typed = string | number | undefined;

const defined = <Fields extends object>(fields: Fields): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;

/** Reads the fields of one part of the file, so that an error can say where it stands. */
class Fields {
  private readonly path: string;
  readonly doubts: Message[];

  constructor(path: string, doubts: Message[]) {
    this.path = path;
    this.doubts = doubts;
  }

  private at = (name: string): Message => verbatim(`${this.path}${name}`);

  within = (name: string, index?: number): Fields =>
    new Fields(`${this.path}${name} ${index === undefined ? "" : `#${index + 1} `}`, this.doubts);

  each<Item, Value>(
    name: string,
    items: Item[] | undefined,
    read: (item: Item, fields: Fields) => Value,
  ): Value[] | undefined {
    return items?.map((item, index) => read(item, this.within(name, index)));
  }

  quantity(name: string, typed: Typed, maySubtract = false): string | undefined {
    if (typed === undefined) return undefined;
    const value = typedDecimal(this.at(name), typed);
    if (value.startsWith("-") && !maySubtract) throw invalid(this.at(name), typed, message("not-negative"));
    this.doubts.push(...doubtsOnThousands(this.at(name), typed));
    return value;
  }

  day = (name: string, typed: string | undefined): Day | undefined =>
    typed === undefined ? undefined : typedDay(this.at(name), typed);
  breaker = (name: string, typed: string | undefined): Breaker | undefined =>
    typed === undefined ? undefined : typedBreaker(this.at(name), typed);

  month(name: string, typed: string): Day {
    const first = monthOf(typed);
    if (!first) throw invalid(this.at(name), typed, message("a-month"));
    return first;
  }

  period({ month, from, to }: { month?: string; from?: string; to?: string }): Period {
    if (month !== undefined) return { from: this.month("month", month), to: endOfMonth(this.month("month", month)) };
    const days = { from: typedDay(this.at("from"), from ?? ""), to: typedDay(this.at("to"), to ?? "") };
    if (days.to < days.from)
      throw new UrsoError("invalid-input", formula`${this.at("to")}: ${message("period-reversed", days)}`);
    return days;
  }
}

const datedOf = (given: Partial<Connection>, read: Fields): Dated =>
  defined({
    tariff: given.tariff,
    variant: given.variant,
    breaker: read.breaker("breaker", given.breaker),
    rk: read.quantity("rk", given.rk),
    rkAmps: read.quantity("rkAmps", given.rkAmps),
    rkMonths: given.rkMonths && (Number(given.rkMonths) as Dated["rkMonths"]),
    mrk: read.quantity("mrk", given.mrk),
    trialOperation: given.trialOperation,
  });

function readingsOf(given: Connection["readings"], read: Fields): MeterReading[] | undefined {
  const readings = read
    .each("readings", given, ({ month, from, to, ...totals }, own) => ({
      ...own.period({ month, from, to }),
      ...Object.fromEntries(Object.entries(totals).map(([name, typed]) => [name, own.quantity(name, typed)])),
    }))
    ?.sort((a, b) => a.from.localeCompare(b.from));
  const twice = readings?.find(({ from }, at) => from <= (readings[at - 1]?.to ?? ""));
  if (twice) throw new UrsoError("invalid-input", message("readings-overlap", { on: twice.from }));
  return readings;
}

function waiverOf(given: NonNullable<Connection["waivers"]>[number], read: Fields): Waiver {
  return defined({
    reason: given.reason,
    ...read.period(given),
    hours: given.hours === undefined ? undefined : ntHoursOf(given.hours),
    kvarh: read.quantity("kvarh", given.kvarh),
    kvarhSupplied: read.quantity("kvarhSupplied", given.kvarhSupplied),
    idleKvar: read.quantity("idleKvar", given.idleKvar),
  });
}

function situationsOf({ production, wronglyIncluded }: Partial<Connection>): Situation[] {
  if (!production) return wronglyIncluded ? ["wrongly-linked"] : [];
  const { plant = "other", hasContract = true, inNestedGrid } = production;
  return [
    "producer",
    ...(plant === "other" ? [] : [plant]),
    ...(hasContract ? [] : ["no-contract" as const]),
    ...(inNestedGrid ? ["nested-grid" as const] : []),
  ];
}

function connectionOf(given: Partial<Connection>, read: Fields, fileAt: (path: string) => Input): Order {
  const { transformer, production, missingBreaker } = given;
  const [ofTransformer, ofPlant] = [read.within("transformer"), read.within("production")];
  return defined({
    ...datedOf(given, read),
    changes: read
      .each("contract", given.contract, (change, own) => ({
        ...datedOf(change, own),
        from: own.day("from", change.from) as Day,
      }))
      ?.sort((a, b) => a.from.localeCompare(b.from)),
    earlierRk: read.quantity("earlierRk", given.earlierRk),
    phases: given.phases,
    fuse: read.breaker("missingBreaker fuse", missingBreaker?.fuse),
    meterSet: read.breaker("missingBreaker meterSet", missingBreaker?.meterSet),
    highestPeak: read.quantity("highestPeak", given.highestPeak),
    watts: read.quantity("watts", given.watts),
    transformer: ofTransformer.quantity("kva", transformer?.kva),
    transformerCore: transformer?.core,
    transformerKv: ofTransformer.quantity("kv", transformer?.kv),
    transformerLosses: ofTransformer.quantity("lossesPercent", transformer?.lossesPercent),
    compensated: transformer?.compensated,
    feedInMrk: ofPlant.quantity("mrk", production?.mrk),
    installedKw: ofPlant.quantity("installedKw", production?.installedKw),
    confirmedMonths: production?.confirmedMonths?.map((month) => ofPlant.month("confirmedMonths", month).slice(0, 7)),
    situations: [...situationsOf(given), ...(missingBreaker ? ["no-breaker" as const] : [])],
    waivers: read.each("waivers", given.waivers, waiverOf),
    readings: readingsOf(given.readings, read),
    meter: given.meter === undefined ? undefined : [given.meter].flat().map(fileAt),
    meterPoint: given.meterPoint,
    meterMultiplier: read.quantity("meterMultiplier", given.meterMultiplier),
    ntHours: given.ntHours === undefined ? undefined : ntHoursOf(given.ntHours),
    doubts: [],
  });
}

function feeOf({ name, amount, per, from, to }: NonNullable<PointFile["fees"]>[number], read: Fields): Fee {
  return defined({
    name,
    per,
    amount: read.quantity("amount", amount, true) as string,
    from: read.day("from", per === "once" ? (from ?? "") : from),
    to: read.day("to", to),
  });
}

function orderOfPoint(json: unknown, fileAt: (path: string) => Input): Order {
  const { data: given, error } = pointSchema.safeParse(json, { reportInput: true });
  if (!given)
    throw new UrsoError("invalid-input", message("invalid-point", { faults: error.issues.slice(0, 5).map(faultOf) }));
  const read = new Fields("", []);
  const own = connectionOf(given, read, fileAt);
  const named = (each: Connection, fields: Fields): NamedOrder => ({
    ...connectionOf(each, fields, fileAt),
    name: each.name,
  });
  const { rebill } = given;
  return defined({
    ...own,
    decision: given.decision === undefined ? undefined : typedNumber(given.decision),
    ico: given.ico === undefined ? undefined : typedIco(given.ico),
    site: given.site,
    supply: given.supply === undefined ? undefined : typedNumber(given.supply),
    supplyTariff: given.supplyTariff,
    situations: [...(own.situations ?? []), ...(given.use ?? [])],
    vulnerable: given.vulnerable,
    yearlyKwh: read.quantity("yearlyKwh", given.yearlyKwh),
    isReadYearly: given.readEvery === "year" || undefined,
    openedOn: read.day("openedOn", given.openedOn),
    earlierConnections: read.each("earlierConnections", given.earlierConnections, (days, fields) =>
      fields.period(days),
    ),
    fees: read.each("fees", given.fees, feeOf),
    rebill:
      rebill &&
      defined({ ...rebill, from: read.day("rebill from", rebill.from), to: read.day("rebill to", rebill.to) }),
    connections: read.each("connections", given.connections, named),
    linked: read.each("linked", given.linked, named),
    doubts: read.doubts,
  });
}

const isInput = (point: Input | object): point is Input => typeof point === "string" || "bytes" in point;

/** A point's file, or the same as an object, as an order. */
export async function readPoint(point: Input | object, locate: LocateFile): Promise<Order> {
  if (!isInput(point)) return orderOfPoint(point, (path) => locate(path, "."));
  return naming(nameOf(point), async () => {
    const json = jsonIn(await bytesOf(point));
    try {
      return orderOfPoint(json, (path) => locate(path, nameOf(point)));
    } catch (error) {
      // What a file holds is refused; it is no wrong call.
      throw error instanceof UrsoError ? new UrsoError("unreadable-file", error.reason) : error;
    }
  });
}
