import { UrsoError } from "../../base/errors.ts";
import { placeOf } from "../../base/identity.ts";
import { message } from "../../base/message.ts";
import type { SentenceFate } from "../../extractors/reading.ts";
import type { Correction } from "../../schemas/correction.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { Finding } from "../../schemas/finding.ts";
import type { Source } from "../../schemas/source.ts";
import { checked } from "../checks/check-document.ts";
import { startOf } from "../corrections/printed-text.ts";
import { isWithin } from "../corrections/settled.ts";
import { standing } from "../corrections/standing.ts";
import { digitsIn } from "../corrections/unread-figure.ts";
import { amendedAt, factsAt, type Placed, sentenceAt, unreadFigureAt } from "../review/locate.ts";
import { printedTextOf } from "../review/restate.ts";
import { concerning } from "../review/undo.ts";
import { findDecision } from "../timeline/find.ts";
import { numberIn } from "./numbers.ts";
import type { Session } from "./session.ts";

// What each part of a stored document has become.

export type { Placed };

export interface Sentence extends Omit<SentenceFate, "asUnread" | "fate"> {
  /** An `instruction` has its effect in the text that it amends. */
  fate: SentenceFate["fate"] | "instruction";
  place: string;
  /** Whether its fate is a person's word. */
  isSettled: boolean;
}

function withSettlement({ source, fate, evidence }: SentenceFate, { findings, rules, amendments }: Decision): Sentence {
  const own = findings.find((each) => each.sentence && isWithin(each.source, source));
  const isSettled = own?.code === "settled-sentence";
  const hasRule = rules.some((rule) => isWithin(rule.source, source));
  const isInstruction =
    fate === "no-effect" && amendments.some((each) => isWithin(source, each.source) || isWithin(each.source, source));
  const now = isSettled ? (hasRule ? "rule" : "no-effect") : own ? "unread" : isInstruction ? "instruction" : fate;
  return {
    place: placeOf(source),
    source,
    fate: now,
    evidence: now === "no-effect" ? (isSettled ? "analyst" : evidence) : null,
    isSettled,
  };
}

/** Each sentence of the operative part, with what became of it. */
export function sentences(session: Session, number: string): Sentence[] {
  const decision = findDecision(session.archive, numberIn(session, number));
  return printedTextOf(session.archive, decision)
    .sentences()
    .map((each) => withSettlement(each, decision));
}

/** All that a person can act on at one place. */
export interface AtPlace {
  decision: Decision;
  place: string;
  /** Null for a fact that is printed nowhere. */
  source: Source | null;
  facts: Placed[];
  unread: { value: string; tariffs: string[] } | null;
  /** The sentence that the place lies in. */
  sentence: Sentence | null;
  /** Set where an unread or settled sentence starts here: its tariffs, and the other documents that have it. */
  settling: { tariffs: string[]; others: string[] } | null;
  findings: Finding[];
  /** What an undo would take back. */
  last: Correction | null;
}

export function atPlace(session: Session, number: string, typed: string): AtPlace {
  const [{ archive }, place] = [session, startOf(typed)];
  const decision = findDecision(archive, numberIn(session, number));
  const [text, open, amended] = [
    printedTextOf(archive, decision),
    sentenceAt(archive, decision, place),
    amendedAt(archive, decision, place),
  ];
  const [facts, unread] = [
    [...amended, ...factsAt(decision, place)],
    amended.length > 0 ? undefined : unreadFigureAt(decision, place),
  ];
  const last = standing(archive.correctionsFor(decision.id)).findLast(concerning(archive, decision, place)) ?? null;
  const known = open?.source ?? unread?.source ?? facts[0]?.fact.source;
  const source = (typed === place ? known : null) ?? text.at(typed);
  if (!source && facts.length === 0 && !last && place !== "exchangeRate")
    throw new UrsoError("not-found", message("nothing-printed", { id: decision.id, at: typed }));
  const around = text.sentences().find((each) => isWithin(source, each.source));
  return {
    ...{ decision, place: typed, source, facts },
    unread: unread ? { value: digitsIn(unread), tariffs: unread.tariffs } : null,
    sentence: around ? withSettlement(around, decision) : null,
    settling: open?.sentence
      ? {
          tariffs: open.sentence.tariffs,
          others: archive.withWording(open.sentence.wording).filter((id) => id !== decision.id),
        }
      : null,
    findings: checked(decision).findings.filter(
      (each) =>
        each.code !== "unread-rule" &&
        (amended.length === 0 || each.code !== "unread-value") &&
        (each.source ? placeOf(each.source) === place : each.code.endsWith(place)),
    ),
    last,
  };
}
