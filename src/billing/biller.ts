import { UrsoError } from "../../base/errors.ts";
import { sameCode } from "../../base/identity.ts";
import { distinct, message } from "../../base/message.ts";
import { addDays, overlap, type Period } from "../../base/period.ts";
import type { Bill } from "../../schemas/bill.ts";
import type { ChainSelector, Order, RatingRequest } from "../../schemas/inputs.ts";
import type { Terms } from "../../schemas/terms.ts";
import type { Load } from "../meter/load.ts";
import { missing } from "../rating/context.ts";
import { rateTerms, unlessWarned } from "../rating/rate.ts";
import type { Archive } from "../store/archive.ts";
import { allChains, findTimeline } from "../timeline/find.ts";
import { Timeline } from "../timeline/timeline.ts";
import { invoiceOf, withSystemTariffs } from "./invoice.ts";
import { periodOf, periodOfReadings } from "./period.ts";
import { loadOf, looksBack, type Usage, usageOf } from "./usage.ts";

const MOST_TIMELINES = 200;

export function requestOf(
  order: Order,
  period: Period,
  { readings, history, waivers = order.waivers, isMetered }: Usage,
): RatingRequest {
  // A trial that is given for all the readings began with the first of them.
  const trialSince = order.trialOperation ? history?.map(({ from }) => from).sort()[0] : undefined;
  return { ...order, from: period.from, to: period.to, readings, history, waivers, trialSince, isMetered };
}

export function withUsageNotes(bill: Bill, { notes, warnings }: Usage): Bill {
  return {
    ...bill,
    assumptions: distinct([...notes, ...warnings, ...bill.assumptions]),
    warnings: distinct([...warnings, ...bill.warnings]),
  };
}

/** Rates from a store. It remembers the chains that it has resolved, so make a new one after the store changes. */
export class Biller {
  private readonly archive: Archive;
  private readonly timelines = new Map<string, Timeline>();
  private systemTimelines: Timeline[] | undefined;

  constructor(archive: Archive) {
    this.archive = archive;
  }

  timeline({ decision, ico, activity, site }: ChainSelector): Timeline {
    const key = [decision, ico, activity, site].join("|");
    const timeline = this.timelines.get(key) ?? findTimeline(this.archive, { decision, ico, activity, site });
    if (this.timelines.size >= MOST_TIMELINES) this.timelines.clear();
    this.timelines.set(key, timeline);
    return timeline;
  }

  private systemTerms(period: Period): Terms[] {
    this.systemTimelines ??= [...allChains(this.archive, this.archive.ids({ activity: "system" }))].map(
      (chain) => new Timeline(chain, this.archive),
    );
    return this.systemTimelines.flatMap((timeline) =>
      timeline.versions.filter((version) => overlap(version.period, period)).map((version) => timeline.terms(version)),
    );
  }

  private supplyBill(order: Order, period: Period, load: Load | undefined, distribution: Bill): Bill {
    const { supply: decision = "", doubts, supplyTariff: tariff, meterGaps, ntHours, kwh, vt, nt, allowGaps } = order;
    const terms = this.timeline({ decision }).termsOver(period);
    if (terms[0]?.activity !== "supply") throw new UrsoError("invalid-input", message("not-a-supplier", { decision }));
    if (!tariff)
      throw missing("supplyTariff", message("one-of", { choices: terms[0].tariffs.map(({ code }) => code) }));
    const own: Order = {
      doubts,
      tariff,
      meterGaps,
      ntHours,
      kwh,
      vt,
      nt,
      allowGaps,
      readings: order.readings,
      situations: order.situations,
      yearlyKwh: order.yearlyKwh,
      currency: distribution.currency,
    };
    const usage = usageOf(own, period, terms, load);
    const needs = terms[0].tariffs
      .find(({ code }) => sameCode(code, tariff))
      ?.conditions.find((each) => each.kind === "needs-distribution-tariff");
    if (needs && !needs.tariffs.some((code) => distribution.tariff?.split("-").includes(code))) {
      usage.warnings = [
        ...usage.warnings,
        message("other-distribution-tariff", { tariff, needs: needs.tariffs, has: distribution.tariff ?? "" }),
      ];
    }
    return withUsageNotes(rateTerms(terms, requestOf(own, period, usage)), usage);
  }

  /** The terms of the days billed, and of earlier days that may be billed again, as far back as there are any. */
  termsFor(order: Order, period: Period, load: Load | undefined): Terms[] {
    const timeline = this.timeline(order);
    const own = timeline.termsOver(period);
    const known = [load?.period.from, order.readings?.[0]?.from].filter((day) => day !== undefined).sort()[0];
    if (!known || known >= period.from || !looksBack(order, period)) return own;
    const earlier = { from: known, to: addDays(period.from, -1) };
    const before = timeline.versions.flatMap((version) => {
      const days = overlap(version.period, earlier);
      return days ? { ...timeline.terms(version), period: days } : [];
    });
    return [...before, ...own];
  }

  /** One bill for a load that has already been read. */
  rateLoad(order: Order, load: Load | undefined): Bill {
    const period = periodOf(order, load?.period ?? periodOfReadings(order));
    const own = this.termsFor(order, period, load);
    const isInvoice = order.invoice || order.supply !== undefined;
    const hasEnergy = load !== undefined || (order.kwh ?? order.vt ?? order.readings) !== undefined;
    const terms = isInvoice && hasEnergy ? withSystemTariffs(own, this.systemTerms(period), period) : own;
    const usage = usageOf(order, period, terms, load);
    const request = requestOf(order, period, usage);
    const bill = withUsageNotes(rateTerms(terms, request), usage);
    if (!isInvoice) return bill;
    const supply = order.supply === undefined ? [] : [this.supplyBill(order, period, load, bill)];
    return invoiceOf([bill, ...supply], [own[0]?.activity ?? "", ...supply.map(() => "supply")], terms, request, order);
  }

  async rate(order: Order): Promise<Bill> {
    if (order.connections || order.linked) return (await import("./connections.ts")).rateConnections(this, order);
    return unlessWarned(this.rateLoad(order, await loadOf(order)), order);
  }
}
