import type { Document } from "../../base/document.ts";
import { UrsoError } from "../../base/errors.ts";
import { message } from "../../base/message.ts";
import {
  addDays,
  closed,
  contains,
  cutAt,
  type Day,
  EARLIEST_DAY,
  earlier,
  LATEST_DAY,
  later,
  overlap,
  type Period,
} from "../../base/period.ts";
import { rulesOf } from "../../base/select.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { Point } from "../../schemas/instruction.ts";
import type { MissingMember, Terms } from "../../schemas/terms.ts";
import { buildId } from "../package.ts";
import type { Archive } from "../store/archive.ts";
import { withAdopted } from "./adoption.ts";
import { openListOf, withAge } from "./age.ts";
import { type Chain, firstDayOf, orderOf, orderOfNumber, titleOf } from "./chain.ts";
import { type Lineage, lineagesOf, startOf } from "./lineage.ts";
import { type InForce, inForceAfter, inForceBy } from "./provisions.ts";
import { chainWith } from "./relatives.ts";
import { type Counts, movedEndOf, pointsIn, provisionsOf, standsAlone, type Wording, wordingOf } from "./wording.ts";

/** A run of days with one set of documents in force. */
export interface Version {
  period: Period;
  lineage: Lineage;
  amendments: Decision[];
  /** Which of their points count; all of them by default. */
  counts?: Counts;
}

/**
 * When a missing member may start. Its number bears the year that it is for, and it seldom holds before its issue,
 * so it is `likely` from the later of the two, and `possible` from the earlier.
 */
function startsOf({ number, issuedOn }: MissingMember): { possible: Day; likely: Day } {
  const newYear = `${orderOfNumber(number).slice(0, 4)}-01-01`;
  return { possible: earlier(newYear, issuedOn ?? newYear), likely: later(newYear, issuedOn ?? newYear) };
}

/** What one chain has in force, day by day. */
export class Timeline {
  readonly chain: Chain;
  readonly lineages: Lineage[];
  readonly versions: Version[];
  private readonly archive: Archive;
  private readonly models = new Map<string, Timeline>();
  private readonly resolved = new Map<Version, Terms>();

  constructor(chain: Chain, archive: Archive) {
    this.chain = chain;
    this.archive = archive;
    this.lineages = lineagesOf(chain, (base, amendments) => movedEndOf(base, amendments, archive));
    const periods = this.lineages.flatMap(({ period, amendments }) => [
      period,
      ...amendments.map((each) => each.period),
    ]);
    const starts = [
      ...periods.flatMap(({ from, to }) => [from, addDays(to, 1)]),
      ...chain.members.flatMap((member) =>
        member.amendments.flatMap(({ days }) =>
          days ? [firstDayOf(member), days.from ?? [], days.to ? addDays(days.to, 1) : []].flat() : [],
        ),
      ),
      ...this.lineages.flatMap(({ missing }) => missing.flatMap((member) => Object.values(startsOf(member)))),
    ];
    this.versions = [];
    for (const period of cutAt({ from: EARLIEST_DAY, to: LATEST_DAY }, starts)) {
      const lineage = this.lineages.findLast((each) => contains(each.period, period.from));
      const amendments =
        lineage?.amendments.filter((each) => contains(each.period, period.from)).map(({ decision }) => decision) ?? [];
      const counts: Counts = (decision, { from, to }) =>
        contains({ from: from ?? startOf(decision, chain), to: to ?? LATEST_DAY }, period.from);
      if (lineage && (lineage.base || amendments.length > 0))
        this.versions.push({ period, lineage, amendments, counts });
    }
  }

  /** The version that a member brings about, whether or not it was ever in force. */
  versionAfter(member: Decision): Version {
    const own = { from: firstDayOf(member), to: member.validity.to ?? LATEST_DAY };
    const lineage = this.lineages.find(
      ({ base, amendments }) => base === member || amendments.some(({ decision }) => decision === member),
    );
    const upTo =
      lineage?.amendments.slice(0, lineage.amendments.findIndex(({ decision }) => decision === member) + 1) ?? [];
    const amendments = upTo
      .filter(({ decision, period }) => decision === member || period.to >= own.from)
      .map(({ decision }) => decision);
    return {
      period: own,
      lineage: lineage ?? { id: member.id, base: member, amendments: [], missing: [], period: own },
      amendments,
    };
  }

  wording({ lineage, amendments, counts }: Omit<Version, "period">): Wording {
    return wordingOf(lineage.id, lineage.base, amendments, this.archive, counts);
  }

  documentOf({ id }: Decision): Document {
    return this.archive.document(id);
  }

  pointsOf(decision: Decision): Point[] {
    return pointsIn(this.documentOf(decision).blocks, decision);
  }

  factsOf(wording: Wording): ReturnType<typeof provisionsOf> {
    return provisionsOf(wording, this.archive);
  }

  /** Names all that a version's facts follow from. Null where they are one document's own. */
  private keyOf({ lineage, amendments, period, counts }: Version): string | null {
    const [only, second] = amendments;
    if (!only || (!lineage.base && !second && standsAlone(only))) return null;
    const day = counts && amendments.some((each) => each.amendments.some(({ days }) => days)) ? period.from : "";
    const states = [lineage.base ?? [], amendments]
      .flat()
      .map(({ id }) => `${this.archive.listing(id)?.sha256.slice(0, 16)}+${this.archive.correctionsFor(id).length}`);
    return [buildId(), lineage.id, day, ...states].join(" ");
  }

  private inForce(version: Version): InForce {
    const [key, last] = [this.keyOf(version), version.amendments.at(-1) ?? (version.lineage.base as Decision)];
    if (key === null) return inForceBy(last);
    const kept = this.archive.reading(() => this.archive.consolidations.get(key)) as InForce | undefined;
    return kept ?? inForceAfter(this.wording(version), last, this.archive);
  }

