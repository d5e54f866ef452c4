import type { TimelineMessages } from "../../timeline/messages.ts";
import type { Catalogue } from "../catalogue.ts";
import { ACTIVITY_NAMES, amendment, count, day, period, RELATION_NAMES } from "./format.ts";

export const timeline: Catalogue<TimelineMessages> = {
  "chain-title": ({ entity, activity, site }) =>
    `${entity ?? "Subjekt bez názvu"}, ${ACTIVITY_NAMES[activity]}${site ? `, ${site}` : ""}`,
  "not-stored": ({ what, path }) => `${what} nie je v úložisku ${path}. Jeho obsah vypíše \`urso list\`.`,
  "no-chain-named": (_, name) => `zadajte ${name("decision")} alebo ${name("ico")}`,
  "decision-of-entity": ({ ico, activity, site }) =>
    `Cenové rozhodnutie pre IČO ${[ico, activity && ACTIVITY_NAMES[activity], site].filter(Boolean).join(", ")}`,
  "chain-choice": ({ id, title }, name) => `  ${name("decision")} ${id}  ${title}`,
  "several-chains": ({ ico, choices }, name) =>
    `IČO ${ico} má ${count(choices.length, "reťazec", "reťazce", "reťazcov")} rozhodnutí. Zadajte ${name("activity")}, ${name("site")} alebo:\n${choices.join("\n")}`,
  relation: ({ type, number }) => `${RELATION_NAMES[type]} ${number}`,
  instruction: ({ instruction }) => amendment(instruction),
  "cited-by": ({ id }) => `uvádza ho ${id}`,
  "nothing-holds": "neplatí žiadny uložený dokument",
  "may-govern": ({ numbers }) => `môže platiť ${numbers.join(", ")}, ktoré nie je uložené`,
  "prices-unknown": ({ on, reason }) => `Ceny k ${day(on)} nie sú známe: ${reason}`,
  "no-tariff-on-day": ({ tariff, on, known }) =>
    `K ${day(on)} sadzba ${tariff} neexistuje; platia sadzby ${known.join(", ")}`,
  "may-have-changed-prices": ({ numbers, superseded }) =>
    `${numbers.join(", ")} nie je uložené a mohlo zmeniť ceny z ${superseded.join(", ")}.`,
  "unread-in-force": ({ unread }) => `Neprečítané údaje v platnom znení: ${unread}.`,
  "may-already-hold": ({ number, days }) => `${number} nie je uložené a na obdobie ${period(days)} už môže platiť.`,
  "holds-from-delivery": ({ id, issuedOn }) =>
    `${id} platí odo dňa doručenia, ktorý neuvádza; použil sa deň vydania, ${day(issuedOn ?? "?")}.`,
  "relation-in-doubt": ({ id }) => `Nie je isté, ktoré rozhodnutie sa rozhodnutím ${id} mení alebo ruší.`,
  "validity-in-doubt": ({ id }) => `Platnosť ${id} je neistá.`,
  "validity-not-found": ({ id }) => `platnosť ${id} sa nenašla; doplňte ju príkazom \`urso correct\``,
  "not-in-force": ({ chain, on, covered, missing, repeal }) =>
    `K ${day(on)} neplatí žiadna cena (${chain}). ${repeal ? `Rozhodnutie ${repeal.by} zrušilo ${repeal.id} od ${day(repeal.from)}. ` : ""}Uložené dokumenty ${covered.length > 0 ? `pokrývajú obdobie ${covered.map(period).join(", ")}` : "nepokrývajú žiadny deň"}.${missing.length > 0 ? ` Uvádzané, ale neuložené: ${missing.join(", ")}.` : ""}`,
  "read-by-older-release": ({ id }) => `${id} obsahuje pokyn, ktorému staršia verzia nerozumela; načítajte ho znova`,
  "in-decision": ({ id, reason }) => `v ${id} ${reason}`,
  "base-not-stored": ({ id, base }) => `${id} mení len časť ${base}, ktoré nie je uložené`,
  "wording-unknown": ({ on, reason }) => `Znenie k ${day(on)} nie je známe: ${reason}.`,
  "no-instruction": ({ id }) => `v ${id} sa nenašiel žiadny pokyn na zmenu`,
  "entity-named": ({ name }) => `dokument subjektu s názvom „${name}“`,
  "several-named": ({ name, choices }, named) =>
    `„${name}“ zodpovedá viacerým reťazcom: ${choices.join("; ")}. Vyberte jeden cez ${named("decision")}.`,
  "adopted-not-stored": ({ id, number }) =>
    `${id} preberá tarify rozhodnutia ${number}, ktoré nie je uložené. Najprv ho načítajte.`,
  "list-may-be-stale": ({ id, from }) =>
    `${id} platí od ${day(from)} a neuvádza koniec platnosti. Pravdepodobne ho už nahradil novší cenník.`,
  "was-removed": ({ id, by, reason, on }) =>
    `${id} bol odstránený ${day(on)}${by ? ` (${by})` : ""}: „${reason}“. Vráti ho \`urso remove ${id} --undo\`.`,
  "wording-as-printed": ({ id, quotes }) =>
    `Text je taký, ako bol vytlačený. Analytik opravil fakty v ${id} („${quotes.join("“, „")}“) a vyúčtovania sa riadia opravami.`,
};
