import { type Document, passagesOf } from "../base/document.ts";
import { fold } from "../base/fold.ts";
import type { Activity } from "../base/kinds.ts";
import { rulesOf } from "../base/select.ts";
import type { Decision } from "../schemas/decision.ts";
import { restates } from "./amendments/restates.ts";
import { extractAmendments } from "./amendments/summary.ts";
import { reportAbsentClauses } from "./citations.ts";
import { extractComparisons } from "./comparisons.ts";
import { extractExchangeRate } from "./exchange-rate.ts";
import { extractEntity } from "./header/entity.ts";
import { activityOf, extractIdentity } from "./header/identity.ts";
import { reportLostRelation } from "./header/lost-relations.ts";
import { dayCitedWith, extractRelations } from "./header/relations.ts";
import { extractValidity } from "./header/validity.ts";
import { blockOf, type Draft } from "./prices/draft.ts";
import { draftsFromProse } from "./prices/from-prose.ts";
import { draftsFromSection } from "./prices/from-tables.ts";
import { withLevelsAsTariffs, withTariffsResolved, withTransmissionBilled } from "./prices/scope.ts";
import { settle } from "./prices/settle.ts";
import { rulesOfUtilisation } from "./prices/utilisation.ts";
import { Reading } from "./reading.ts";
import { claimOwnBases, withBasesOfMultiples, withoutChanges } from "./sentences/figures.ts";
import { closeLedger } from "./sentences/ledger.ts";
import { lendPrices, loansIn, withSurchargesLent } from "./sentences/loans.ts";
import { readSentences } from "./sentences/read.ts";
import { breakEvensOf } from "./tables/break-evens.ts";
import { type Grid, gridsOf } from "./tables/grid.ts";
import { ntHoursOf, type TabledCondition } from "./tables/nt-hours.ts";
import { powerFactorBandsOf } from "./tables/power-factor.ts";
import { sectionsOf } from "./tables/sections.ts";
import { recoverShortRows } from "./tables/short-rows.ts";
import { capacitorsOf, transformerLossesOf } from "./tables/transformers.ts";
import { recoverByVat } from "./tables/vat-recovery.ts";
import { extractTariffs } from "./tariffs.ts";
import { accountForFigures } from "./unread.ts";

type Tables = Pick<Decision, "powerFactorBands" | "transformerLosses" | "capacitors" | "breakEvens">;

/** What an operative part lays down. */
export type Provisions = Tables &
  Pick<Decision, "tariffs" | "prices" | "rules" | "exchangeRate" | "figures" | "sentences">;

function readTables(
  reading: Reading,
  grids: Grid[],
  activity: Activity,
  vatPercents: string[],
): { tables: Tables; drafts: Draft[]; conditions: TabledCondition[] } {
  const tables: Tables = { powerFactorBands: [], transformerLosses: [], capacitors: [], breakEvens: [] };
  const [drafts, conditions]: [Draft[][], TabledCondition[]] = [[], []];
  const taken = <Each>(facts: Each[] | null, into: Each[]): boolean => facts !== null && into.push(...facts) >= 0;
  for (const grid of grids) {
    if (taken(powerFactorBandsOf(reading, grid), tables.powerFactorBands)) continue;
    if (taken(transformerLossesOf(reading, grid), tables.transformerLosses)) continue;
    if (taken(capacitorsOf(reading, grid), tables.capacitors)) continue;
    for (const section of sectionsOf(grid)) {
      recoverByVat(reading, section, vatPercents);
      recoverShortRows(reading, section);
      tables.breakEvens.push(...breakEvensOf(reading, section));
      conditions.push(...ntHoursOf(reading, section));
      drafts.push(draftsFromSection(reading, section, activity));
    }
  }
  return { tables, drafts: drafts.flat(), conditions };
}

