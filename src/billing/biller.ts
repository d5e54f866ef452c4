import { UrsoError } from "../../base/errors.ts";
import { sameCode } from "../../base/identity.ts";
import type { Activity } from "../../base/kinds.ts";
import { distinct, message } from "../../base/message.ts";
import { addDays, type Day, overlap, type Period } from "../../base/period.ts";
import type { Bill } from "../../schemas/bill.ts";
import type { ChainSelector, Order, RatingRequest } from "../../schemas/inputs.ts";
import type { Terms } from "../../schemas/terms.ts";
import { CHECKED_UNTIL } from "../law/sources.ts";
import type { Load } from "../meter/load.ts";
import { missing, Notes } from "../rating/context.ts";
import { rateTerms, unlessWarned } from "../rating/rate.ts";
import type { Archive } from "../store/archive.ts";
import { allChains, findTimeline } from "../timeline/find.ts";
import { Timeline } from "../timeline/timeline.ts";
import { type CrisisSetting, withCrisisPrices } from "./crisis.ts";
import { withDecreeRules } from "./decree-rules.ts";
import { withSpotPrices } from "./dynamic.ts";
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

export const withNotes = (bill: Bill, { assumptions, warnings }: Notes): Bill =>
  assumptions.length === 0
    ? bill
    : {
        ...bill,
        assumptions: distinct([...bill.assumptions, ...assumptions]),
        warnings: distinct([...bill.warnings, ...warnings]),
      };

/** Rates from a store. It remembers the chains that it has resolved, so make a new one after the store changes. */
export class Biller {
  private readonly archive: Archive;
  private readonly timelines = new Map<string, Timeline>();
  private readonly byActivity = new Map<Activity, Timeline[]>();

  constructor(archive: Archive) {
    this.archive = archive;
  }

  timeline({ decision, ico, entity, activity, site }: ChainSelector): Timeline {
    const key = [decision, ico, entity, activity, site].join("|");
    const timeline = this.timelines.get(key) ?? findTimeline(this.archive, { decision, ico, entity, activity, site });
    if (this.timelines.size >= MOST_TIMELINES) this.timelines.clear();
    this.timelines.set(key, timeline);
    return timeline;
  }

  timelinesOf(activity: Activity): Timeline[] {
    const known =
      this.byActivity.get(activity) ??
      [...allChains(this.archive, this.archive.ids({ activity }))].map((chain) => new Timeline(chain, this.archive));
    this.byActivity.set(activity, known);
    return known;
  }

  protected termsOn(selector: ChainSelector, day: Day): Terms {
    return this.timeline(selector).termsOn(day);
  }

  /** The terms with what the market and the law put in the place of the document's own. */
  underLaw(terms: Terms[], period: Period, load: Load | undefined, setting: Omit<CrisisSetting, "termsOn">): Terms[] {
    const { order, notes } = setting;
    if (period.to > CHECKED_UNTIL) notes.assume(message("law-checked-until", { until: CHECKED_UNTIL }));
    const mayMeetDecree = [
      load,
      order.readings,
      order.changes,
      order.rk,
      order.rkAmps,
      order.kvarh,
      order.kvarhSupplied,
    ].some(Boolean);
    const ruled = mayMeetDecree ? withDecreeRules(terms, period, () => this.timeline(order)) : terms;
    return withCrisisPrices(withSpotPrices(ruled, period, order.tariff, load, notes), period, {
      ...setting,
      termsOn: (day) => this.termsOn(order, day),
    });
  }

  private systemTerms(period: Period): Terms[] {
    return this.timelinesOf("system").flatMap((timeline) =>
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
      decision,
      variant: order.variant === "aid" ? "aid" : undefined,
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
    const notes = new Notes();
    const lawful = this.underLaw(terms, period, load, { order: own, isInvoice: true, hasSystemTariffs: false, notes });
    return withNotes(withUsageNotes(rateTerms(lawful, requestOf(own, period, usage)), usage), notes);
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
  rateLoad(given: Order, load: Load | undefined): Bill {
    // State aid lowers the supplier's price alone.
    const order = given.supply !== undefined && given.variant === "aid" ? { ...given, variant: undefined } : given;
    const period = periodOf(order, load?.period ?? periodOfReadings(order));
    const own = this.termsFor(order, period, load);
    const isInvoice = order.invoice || order.supply !== undefined;
    const hasEnergy = load !== undefined || (order.kwh ?? order.vt ?? order.readings) !== undefined;
    const [notes, hasSystemTariffs] = [new Notes(), isInvoice && hasEnergy];
    const decided = hasSystemTariffs ? withSystemTariffs(own, this.systemTerms(period), period) : own;
    const terms = this.underLaw(decided, period, load, { order, isInvoice, hasSystemTariffs, notes });
    const usage = usageOf(order, period, terms, load);
    const request = requestOf(order, period, usage);
    const bill = withNotes(withUsageNotes(rateTerms(terms, request), usage), notes);
    if (!isInvoice) return bill;
    const supply = order.supply === undefined ? [] : [this.supplyBill(given, period, load, bill)];
    return invoiceOf([bill, ...supply], [own[0]?.activity ?? "", ...supply.map(() => "supply")], terms, request, order);
  }

  async rate(order: Order): Promise<Bill> {
    if (order.connections || order.linked) return (await import("./connections.ts")).rateConnections(this, order);
    return unlessWarned(this.rateLoad(order, await loadOf(order)), order);
  }
}
