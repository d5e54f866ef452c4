import { UrsoError } from "../../base/errors.ts";
import { sameCode } from "../../base/identity.ts";
import type { Activity } from "../../base/kinds.ts";
import type { Message } from "../../base/message.ts";
import { message, messageKey } from "../../base/message.ts";
import { addDays, type Day, EARLIEST_DAY, LATEST_DAY, type Period } from "../../base/period.ts";
import { refusalFor, serves } from "../../base/select.ts";
import type { ExportedPrice } from "../../schemas/export.ts";
import type { Rule } from "../../schemas/rule.ts";
import type { Tariff } from "../../schemas/tariff.ts";
import type { Terms } from "../../schemas/terms.ts";
import { activityOfChain, orderOf, ownRelations, titleOf } from "./chain.ts";
import { withNormalised } from "./normalised.ts";
import type { Timeline } from "./timeline.ts";

export interface ChainHistory {
  title: Message;
  ico: string | null;
  activity: Activity;
  /** Stored and missing alike, in the order of issue. */
  members: {
    id: string;
    isStored: boolean;
    issuedOn: Day | null;
    from: Day | null;
    to: Day | null;
    relations: Message[];
    changes: Message[];
  }[];
  /** Every run of days from the first to the last, gaps included. */
  periods: {
    from: Day | null;
    to: Day | null;
    status: "in-force" | "uncertain" | "unratable" | "gap";
    documents: string[];
    note: Message | null;
  }[];
}

const opened = ({ from, to }: Period): { from: Day | null; to: Day | null } => ({
  from: from === EARLIEST_DAY ? null : from,
  to: to === LATEST_DAY ? null : to,
});

export function historyOf(timeline: Timeline): ChainHistory {
  const { chain, versions } = timeline;
  const stored = chain.members.map((member) => {
    const { id, issuedOn, validity, amendments } = member;
    const relations = ownRelations(member)
      .filter(({ type }) => type !== "follows")
      .map(({ type, number }) => message("relation", { type, number }));
    return {
      order: orderOf(member, validity.from ?? undefined),
      id,
      isStored: true,
      issuedOn,
      from: validity.from,
      to: validity.to,
      relations,
      changes: amendments.map((instruction) => message("instruction", { instruction })),
    };
  });
  const missing = chain.missing.map((member) => ({
    order: orderOf(member),
    id: member.number,
    isStored: false,
    issuedOn: member.issuedOn,
    from: null,
    to: null,
    relations: [message("cited-by", { id: member.citedBy })],
    changes: [],
  }));
  const periods: ChainHistory["periods"] = [];
  versions.forEach((version, index) => {
    const previous = versions[index - 1]?.period;
    const { period } = version;
    if (previous && addDays(previous.to, 1) < period.from)
      periods.push({
        from: addDays(previous.to, 1),
        to: addDays(period.from, -1),
        status: "gap",
        documents: [],
        note: message("nothing-holds"),
      });
    const { refusal, superseded, missing: lacking, documents } = timeline.terms(version);
    const note =
      refusal ??
      (superseded.length > 0 ? message("may-govern", { numbers: lacking.map(({ number }) => number) }) : null);
    const last = periods.at(-1);
    if (last?.documents.join() === documents.join() && messageKey(last.note) === messageKey(note))
      last.to = opened(period).to;
    else
      periods.push({
        ...opened(period),
        status: refusal ? "unratable" : note ? "uncertain" : "in-force",
        documents,
        note,
      });
  });
  const [entity, activity] = [chain.members.at(-1)?.entity, activityOfChain(chain)];
  const members = [...stored, ...missing]
    .sort((a, b) => (a.order < b.order ? -1 : 1))
    .map(({ order: _order, ...member }) => member);
  return { title: titleOf(chain), ico: entity?.ico ?? null, activity, members, periods };
}

export interface PricesInForce {
  on: Day;
  decisions: string[];
  tariffs: Tariff[];
  prices: (ExportedPrice & { decision: string })[];
  rules: Rule[];
  /** Why these may not be all the prices, or not the right ones. */
  warnings: Message[];
}

/** `terms` are those of the day. */
export function pricesIn(terms: Terms, on: Day, tariff?: string): PricesInForce {
  if (terms.refusal && refusalFor(terms, tariff))
    throw new UrsoError("cannot-rate", message("prices-unknown", { on, reason: terms.refusal }));
  const tariffs = terms.tariffs.filter(({ code }) => tariff === undefined || sameCode(code, tariff));
  if (tariff !== undefined && tariffs.length === 0)
    throw new UrsoError(
      "not-found",
      message("no-tariff-on-day", { tariff, on, known: terms.tariffs.map(({ code }) => code) }),
    );
  const isWanted = (fact: { tariffs: string[] }): boolean =>
    tariff === undefined || serves(fact, tariffs[0]?.code ?? "");
  const unread = terms.findings.filter(({ code }) => code.startsWith("unread") && code !== "unread-rule").length;
  const warnings = [
    ...terms.warnings,
    ...(terms.superseded.length > 0
      ? [
          message("may-have-changed-prices", {
            numbers: terms.missing.map(({ number }) => number),
            superseded: terms.superseded,
          }),
        ]
      : []),
    ...(unread > 0 ? [message("unread-in-force", { unread })] : []),
  ];
  const prices = terms.prices
    .filter(isWanted)
    .map((price) => ({ decision: price.source.document ?? "", ...withNormalised(price) }));
  return { on, decisions: terms.documents, tariffs, prices, rules: terms.rules.filter(isWanted), warnings };
}

export const pricesOn = (timeline: Timeline, on: Day, tariff?: string): PricesInForce =>
  pricesIn(timeline.termsOn(on), on, tariff);
