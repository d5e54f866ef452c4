import { placeOf, subjectKey } from "../../base/identity.ts";
import { message, messageKey } from "../../base/message.ts";
import { addDays, closed, contains, type Day, EARLIEST_DAY, LATEST_DAY, overlap } from "../../base/period.ts";
import type { ExportedChain, ExportedDecision } from "../../schemas/export.ts";
import { checked } from "../checks/check-document.ts";
import type { Archive } from "../store/archive.ts";
import type { Filter } from "../store/filter.ts";
import { activityOfChain } from "../timeline/chain.ts";
import { allChains } from "../timeline/find.ts";
import { withNormalised } from "../timeline/normalised.ts";
import { Timeline } from "../timeline/timeline.ts";

export function exportedDecision(archive: Archive, id: string): ExportedDecision | undefined {
  return archive.reading(() => {
    const [decision, listing] = [archive.decision(id), archive.listing(id)];
    if (!decision || !listing) return undefined;
    const file = { name: listing.fileName, format: listing.format, sha256: listing.sha256 };
    return {
      ...checked(decision),
      prices: decision.prices.map(withNormalised),
      file,
      corrections: archive.log.corrections(id),
      approval: listing.approval,
      events: archive.log.events(id),
    };
  });
}

/** In the order of their ids, one in memory at a time. */
export function* exportedDecisions(archive: Archive, filter: Filter): Generator<ExportedDecision> {
  for (const id of archive.ids(filter)) {
    const decision = exportedDecision(archive, id);
    if (decision) yield decision;
  }
}

/** A chain's prices, each once for every unbroken run of days on which it was in force. */
export function consolidated(archive: Archive, timeline: Timeline, on?: Day): ExportedChain {
  const prices: ExportedChain["prices"] = [];
  const open = new Map<string, ExportedChain["prices"][number]>();
  for (const version of timeline.versions) {
    const terms = timeline.terms(version);
    for (const price of terms.prices) {
      const days = overlap(closed(price), version.period);
      if (!days) continue;
      const decision = price.source.document ?? "";
      const gap = terms.superseded.includes(decision)
        ? message("may-have-changed", { numbers: terms.missing.map(({ number }) => number) })
        : null;
      const caveat = terms.refusal ?? gap;
      const key = [decision, placeOf(price.source), subjectKey(price), price.tariffs, messageKey(caveat)].join("|");
      const [run, to] = [open.get(key), days.to === LATEST_DAY ? null : days.to];
      if (run?.to && addDays(run.to, 1) === days.from) run.to = to;
      else {
        const started = {
          ...withNormalised(price),
          from: days.from === EARLIEST_DAY ? null : days.from,
          to,
          decision,
          caveat,
        };
        prices.push(started);
        open.set(key, started);
      }
    }
  }
  const { members, missing } = timeline.chain;
  const [entity, activity] = [members.at(-1)?.entity, activityOfChain(timeline.chain)];
  return {
    ...{
      name: entity?.name ?? null,
      ico: entity?.ico ?? null,
      site: members.map((member) => member.entity.site).findLast(Boolean) ?? null,
      activity,
    },
    members: members.map(({ id }) => id),
    missing: missing.map(({ number }) => number),
    approvals: archive.approvalsOf(members),
    prices: on ? prices.filter((price) => contains(closed(price), on)) : prices,
  };
}

export function* exportedChains(archive: Archive, { on, ...filter }: Filter): Generator<ExportedChain> {
  for (const chain of allChains(archive, archive.ids(filter))) {
    const exported = consolidated(archive, new Timeline(chain, archive), on);
    // An amendment that nobody has checked may end or change any price of its chain.
    if (filter.review === "approved" && Object.values(exported.approvals).includes(null)) continue;
    if (exported.prices.length > 0 || !on) yield exported;
  }
}
