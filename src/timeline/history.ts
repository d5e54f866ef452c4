import { describeAmendment } from "../../schemas/amendment.ts";
import type { Activity } from "../../schemas/decision.ts";
import { UrsoError } from "../../schemas/errors.ts";
import { type ExportedPrice, withNormalised } from "../../schemas/export.ts";
import { addDays, type Day, EARLIEST_DAY, LATEST_DAY, type Period } from "../../schemas/period.ts";
import { serves } from "../../schemas/price.ts";
import type { Rule } from "../../schemas/rule.ts";
import { sameCode, type Tariff } from "../../schemas/tariff.ts";
import { activityOfChain, describeChain, orderOf, ownRelations } from "./chain.ts";
import type { Timeline } from "./timeline.ts";

export interface ChainHistory {
  title: string;
  ico: string | null;
  activity: Activity;
  /** Stored and missing alike, in the order of issue. */
  members: {
    id: string;
    isStored: boolean;
    issuedOn: Day | null;
    from: Day | null;
    to: Day | null;
    relations: string[];
    changes: string[];
  }[];
  /** Every run of days from the first to the last, gaps included. */
  periods: {
    from: Day | null;
    to: Day | null;
    status: "in-force" | "uncertain" | "unratable" | "gap";
    documents: string[];
    note: string | null;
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
      .map(({ type, number }) => `${type} ${number}`);
    return {
      order: orderOf(member, validity.from ?? undefined),
      id,
      isStored: true,
      issuedOn,
      from: validity.from,
      to: validity.to,
      relations,
      changes: amendments.map(describeAmendment),
    };
  });
  const missing = chain.missing.map((member) => ({
    order: orderOf(member),
    id: member.number,
    isStored: false,
    issuedOn: member.issuedOn,
    from: null,
    to: null,
    relations: [`cited by ${member.citedBy}`],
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
        note: "no stored document holds",
      });
    const { refusal, superseded, missing: lacking, documents } = timeline.terms(version);
    const note =
      refusal ??
      (superseded.length > 0
        ? `${lacking.map(({ number }) => number).join(", ")} may govern, and is not stored`
        : null);
    const last = periods.at(-1);
    if (last?.documents.join() === documents.join() && last.note === note) last.to = opened(period).to;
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
  return { title: describeChain(chain), ico: entity?.ico ?? null, activity, members, periods };
}

export interface PricesInForce {
  on: Day;
  decisions: string[];
  tariffs: Tariff[];
  prices: (ExportedPrice & { decision: string })[];
  rules: Rule[];
  /** Why these may not be all the prices, or not the right ones. */
  warnings: string[];
}

export function pricesOn(timeline: Timeline, on: Day, tariff?: string): PricesInForce {
  const terms = timeline.termsOn(on);
  if (terms.refusal) throw new UrsoError("cannot-rate", `The prices on ${on} are not known: ${terms.refusal}`);
  const tariffs = terms.tariffs.filter(({ code }) => tariff === undefined || sameCode(code, tariff));
  if (tariff !== undefined && tariffs.length === 0)
    throw new UrsoError(
      "not-found",
      `There is no tariff ${tariff} on ${on}; the tariffs are ${terms.tariffs.map(({ code }) => code).join(", ")}`,
    );
  const isWanted = (fact: { tariffs: string[] }): boolean =>
    tariff === undefined || serves(fact, tariffs[0]?.code ?? "");
  const unread = terms.findings.filter(({ code }) => code.startsWith("unread")).length;
  const warnings = [
    ...terms.warnings,
    ...(terms.superseded.length > 0
      ? [
          `${terms.missing.map(({ number }) => number).join(", ")} is not stored, and may have changed the prices of ${terms.superseded.join(", ")}.`,
        ]
      : []),
    ...(unread > 0 ? [`${unread} of the figures in force were left unread.`] : []),
  ];
  const prices = terms.prices
    .filter(isWanted)
    .map((price) => ({ decision: price.source.document ?? "", ...withNormalised(price) }));
  return { on, decisions: terms.documents, tariffs, prices, rules: terms.rules.filter(isWanted), warnings };
}
