import { UrsoError } from "../../base/errors.ts";
import { Exact, sum } from "../../base/exact.ts";
import { sameCode } from "../../base/identity.ts";
import { USES } from "../../base/kinds.ts";
import type { Message } from "../../base/message.ts";
import { formula, message, verbatim } from "../../base/message.ts";
import { daysIn, isWholeMonth, monthsOf, type Period, yearOf } from "../../base/period.ts";
import { isFor, serves } from "../../base/select.ts";
import type { Bill } from "../../schemas/bill.ts";
import type { Order, RatingRequest } from "../../schemas/inputs.ts";
import type { Variant } from "../../schemas/price.ts";
import type { Condition, Tariff } from "../../schemas/tariff.ts";
import type { Terms } from "../../schemas/terms.ts";
import type { Load } from "../meter/load.ts";
import { bestRk } from "../rating/best-rk.ts";
import { cite, Notes, ruleOf } from "../rating/context.ts";
import { contractOn } from "../rating/contract.ts";
import { failsYearlyLimit } from "../rating/eligibility.ts";
import { rateTerms, ratingOf, unlessWarned } from "../rating/rate.ts";
import { kwhOf } from "../rating/usage.ts";
import type { Timeline } from "../timeline/timeline.ts";
import { stretched } from "./as-if.ts";
import { type Biller, requestOf, withNotes, withUsageNotes } from "./biller.ts";
import { periodOf, periodOfReadings } from "./period.ts";
import { loadOf, usageOf } from "./usage.ts";

export interface RankedTariff {
  tariff: string;
  variant: Variant | null;
  /** In a comparison of suppliers, whose tariff it is. */
  supplier?: { decision: string; name: string | null };
  isCurrent: boolean;
  total: string;
  /** Against the current tariff, or else the dearest; scaled to a year. */
  yearlySaving: string;
  conditions: Message[];
  /** What the surcharge and the reactive energy add to the total. */
  powerFactorCost: string;
  bestRk: { rk: number; rkMonths: 12 | 3 | 1 | null; total: string; yearlySaving: string } | null;
  bill: Bill;
}

export interface TariffComparison extends Period {
  currency: Bill["currency"];
  /** The cheapest first. */
  tariffs: RankedTariff[];
  excluded: { tariff: string; reason: Message }[];
  peaks: { month: string; kw: string }[];
  /** With `against`: each tariff under the earlier decision and the later one. */
  amendment: {
    before: string;
    after: string;
    tariffs: {
      tariff: string;
      variant: Variant | null;
      before: string;
      after: string;
      difference: string;
      percent: string | null;
    }[];
  } | null;
}

export const conditionSaid = (stated: Condition): Message => message("condition", { stated });

export function perYear(amount: Exact, period: Period): Exact {
  const months = monthsOf(period);
  return months.every(isWholeMonth) ? amount.times(12).div(months.length) : amount.times(365).div(daysIn(period));
}

function isUnmet(condition: Condition, yearlyKwh: Exact, period: Period, order: Order): boolean {
  const { use, watts, situations = [], earlierConnections = [] } = order;
  if (condition.kind === "use")
    return (
      condition.use !== use &&
      !situations.includes(condition.use) &&
      (condition.use !== "unmetered" || watts === undefined)
    );
  if (condition.kind === "max-days") return daysIn(period) > condition.days;
  if (condition.kind === "max-connections")
    return earlierConnections.filter(({ to }) => yearOf(to) === yearOf(period.from)).length >= condition.perYear;
  if (failsYearlyLimit(condition, yearlyKwh)) return true;
  return condition.kind === "yearly-kwh-from" && yearlyKwh.lt(condition.kwh);
}

/** Why a load cannot have a tariff, or null if it can. */
export function obstacleTo(
  tariff: Tariff,
  current: Tariff | undefined,
  request: RatingRequest,
  order: Order,
): Message | null {
  const customer = order.customer ?? current?.customer;
  const voltage = order.voltage ?? current?.voltage ?? (request.breaker && "NN");
  if (tariff === current) return null;
  if (customer && tariff.customer && customer !== tariff.customer)
    return message("for-other-customer", { customer: tariff.customer });
  if (voltage && tariff.voltage && voltage !== tariff.voltage)
    return message("at-other-voltage", { voltage: tariff.voltage });
  const kwh = kwhOf(request.readings);
  const yearly = request.yearlyKwh ? new Exact(request.yearlyKwh) : perYear(kwh, request);
  const unmet = tariff.conditions.find(
    (each) => isUnmet(each, yearly, request, order) && !(each.kind === "use" && current && isFor(current, each.use)),
  );
  return unmet ? conditionSaid(unmet) : null;
}

