import type { ReviewMessages } from "../../review/messages.ts";
import type { Catalogue } from "../catalogue.ts";
import { fault } from "./format.ts";

export const review: Catalogue<ReviewMessages> = {
  "header-only-corrected": ({ part }) =>
    `${part === "validity" ? "platnosť" : "subjekt"} možno len potvrdiť alebo opraviť`,
  "unread-only-added": ({ at, id }) =>
    `údaj na mieste ${at} v ${id} je neprečítaný, preto ho možno len pridať alebo vyradiť`,
  "nothing-at-place": ({ id, at, isAdding }) =>
    `${id} nemá na mieste ${at} ${isAdding ? "neprečítaný údaj" : "žiadny fakt"}. Miesta vypíše \`urso show ${id}\`.`,
  "takes-no-fields": ({ isDismissal }) =>
    `pri ${isDismissal ? "vyradení" : "potvrdení"} údaja sa nezadávajú žiadne polia`,
  "needs-fields": (_, name) => `zadajte polia, ktoré sa majú nastaviť, napríklad ${name("value")}`,
  "not-a-field": ({ field, list }) => `pole ${field} nemožno nastaviť v zozname ${list}`,
  "needs-reason": "oprava musí mať dôvod",
  "invalid-fact": ({ faults }) => `z opravy nevzniká platný fakt: ${faults.map(fault).join("; ")}`,
  "stated-rule-unread": ({ text }) =>
    `„${text}“ sa nedá prečítať ako pravidlo. Uveďte platbu a povedzte to jednoducho, napríklad „Platba za distribúciu sa v sadzbe C2 znižuje o 10 %“, alebo zadajte pravidlo ako JSON.`,
  "stated-rule-unratable": "taký účinok sa na túto platbu alebo veličinu nedá použiť",
  "not-json": ({ detail }) => `nie je to JSON: ${detail}`,
  "not-settlements": ({ faults }) =>
    `nie sú to rozhodnuté vety, ako ich zapisuje \`urso settlements --json\`: ${faults.map(fault).join("; ")}`,
  "no-sentence-at-place": ({ id, at }) =>
    `${id} nemá na mieste ${at} neprečítanú vetu. Miesta vypíše \`urso show ${id}\`.`,
};