  /** Keeps the facts of each amended version in the store, so that a bill need not put the text together. */
  keepConsolidations(): void {
    for (const lineage of this.lineages) {
      const versions = this.versions.filter((version) => version.lineage === lineage);
      const results = new Map(
        versions.flatMap((version) =>
          [this.keyOf(version) ?? []].flat().map((key) => [key, this.inForce(version)] as const),
        ),
      );
      if (results.size > 0) this.archive.writing(() => this.archive.consolidations.keep(lineage.id, results));
    }
  }

  terms(version: Version): Terms {
    const known = this.resolved.get(version);
    if (known) return known;
    const { period, lineage } = version;
    const { facts, documents: ids, refusal, refusedTariffs } = this.inForce(version);
    const documents = ids.flatMap((id) => this.chain.members.find((member) => member.id === id) ?? []);
    const { activity, tariffs, prices, rules, powerFactorBands, transformerLosses, findings } = facts;
    const isBefore = (decision: Decision, member: MissingMember): boolean =>
      !decision.relations.some(({ number }) => number === member.number) &&
      (decision === lineage.base || orderOf(decision) < orderOf(member, startsOf(member).likely));
    const relevant = lineage.missing.filter(
      (member) => startsOf(member).possible <= period.from && documents.some((each) => isBefore(each, member)),
    );
    const missing = relevant
      .filter((member) => startsOf(member).likely <= period.from)
      .map(({ number, issuedOn }) => ({ number, issuedOn }));
    const warnings = [
      ...relevant
        .filter((member) => startsOf(member).likely > period.from)
        .map(({ number }) => message("may-already-hold", { number, days: period })),
      ...documents
        .filter(({ validity }) => validity.fromBasis === "delivery")
        .map(({ id, issuedOn }) => message("holds-from-delivery", { id, issuedOn })),
      ...documents.filter(({ validity }) => validity.needsReview).map(({ id }) => message("validity-in-doubt", { id })),
      ...documents
        .filter((each) => each.findings.some(({ code }) => code === "doubtful-header" || code === "doubtful-relation"))
        .map(({ id }) => message("relation-in-doubt", { id })),
    ];
    const undated = documents.find(({ validity }) => validity.fromBasis === null);
    const terms: Terms = {
      ...{ period, activity, tariffs, prices, rules, powerFactorBands, transformerLosses, findings, missing, warnings },
      documents: documents.map(({ id }) => id),
      superseded: documents.filter((each) => missing.some((member) => isBefore(each, member))).map(({ id }) => id),
      refusal: refusal ?? (undated ? message("validity-not-found", { id: undated.id }) : null),
      ...(refusedTariffs && !undated && { refusedTariffs }),
    };
    this.resolved.set(version, terms);
    return terms;
  }

  /** The runs of days that have prices, joined where they touch. */
  coverage(): Period[] {
    const periods: Period[] = [];
    for (const { period } of this.versions) {
      const last = periods.at(-1);
      if (last && addDays(last.to, 1) === period.from) last.to = period.to;
      else periods.push({ ...period });
    }
    return periods;
  }

  /** The versions that cover a period. Throws if any of its days has none. */
  versionsOver(period: Period): Version[] {
    const versions = this.versions.filter((version) => overlap(version.period, period));
    let day: Day | null = period.from;
    for (const version of versions)
      if (day && contains(version.period, day))
        day = version.period.to >= period.to ? null : addDays(version.period.to, 1);
    if (day === null || period.to < period.from) return versions;

    const missing = this.chain.missing
      .filter(({ citation }) => citation.type !== "implements")
      .map(({ number }) => number);

    const on = day;
    const ended = this.lineages.findLast(({ period: own }) => own.to < on);
    const repealing = this.chain.members.find((member) =>
      member.relations.some(
        ({ type, number, effectiveOn }) =>
          type === "repeals" &&
          number === ended?.id &&
          (effectiveOn ?? firstDayOf(member)) === addDays(ended.period.to, 1),
      ),
    );
    const repeal = ended && repealing ? { id: ended.id, by: repealing.id, from: addDays(ended.period.to, 1) } : null;
    throw new UrsoError(
      "not-in-force",
      message("not-in-force", { chain: titleOf(this.chain), on, covered: this.coverage(), missing, repeal }),
    );
  }

  termsOver(period: Period): Terms[] {
    return this.versionsOver(period).flatMap((version) =>
      this.withModel(withAge(this.terms(version), openListOf(version.lineage.base), period.to), period),
    );
  }

  /** Where the terms adopt another operator's tariffs, those are joined to them, as amended. */
  private withModel(terms: Terms, period: Period): Terms[] {
    const [{ number } = { number: null }] = rulesOf(terms.rules, "adopted-tariffs");
    if (number === null) return [terms];
    let model = this.models.get(number);
    if (!model) {
      const chain = chainWith(this.archive, number);
      if (
        !chain?.members.some(
          ({ id, relations }) =>
            id === number || relations.some((each) => each.number === number && each.type !== "upstream"),
        )
      )
        throw new UrsoError("not-found", message("adopted-not-stored", { id: terms.documents.at(-1) ?? "", number }));
      model = new Timeline(chain, this.archive);
      this.models.set(number, model);
    }
    const adopted = model;
    return adopted
      .versionsOver(overlap(terms.period, period) ?? period)
      .flatMap((version) => withAdopted(terms, adopted.terms(version)));
  }

  termsOn(day: Day): Terms {
    const [terms] = this.termsOver({ from: day, to: day }) as [Terms];
    return { ...terms, prices: terms.prices.filter((price) => contains(closed(price), day)) };
  }
}