/** A tariff that the point would be moved from, or billed again for, is not one to recommend. */
function checkMayHave({ code }: Tariff, bill: Bill, terms: Terms[], request: RatingRequest): void {
  if (bill.lines.some(({ settles }) => settles)) throw new UrsoError("cannot-rate", message("fails-year-test"));
  const [rule] = ratingOf(terms, request).spans.flatMap((span) => ruleOf(span, "move-tariff") ?? []);
  if (rule)
    throw new UrsoError("cannot-rate", message("tariff-not-allowed", { tariff: code, rule, clause: cite(rule) }));
}

function rank(
  biller: Biller,
  decided: Terms[],
  order: Order,
  period: Period,
  load: Load | undefined,
): Pick<TariffComparison, "tariffs" | "excluded"> {
  const { tariffs = [], prices = [] } = decided[0] ?? {};
  const current = tariffs.find(({ code }) => sameCode(code, order.tariff ?? ""));
  if (order.tariff && !current)
    throw new UrsoError(
      "not-found",
      message("no-current-tariff", { tariff: order.tariff, known: tariffs.map(({ code }) => code) }),
    );
  const isHousehold =
    order.situations?.includes("common-parts") && decided[0]?.rules.some(({ kind }) => kind === "counts-as-household");
  const customer = order.customer ?? (isHousehold ? "household" : undefined);
  const rated: Omit<RankedTariff, "yearlySaving">[] = [];
  const excluded: TariffComparison["excluded"] = [];
  let refusal: UrsoError | undefined;
  for (const tariff of tariffs) {
    // The windows given are those of the current tariff. Another that prints its own keeps them.
    const hasOwnWindow = tariff !== current && tariff.conditions.some(({ kind }) => kind === "nt-window");
    const ntHours = hasOwnWindow ? undefined : order.ntHours;
    const notes = new Notes();
    const terms = biller.underLaw(decided, period, load, {
      order: { ...order, tariff: tariff.code },
      isInvoice: false,
      hasSystemTariffs: false,
      notes,
    });
    const usage = usageOf({ ...order, tariff: tariff.code, ntHours }, period, terms, load);
    const changes = order.changes?.map(({ tariff: _own, ...change }) => change);
    const base = requestOf({ ...order, tariff: tariff.code, changes, rebill: undefined }, period, usage);
    const levels = (["low", "high"] as const).filter((level) =>
      prices.some((price) => price.variant === level && serves(price, tariff.code)),
    );
    const obstacle = obstacleTo(tariff, current, base, { ...order, customer });
    if (obstacle) excluded.push({ tariff: tariff.code, reason: obstacle });
    for (const variant of obstacle
      ? []
      : levels.length > 0
        ? levels
        : [base.variant === "low" || base.variant === "high" ? undefined : base.variant]) {
      try {
        const request = { ...base, variant };
        const isRkChosen = request.readings.some(({ peak }) => peak) && !request.trialOperation;
        const best = isRkChosen
          ? bestRk(terms, {
              ...request,
              rkAmps: undefined,
              changes: changes?.map(({ rk: _rk, rkAmps: _amps, rkMonths: _type, ...change }) => change),
            })
          : null;
        const agreed = contractOn(request, period.from);
        const needsRk = best && !request.breaker && (!agreed.rk || (best.rkMonths && !agreed.rkMonths));
        const bill = unlessWarned(
          withNotes(withUsageNotes(needsRk ? best.bill : rateTerms(terms, request), usage), notes),
          order,
        );
        if (tariff !== current) checkMayHave(tariff, bill, terms, request);
        const billsEnergy = bill.lines.some(({ component }) => component === "distribution" || component === "supply");
        if (
          !billsEnergy &&
          tariff !== current &&
          !isFor(tariff, "unmetered") &&
          request.readings.some(({ kwh, vt }) => kwh ?? vt)
        )
          throw new UrsoError("cannot-rate", message("no-energy-price"));
        const reactive = bill.lines.filter(({ component }) => component === "power-factor" || component === "reactive");
        const saving = best && perYear(new Exact(bill.total).minus(best.bill.total), period).toFixed(2);
        rated.push({
          ...{
            tariff: tariff.code,
            variant: variant ?? null,
            isCurrent: tariff === current && variant === base.variant,
            total: bill.total,
          },
          conditions: tariff.conditions.map(conditionSaid),
          powerFactorCost: sum(reactive.map(({ amount }) => amount)).toFixed(2),
          bestRk:
            best && saving
              ? { rk: best.rk, rkMonths: best.rkMonths, total: best.bill.total, yearlySaving: saving }
              : null,
          bill,
        });
      } catch (error) {
        if (!(error instanceof UrsoError) || tariff === current) throw error;
        refusal ??= error;
        excluded.push({ tariff: [tariff.code, variant].join(" ").trim(), reason: error.reason });
      }
    }
  }
  rated.sort((a, b) => new Exact(a.total).cmp(b.total));
  const baseline = rated.find(({ isCurrent }) => isCurrent) ?? rated.at(-1);
  if (!baseline)
    throw (
      refusal ??
      new UrsoError(
        "cannot-rate",
        message("no-tariff-fits", {
          tariffs: excluded.map(({ tariff, reason }) => formula`${verbatim(tariff)} (${reason})`),
        }),
      )
    );
  return {
    tariffs: rated.map((each) => ({
      ...each,
      yearlySaving: perYear(new Exact(baseline.total).minus(each.total), period).toFixed(2),
    })),
    excluded,
  };
}

