import type { Bill, RatingRequest } from "../../schemas/bill.ts";
import { UrsoError } from "../../schemas/errors.ts";
import { overlap, type Period } from "../../schemas/period.ts";
import { sameCode } from "../../schemas/tariff.ts";
import type { Terms } from "../../schemas/terms.ts";
import type { Load } from "../meter/load.ts";
import { rateTerms } from "../rating/rate.ts";
import type { Archive } from "../store/archive.ts";
import { allChains, type ChainSelector, findTimeline } from "../timeline/find.ts";
import { Timeline } from "../timeline/timeline.ts";
import { invoiceOf, withSystemTariffs } from "./invoice.ts";
import { type BillOptions, contractOf, periodOf } from "./options.ts";
import { loadOf, type Usage, usageOf } from "./usage.ts";

const MOST_TIMELINES = 200;

export function requestOf(options: BillOptions, period: Period, { readings, isMetered }: Usage): RatingRequest {
  return { ...contractOf(options), from: period.from, to: period.to, readings, isMetered };
}

export function withUsageNotes(bill: Bill, { notes, warnings }: Usage): Bill {
  return {
    ...bill,
    assumptions: [...new Set([...notes, ...warnings, ...bill.assumptions])],
    warnings: [...new Set([...warnings, ...bill.warnings])],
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

  private supplyBill(options: BillOptions, period: Period, load: Load | undefined, distribution: Bill): Bill {
    const { supply: decision, supplyTariff: tariff, meterGaps, ntHours, kwh, vt, nt, allowGaps } = options;
    const terms = this.timeline({ decision }).termsOver(period);
    if (terms[0]?.activity !== "supply")
      throw new UrsoError("invalid-input", `--supply ${decision} is not a decision on supply`);
    if (!tariff)
      throw new UrsoError(
        "missing-input",
        `--supply-tariff is needed: one of ${terms[0].tariffs.map(({ code }) => code).join(", ")}`,
      );
    const own: BillOptions = { tariff, meterGaps, ntHours, kwh, vt, nt, allowGaps, currency: distribution.currency };
    const usage = usageOf(own, period, terms, load);
    const needs = terms[0].tariffs
      .find(({ code }) => sameCode(code, tariff))
      ?.conditions.find((each) => each.kind === "needs-distribution-tariff");
    if (needs && !needs.tariffs.some((code) => distribution.tariff?.split("-").includes(code))) {
      usage.warnings.push(
        `${tariff} is meant for the distribution tariff ${needs.tariffs.join(" or ")}, not ${distribution.tariff}.`,
      );
    }
    return withUsageNotes(rateTerms(terms, requestOf(own, period, usage)), usage);
  }

  /** One bill for a load that has already been read. */
  rateLoad(options: BillOptions, load: Load | undefined): Bill {
    const period = periodOf(options, load?.period);
    const own = this.timeline(options).termsOver(period);
    const isInvoice = options.invoice || options.supply !== undefined;
    const hasEnergy = load !== undefined || options.kwh !== undefined || options.vt !== undefined;
    const terms = isInvoice && hasEnergy ? withSystemTariffs(own, this.systemTerms(period), period) : own;
    const usage = usageOf(options, period, terms, load);
    const request = requestOf(options, period, usage);
    const bill = withUsageNotes(rateTerms(terms, request), usage);
    if (!isInvoice) return bill;
    const supply = options.supply === undefined ? [] : [this.supplyBill(options, period, load, bill)];
    return invoiceOf(
      [bill, ...supply],
      [own[0]?.activity ?? "", ...supply.map(() => "supply")],
      terms,
      request,
      options,
    );
  }

  async rate(options: BillOptions): Promise<Bill> {
    return this.rateLoad(options, await loadOf(options));
  }
}
