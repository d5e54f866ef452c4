import type { Message } from "../../base/message.ts";
import type { Day } from "../../base/period.ts";
import { serves } from "../../base/select.ts";
import { basisOf, currencyOf, kiloBasisOf } from "../../base/unit.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { ExportedChain } from "../../schemas/export.ts";
import type { Variant } from "../../schemas/price.ts";
import type { Tariff } from "../../schemas/tariff.ts";
import type { Terms } from "../../schemas/terms.ts";
import { consolidated } from "../export/records.ts";
import { firstDayOf, titleOf } from "../timeline/chain.ts";
import type { ChainHistory, PricesInForce } from "../timeline/history.ts";
import { historyOf, pricesOn } from "../timeline/history.ts";
import type { Inspection } from "./documents.ts";
import { withOutline } from "./documents.ts";
import { timelineOf } from "./queries.ts";
import type { Session } from "./session.ts";
import { typedDay } from "./typed.ts";
// What the page needs beside the use cases that the commands have too.

/** What a tariff's prices call for. */
export interface Needs {
  variants: Variant[];
  perKw: boolean;
  perBreaker: boolean;
  perWatts: boolean;
  hasRkTypes: boolean;
  hasEnergy: boolean;
  hasBands: boolean;
  hasExceedance: boolean;
  hasSurcharge: boolean;
  hasKoruna: boolean;
  hasGaps: boolean;
  hasMeter: boolean;
  isDistribution: boolean;
}

function needsOf(terms: Terms[], tariff: string, hasMeter: boolean): Needs {
  const prices = terms.flatMap((each) => each.prices).filter((price) => serves(price, tariff));
  const capacities = prices.filter(({ component }) => component === "capacity").map(({ unit }) => kiloBasisOf(unit));
  const perKw = capacities.includes("kW/month");
  return {
    variants: [
      ...new Set(
        prices.flatMap(({ variant, component }) => variant ?? (component === "feed-in-capacity" ? "feed-in" : [])),
      ),
    ],
    perKw,
    perBreaker: capacities.some((basis) => basis !== "kW/month"),
    perWatts: prices.some(({ unit }) => basisOf(unit) === "10W/month"),
    hasRkTypes: prices.some(({ reservationMonths }) => reservationMonths),
    hasEnergy: prices.some(({ unit }) => kiloBasisOf(unit) === "kWh"),
    hasBands: prices.some(({ band }) => band),
    hasExceedance: prices.some(({ component, variant }) => component.includes("exceedance") && !variant),
    hasSurcharge:
      terms.some(({ powerFactorBands }) => powerFactorBands.length > 0) &&
      (perKw || prices.some(({ component }) => component === "reactive")),
    hasKoruna: prices.some(({ unit }) => currencyOf(unit) === "SKK"),
    hasGaps: terms.some(({ superseded }) => superseded.length > 0),
    hasMeter,
    isDistribution: terms.some(({ activity }) => activity === "distribution"),
  };
}

export interface BillForm {
  title: Message;
  /** The member that was named, or else the last, and its first day. */
  member: string;
  firstDay: Day;
  tariffs: Tariff[];
  tariff: string | undefined;
  needs: Needs;
}

export function billForm(session: Session, decision: string, asked: string | undefined, hasMeter: boolean): BillForm {
  const timeline = timelineOf(session, { decision });
  const { members } = timeline.chain;
  const member = members.find(({ id }) => id === decision) ?? (members.at(-1) as Decision);
  const terms = timeline.versions.map((version) => timeline.terms(version));
  const tariffs = new Map(terms.flatMap((each) => each.tariffs).map((each) => [each.code, each]));
  const tariff = asked ?? terms.at(-1)?.tariffs[0]?.code;
  return {
    title: titleOf(timeline.chain),
    member: member.id,
    firstDay: firstDayOf(member),
    tariffs: [...tariffs.values()],
    tariff,
    needs: needsOf(terms, tariff ?? "", hasMeter),
  };
}

export interface ChainOverview {
  history: ChainHistory;
  consolidated: ExportedChain;
  /** The first day of the member that was named, or else of the last version. */
  firstDay: Day;
  pricesOn(day: string): PricesInForce;
}

export function chainOverview(session: Session, decision: string): ChainOverview {
  const timeline = timelineOf(session, { decision });
  const member = timeline.chain.members.find(({ id }) => id === decision);
  return {
    history: historyOf(timeline),
    consolidated: consolidated(timeline),
    firstDay: member ? firstDayOf(member) : (timeline.versions.at(-1)?.period.from ?? ""),
    pricesOn: (day) => pricesOn(timeline, typedDay("on", day)),
  };
}

export const originalText = ({ archive }: Session, id: string): Inspection => withOutline(archive.document(id));

export const originalFile = ({ archive }: Session, id: string): { name: string; bytes: Uint8Array } => ({
  bytes: archive.originalBytes(id),
  name: archive.listing(id)?.fileName ?? "",
});
