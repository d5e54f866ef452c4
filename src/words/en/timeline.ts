import type { TimelineMessages } from "../../timeline/messages.ts";
import type { Catalogue } from "../catalogue.ts";
import { amendment, period, RELATION_NAMES } from "./format.ts";

export const timeline: Catalogue<TimelineMessages> = {
  "chain-title": ({ entity, activity, site }) => `${entity ?? "Unnamed entity"}, ${activity}${site ? `, ${site}` : ""}`,
  "not-stored": ({ what, path }) => `${what} is not in ${path}. \`urso list\` shows what is.`,
  "no-chain-named": (_, name) => `give ${name("decision")} or ${name("ico")}`,
  "decision-of-entity": ({ ico, activity, site }) =>
    `A price decision of IČO ${[ico, activity, site].filter(Boolean).join(", ")}`,
  "chain-choice": ({ id, title }, name) => `  ${name("decision")} ${id}  ${title}`,
  "several-chains": ({ ico, choices }, name) =>
    `IČO ${ico} has ${choices.length} chains. Choose one with ${name("activity")}, ${name("site")} or:\n${choices.join("\n")}`,
  relation: ({ type, number }) => `${RELATION_NAMES[type]} ${number}`,
  instruction: ({ instruction }) => amendment(instruction),
  "cited-by": ({ id }) => `cited by ${id}`,
  "nothing-holds": "no stored document holds",
  "may-govern": ({ numbers }) => `${numbers.join(", ")} may govern, and is not stored`,
  "prices-unknown": ({ on, reason }) => `The prices on ${on} are not known: ${reason}`,
  "no-tariff-on-day": ({ tariff, on, known }) =>
    `There is no tariff ${tariff} on ${on}; the tariffs are ${known.join(", ")}`,
  "may-have-changed-prices": ({ numbers, superseded }) =>
    `${numbers.join(", ")} is not stored, and may have changed the prices of ${superseded.join(", ")}.`,
  "unread-in-force": ({ unread }) => `${unread} of the figures in force were left unread.`,
  "may-already-hold": ({ number, days }) => `${number} is not stored, and may already hold for ${period(days)}.`,
  "holds-from-delivery": ({ id, issuedOn }) =>
    `${id} holds from the day of its delivery, which it does not print; its day of issue, ${issuedOn}, is used.`,
  "relation-in-doubt": ({ id }) => `Which decision ${id} amends or repeals is in doubt.`,
  "validity-in-doubt": ({ id }) => `The validity of ${id} is in doubt.`,
  "validity-not-found": ({ id }) => `the validity of ${id} was not found; give it with \`urso correct\``,
  "not-in-force": ({ chain, on, covered, missing, repeal }) =>
    `No price of ${chain} is in force on ${on}. ${repeal ? `${repeal.by} repealed ${repeal.id} from ${repeal.from}. ` : ""}The stored documents cover ${covered.map(period).join(", ") || "no day"}.${missing.length > 0 ? ` Cited but not stored: ${missing.join(", ")}.` : ""}`,
  "read-by-older-release": ({ id }) =>
    `${id} has an instruction that an earlier release did not understand; extract it again`,
  "in-decision": ({ id, reason }) => `in ${id}, ${reason}`,
  "base-not-stored": ({ id, base }) => `${id} changes only a part of ${base}, which is not stored`,
  "wording-unknown": ({ on, reason }) => `The wording on ${on} is not known: ${reason}.`,
  "no-instruction": ({ id }) => `no instruction was found in ${id}`,
  "entity-named": ({ name }) => `a document of an entity named „${name}“`,
  "several-named": ({ name, choices }, named) =>
    `„${name}“ fits several chains: ${choices.join("; ")}. Choose one with ${named("decision")}.`,
  "adopted-not-stored": ({ id, number }) =>
    `${id} takes over the tariffs of ${number}, which is not stored. Ingest it first.`,
  "list-may-be-stale": ({ id, from }) =>
    `${id} holds from ${from} and prints no end. A newer list has probably replaced it.`,
  "was-removed": ({ id, by, reason, on }) =>
    `${id} was removed on ${on}${by ? ` by ${by}` : ""} („${reason}“). \`urso remove ${id} --undo\` brings it back.`,
  "wording-as-printed": ({ id, quotes }) =>
    `The text is as printed. An analyst has corrected facts of ${id} at „${quotes.join("“, „")}“, and bills follow the corrections.`,
};