export function extractProvisions(
  reading: Reading,
  activity: Activity,
  { validity, entity, amendments }: Pick<Decision, "validity" | "entity" | "amendments">,
  vatPercents: string[],
): Provisions {
  reading.vatPercents = vatPercents;
  const grids = gridsOf(reading.blocksOf("operative"));
  // The amounts of gas, heat and water must never pass for prices of electricity.
  const isElectricity = activity !== "other";
  const exchangeRate = extractExchangeRate(reading);
  // Sentences come first, so that a figure in a rule is not taken for a price.
  const sentences = isElectricity
    ? readSentences(
        reading,
        amendments.map(({ source }) => source),
      )
    : [];
  claimOwnBases(reading, sentences);
  const { tables, drafts: tabled, conditions } = readTables(reading, isElectricity ? grids : [], activity, vatPercents);
  const drafts = isElectricity
    ? withLevelsAsTariffs(
        [
          ...tabled,
          ...withBasesOfMultiples(withoutChanges(reading, draftsFromProse(reading, activity), sentences), sentences),
        ].sort((a, b) => blockOf(a) - blockOf(b)),
      )
    : [];
  const loans = loansIn(sentences);
  const borrowers = loans.flatMap((loan) =>
    loan.borrowers?.text && (loan.lender || loan.entry.fate.is === "unread") ? loan.borrowers : [],
  );
  const tariffs = isElectricity ? extractTariffs(reading, drafts, conditions, borrowers) : [];
  const resolved = withTariffsResolved(reading, withTransmissionBilled(drafts), tariffs);
  const prices = settle(
    reading,
    resolved.filter(({ utilisation }) => !utilisation),
    tariffs,
    validity,
  );
  const lowerRates = rulesOfUtilisation(reading, resolved);
  lendPrices(loans, prices, tariffs);
  const figures = accountForFigures(reading, grids);
  const { rules, sentences: count } = closeLedger(reading, sentences, tariffs, entity.name);
  return {
    tariffs,
    prices,
    rules: [...withSurchargesLent(rules, loans), ...lowerRates],
    ...tables,
    exchangeRate,
    figures,
    sentences: count,
  };
}

/** The decision that the operative part adopts is upstream, whether or not the reasoning says so. */
const adoptedIn = (rules: Decision["rules"], known: Decision["relations"]): Decision["relations"] =>
  rulesOf(rules, "adopted-tariffs")
    .filter(({ number }) => !known.some((each) => each.number === number))
    .map(({ number, source, needsReview }) => ({
      type: "upstream",
      number,
      issuedOn: dayCitedWith(number, source.quote),
      effectiveOn: null,
      source,
      needsReview,
    }));

/** Tells apart two lists that name nobody. */
function fingerprintOf({ blocks }: Document): string {
  const digits = blocks.flatMap(passagesOf).flatMap(({ text }) => fold(text).match(/[a-z\d]/g) ?? []);
  return digits.reduce((hash, letter) => (Math.imul(hash, 31) + letter.charCodeAt(0)) >>> 0, 0).toString(36);
}

function idOfPriceList(
  document: Document,
  { relations, entity, validity, activity }: Pick<Decision, "relations" | "entity" | "validity" | "activity">,
): string {
  const implemented = relations.at(-1)?.number;
  const owner = entity.ico ?? fold(entity.name ?? fingerprintOf(document)).replace(/[^a-z\d]+/g, "-");
  return ["cennik", implemented ?? `${owner}-${activity}`, validity.from].filter(Boolean).join("-");
}

/** The parts of a header on which the reading of the rest depends. */
export type Premises = Pick<Decision, "activity" | "validity" | "relations">;

/**
 * Reads a document's facts. Throws an `UrsoError` if it is neither a decision nor a price list.
 * `vatPercents` are the rates that the law has had, by which a figure with VAT is known. `stated` is a person's word
 * on the header.
 */
export function extract(document: Document, vatPercents: string[], stated?: Premises): Decision {
  const reading = new Reading(document);
  for (const notice of document.notices) reading.report("unread-content", "warning", notice, null);
  for (const { code, message: said } of document.remarks ?? []) reading.report(code, "info", said, null);
  const identity = extractIdentity(reading);
  const named = stated?.activity ?? activityOf(reading, identity);
  const activity = named ?? "other";
  const entity = extractEntity(reading, activity);
  const printed = {
    validity: extractValidity(reading, identity.issuedOn),
    relations: extractRelations(reading, identity, entity.ico),
  };
  const { validity, relations } = stated ?? printed;
  const isAmendment = named !== "other" && relations.some(({ type }) => type === "amends");
  const amendments = isAmendment ? extractAmendments(reading, validity) : [];
  if (amendments.every(restates)) reportAbsentClauses(reading, amendments);
  const { exchangeRate, figures, sentences, ...lists } = extractProvisions(
    reading,
    activity,
    { validity, entity, amendments },
    vatPercents,
  );
  reportLostRelation(reading, identity, relations);
  return {
    id: identity.number ?? idOfPriceList(document, { relations, entity, validity, activity }),
    ...identity,
    activity,
    entity,
    validity,
    relations: [...relations, ...adoptedIn(lists.rules, relations)],
    amendments,
    ...lists,
    comparisons: named === "other" ? [] : extractComparisons(reading, lists.tariffs, activity),
    exchangeRate,
    figures,
    sentences,
    findings: reading.findings,
  };
}