/** A decision's terms on its first day, stretched over a period in which they need not have held. */
function termsAfter(
  timeline: Timeline,
  number: string | undefined,
  period: Period,
): { id: string; from: string; terms: Terms[] } {
  const member = timeline.chain.members.find(
    ({ id, relations }) =>
      id === number || relations.some((each) => each.type === "implements" && each.number === number),
  );
  if (!member) throw new UrsoError("not-found", message("not-a-member", { number }));
  const terms = timeline.terms(timeline.versionAfter(member));
  return { id: member.id, from: terms.period.from, terms: [stretched(terms, period)] };
}

/** Rates one load on every tariff that it could use. */
export async function compare(biller: Biller, given: Order): Promise<TariffComparison> {
  if (given.linked) throw new UrsoError("cannot-rate", message("linked-not-compared"));
  const load = await loadOf(given);
  const period = periodOf(given, load?.period ?? periodOfReadings(given));
  const order: Order = {
    ...given,
    tariff: contractOn({ ...given, ...period, readings: [] }, period.to).tariff,
    situations: [...(given.situations ?? []), ...USES.filter((each) => each === given.use)],
    doubts: [...given.doubts, ...(given.connections ? [message("main-connection-compared")] : [])],
  };
  const timeline = biller.timeline(order);
  const sides =
    order.against === undefined
      ? []
      : [order.decision, order.against].map((number) => termsAfter(timeline, number, period));
  const [earlier, later] = sides.sort((a, b) => (a.from < b.from ? -1 : 1));
  const terms = later?.terms ?? timeline.termsOver(period);
  const { tariffs, excluded } = rank(biller, terms, order, period, load);
  const before = earlier && rank(biller, earlier.terms, order, period, load).tariffs;
  const changes = tariffs.flatMap(({ tariff, variant, total }) => {
    const old = before?.find((each) => each.tariff === tariff && each.variant === variant)?.total;
    if (old === undefined) return [];
    const difference = new Exact(total).minus(old);
    return {
      tariff,
      variant,
      before: old,
      after: total,
      difference: difference.toFixed(2),
      percent: Number(old) === 0 ? null : difference.div(old).times(100).toFixed(2),
    };
  });
  const peaks = new Map<string, string>();
  for (const { from, peak } of usageOf(order, period, terms, load).readings) {
    if (peak) peaks.set(from.slice(0, 7), Exact.max(peak, peaks.get(from.slice(0, 7)) ?? 0).toString());
  }
  return {
    ...period,
    currency: tariffs[0]?.bill.currency ?? "EUR",
    tariffs,
    excluded,
    peaks: [...peaks].map(([month, kw]) => ({ month, kw })),
    amendment: earlier && later ? { before: earlier.id, after: later.id, tariffs: changes } : null,
  };
}
