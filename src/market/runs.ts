import { UrsoError } from "../../base/errors.ts";
import { sameCode } from "../../base/identity.ts";
import type { Activity } from "../../base/kinds.ts";
import { message } from "../../base/message.ts";
import { closed, contains, type Day } from "../../base/period.ts";
import { rulesOf } from "../../base/select.ts";
import type { Approval } from "../../schemas/correction.ts";
import type { Terms } from "../../schemas/terms.ts";
import type { Summaries, Summary } from "../store/summaries.ts";
import { withAdopted } from "../timeline/adoption.ts";
import { type OpenList, openListOf, withAge } from "../timeline/age.ts";
import { activityOfChain } from "../timeline/chain.ts";
import type { Timeline } from "../timeline/timeline.ts";

export interface Operator {
  name: string | null;
  ico: string | null;
  site: string | null;
  activity: Activity;
}

/** What one chain has in force over some days, kept so that the market is answered without resolving any chain. */
export interface Run {
  /** The chain's first member. */
  chain: string;
  operator: Operator;
  terms: Terms;
  openList: OpenList | null;
  approvals: Record<string, Approval | null>;
}

const adoptedBy = ({ rules }: Terms): string | undefined => rulesOf(rules, "adopted-tariffs")[0]?.number;

export function runsOf(timeline: Timeline, approvals: Run["approvals"]): Summary["runs"] {
  const { members } = timeline.chain;
  const { name = null, ico = null } = members.at(-1)?.entity ?? {};
  const operator = {
    name,
    ico,
    site: members.findLast(({ entity }) => entity.site)?.entity.site ?? null,
    activity: activityOfChain(timeline.chain),
  };
  return (operator.activity === "other" ? [] : timeline.versions).map((version) => {
    const terms = timeline.terms(version);
    const content: Run = {
      chain: members[0]?.id ?? "",
      operator,
      terms,
      openList: openListOf(version.lineage.base),
      approvals,
    };
    return {
      period: version.period,
      codes: adoptedBy(terms) || terms.refusal ? null : terms.tariffs.map(({ code }) => code),
      content,
    };
  });
}

/** `C2` also finds `C2-X3`, as operators pair one tariff with another. */
export const answersTo = (code: string, wanted: string): boolean =>
  sameCode(code, wanted) ||
  (code.includes("-") && code.split("-").some((part) => /\d/.test(part) && sameCode(part, wanted)));

export const codeIn = ({ tariffs }: Terms, wanted: string): string | undefined =>
  (tariffs.find(({ code }) => sameCode(code, wanted)) ?? tariffs.find(({ code }) => answersTo(code, wanted)))?.code;

/** All chains on one day. */
export class MarketDay {
  readonly day: Day;
  private readonly summaries: Summaries;
  private readonly found = new Map<string, Run | undefined>();

  constructor(summaries: Summaries, day: Day) {
    this.summaries = summaries;
    this.day = day;
  }

  /** By their operators' names. With a tariff, only those that may have it. */
  runs(tariff?: string): Run[] {
    const keyOf = ({ operator, chain }: Run): string => `${operator.name} ${chain}`;
    return this.summaries
      .runsOn<Run>(this.day, (code) => tariff === undefined || answersTo(code, tariff))
      .sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
  }

  /** The run of the chain that holds or cites a number. */
  runOf(number: string): Run | undefined {
    if (!this.found.has(number)) this.found.set(number, this.summaries.runOf<Run>(number, this.day));
    return this.found.get(number);
  }

  /** A run's terms on this day, with those that it adopts, and the approvals of all their documents. */
  resolved(run: Run): Run {
    const own = withAge(run.terms, run.openList, this.day);
    const number = adoptedBy(own);
    const model = number === undefined ? undefined : this.runOf(number);
    if (number && !model)
      throw new UrsoError("not-found", message("adopted-not-stored", { id: own.documents.at(-1) ?? "", number }));
    const [terms = own] = model ? withAdopted(own, model.terms) : [];
    const prices = terms.prices.filter((price) => contains(closed(price), this.day));
    return { ...run, terms: { ...terms, prices }, approvals: { ...model?.approvals, ...run.approvals } };
  }
}
