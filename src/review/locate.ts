import { UrsoError } from "../../base/errors.ts";
import { placeOf } from "../../base/identity.ts";
import { CORRECTABLE, type Correctable, isSingleFact } from "../../base/kinds.ts";
import { message } from "../../base/message.ts";
import type { Correction } from "../../schemas/correction.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { Finding } from "../../schemas/finding.ts";
import type { Review, Source } from "../../schemas/source.ts";
import { startOf } from "../corrections/printed-text.ts";
import type { Archive } from "../store/archive.ts";
import { AMENDED_LISTS, amendedFactsOf } from "../timeline/amended-facts.ts";
import { findTimeline } from "../timeline/find.ts";
import { printedTextOf } from "./restate.ts";

// What stands at a place of a document.

export interface Placed {
  list: Correctable;
  fact: { source: Source | null; needsReview?: boolean; review?: Review } & Record<string, unknown>;
}

const isAt = (place: string, { source }: { source: Source | null }): boolean =>
  source !== null && placeOf(source) === place;

function factsIn(decision: Decision, list: Correctable): Placed["fact"][] {
  const { number, fileNumber, issuedOn, activity, headerSources, tariffs } = decision;
  if (list === "header") return [{ number, fileNumber, issuedOn, activity, source: headerSources.number }];
  if (list === "conditions") return tariffs.flatMap(({ conditions }) => conditions);
  return [decision[list] ?? []].flat();
}

/** The facts printed at a place, or the one that it names. */
export const factsAt = (decision: Decision, place: string): Placed[] =>
  CORRECTABLE.flatMap((list) =>
    factsIn(decision, list)
      .filter(
        (fact) =>
          list === place ||
          isAt(place, fact) ||
          (list === "header" && Object.values(decision.headerSources).some((source) => isAt(place, { source }))),
      )
      .map((fact) => ({ list, fact })),
  ).sort((a, b) => Number(isSingleFact(a.list)) - Number(isSingleFact(b.list)));

/** The facts that an amendment's words at a place become in the amended text. */
export function amendedAt(archive: Archive, { id, amendments }: Decision, place: string): Placed[] {
  if (amendments.length === 0) return [];
  const facts = amendedFactsOf(id, findTimeline(archive, { decision: id }));
  return AMENDED_LISTS.flatMap((list) =>
    (facts[list] as Placed["fact"][]).filter((fact) => isAt(place, fact)).map((fact) => ({ list, fact })),
  );
}

export const unreadFigureAt = ({ findings }: Decision, place: string): Finding | undefined =>
  findings.find((each) => each.code === "unread-value" && isAt(place, each));

/** The unread or settled sentence at a place. It may be one that only an amended text has. */
export function sentenceAt(archive: Archive, { id, findings }: Decision, place: string): Finding | undefined {
  const isIt = (each: Finding): boolean =>
    each.sentence !== undefined && isAt(place, each) && (each.source?.document ?? id) === id;
  const own = findings.find(isIt);
  if (own) return own;
  const timeline = findTimeline(archive, { decision: id });
  return timeline.versions
    .flatMap((version) => (version.amendments.length > 0 ? timeline.terms(version).findings : []))
    .find(isIt);
}

export interface Target {
  list: Correctable;
  source: Source | null;
  /** The fact that is there already. */
  fact?: Placed["fact"];
  unread?: Finding;
  inAmendedText?: true;
}

/** What a correction is aimed at. `wanted` is the kind of fact, where the person has named one. */
export function locate(
  archive: Archive,
  decision: Decision,
  place: string,
  action: Correction["action"],
  wanted?: Correctable,
): Target {
  const [{ id }, start] = [decision, startOf(place)];
  const printed = (): Source => {
    const source = printedTextOf(archive, decision).at(place);
    if (source) return source;
    throw new UrsoError("not-found", message("nothing-printed", { id, at: place }));
  };
  const unread = unreadFigureAt(decision, start);
  const there = factsAt(decision, start).find(
    ({ list }) => (wanted ?? (action === "add" && !isSingleFact(place) ? "prices" : list)) === list,
  );
  const list = isSingleFact(place) ? place : (wanted ?? there?.list ?? "prices");
  if (isSingleFact(list)) {
    if (action === "dismiss" || (action === "add" && list !== "exchangeRate"))
      throw new UrsoError("invalid-input", message("header-only-corrected", { part: list }));
    const [fact] = factsIn(decision, list);
    return { list, fact, source: place === list ? (fact?.source ?? null) : printed() };
  }
  const amended = there
    ? undefined
    : amendedAt(archive, decision, start).find((each) => each.list === (wanted ?? each.list));
  if (amended && action !== "add") return { ...amended, source: amended.fact.source, inAmendedText: true };
  if (unread && (action === "add" || action === "dismiss"))
    return { list: wanted ?? "prices", source: unread.source, unread };
  if (action === "add" && (there ?? amended) && list !== "conditions")
    throw new UrsoError("invalid-input", message("place-taken", { id, at: start }));
  if (action === "add") return { list, source: printed() };
  if (there) return { ...there, source: there.fact.source };
  if (unread) throw new UrsoError("invalid-input", message("unread-only-added", { at: place, id }));
  throw new UrsoError("not-found", message("nothing-at-place", { id, at: place }));
}
