import { z } from "zod";
import { messageOf, UrsoError } from "../../base/errors.ts";
import { faultOf } from "../../base/fault.ts";
import { placeOf } from "../../base/identity.ts";
import type { Message } from "../../base/message.ts";
import { message } from "../../base/message.ts";
import { isRatable } from "../../extractors/rules/ratable.ts";
import { rulesStatedIn } from "../../extractors/sentences/stated.ts";
import type { Settlement } from "../../schemas/correction.ts";
import { settlementSchema } from "../../schemas/correction.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { Finding } from "../../schemas/finding.ts";
import type { StatedRule } from "../../schemas/rule.ts";
import { statedRuleSchema } from "../../schemas/rule.ts";
import { applyCorrections } from "../corrections/apply.ts";
import { keywordsOf } from "../corrections/printed-text.ts";
import { standing } from "../corrections/standing.ts";
import type { Archive } from "../store/archive.ts";
import { knownCodes, tariffsInForce } from "./plausible.ts";
import { keepExtraction, printedTextOf, putFacts } from "./restate.ts";

// Settlements of unread sentences: making one, and taking in a colleague's.

const invalid = (reason: Message): UrsoError => new UrsoError("invalid-input", reason);

const unreadable = (reason: Message): UrsoError => new UrsoError("unreadable-file", reason);

/** A rule as a Slovak sentence, as JSON, or as its fields. */
export type RuleAsGiven = string | Record<string, unknown>;

function rulesOf(given: RuleAsGiven, tariffs: Decision["tariffs"]): StatedRule[] {
  if (typeof given === "string" && !given.trimStart().startsWith("{")) {
    const rules = rulesStatedIn(given, tariffs);
    if (rules) return rules;
    throw invalid(message("stated-rule-unread", { text: given }));
  }
  const { data, error } = statedRuleSchema.safeParse(typeof given === "string" ? jsonOf(given) : given);
  if (error) throw invalid(message("invalid-fact", { faults: error.issues.map(faultOf) }));
  if (!isRatable(data)) throw invalid(message("stated-rule-unratable"));
  return [{ ...data, tariffs: knownCodes(data.tariffs, tariffs) }];
}

function jsonOf(text: string, refusal = invalid): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw refusal(message("not-json", { detail: messageOf(error) }));
  }
}

/** Records a settlement and applies it to every stored document with its wording. Gives their numbers. */
function record(archive: Archive, settlement: Settlement): string[] {
  const { wording } = settlement.fields;
  const candidates =
    settlement.action === "reopen"
      ? archive.ids({ search: keywordsOf(wording).join(" ") })
      : archive.withWording(wording);
  const changed = candidates.filter((id) => {
    const decision = archive.decision(id) as Decision;
    const { facts } = applyCorrections(decision, [settlement], printedTextOf(archive, decision));
    if (facts === decision) return false;
    keepExtraction(archive, decision);
    putFacts(archive, facts);
    return true;
  });
  archive.log.addCorrection(settlement);
  archive.summaries.forget([wording]);
  return changed;
}

/** With no rules, the sentence has no effect. */
export function settle(
  archive: Archive,
  decision: Decision,
  { source, sentence }: Finding,
  said: RuleAsGiven[] | "reopen",
  note: Pick<Settlement, "reason" | "by" | "at">,
): Settlement {
  const rules = said === "reopen" ? [] : said.flatMap((given) => rulesOf(given, tariffsInForce(archive, decision)));
  const settlement: Settlement = {
    document: decision.id,
    action: said === "reopen" ? said : rules.length > 0 ? "add" : "dismiss",
    list: "sentences",
    place: source ? placeOf(source) : "",
    quote: source?.quote ?? "",
    fields: { wording: sentence?.wording ?? "", rules },
    ...note,
  };
  keepExtraction(archive, decision);
  record(archive, settlement);
  return settlement;
}

export const settlementsOf = ({ log }: Archive): Settlement[] => standing(log.onSentences()) as Settlement[];

export interface SettlementsImported {
  added: number;
  /** Those that the store has, or has a later word on. */
  skipped: number;
  documents: string[];
}

/** All or none. `settlements` is what was exported, or its JSON. */
export function importSettlements(archive: Archive, settlements: unknown): SettlementsImported {
  const { data, error } = z
    .object({ settlements: z.array(settlementSchema) })
    .safeParse(typeof settlements === "string" ? jsonOf(settlements, unreadable) : settlements);
  if (error) throw unreadable(message("not-settlements", { faults: error.issues.slice(0, 3).map(faultOf) }));
  return archive.writing(() => {
    const known = archive.log.onSentences();
    const fresh = data.settlements
      .filter(({ fields, at }) => !known.some((own) => own.fields.wording === fields.wording && own.at >= at))
      .sort((a, b) => a.at.localeCompare(b.at));
    const documents = [...new Set(fresh.flatMap((each) => record(archive, each)))].sort();
    return { added: fresh.length, skipped: data.settlements.length - fresh.length, documents };
  });
}
