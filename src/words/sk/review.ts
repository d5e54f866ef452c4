import type { ReviewMessages } from "../../review/messages.ts";
import type { Catalogue } from "../catalogue.ts";
import { COMPONENT_TERMS, fault, num, unit } from "./format.ts";

export const review: Catalogue<ReviewMessages> = {
  "header-only-corrected": ({ part }) =>
    `${{ validity: "platnosť", entity: "subjekt", header: "záhlavie", exchangeRate: "kurz" }[part]} možno len potvrdiť alebo opraviť`,
  "unread-only-added": ({ at, id }) =>
    `údaj na mieste ${at} v ${id} je neprečítaný, preto ho možno len pridať alebo vyradiť`,
  "nothing-at-place": ({ id, at }) => `${id} nemá na mieste ${at} žiadny fakt. Miesta vypíše \`urso show ${id}\`.`,
  "takes-no-fields": ({ isDismissal }) =>
    `pri ${isDismissal ? "vyradení" : "potvrdení"} údaja sa nezadávajú žiadne polia`,
  "needs-fields": (_, name) => `zadajte polia, ktoré sa majú nastaviť, napríklad ${name("value")}`,
  "not-a-field": ({ field, list, known }) =>
    `pole ${field} nemožno nastaviť v zozname ${list}. Nastaviť možno: ${known.join(", ")}`,
  "needs-reason": "oprava musí mať dôvod",
  "invalid-fact": ({ faults }) => `z opravy nevzniká platný fakt: ${faults.map(fault).join("; ")}`,
  "stated-rule-unread": ({ text }) =>
    `„${text}“ sa nedá prečítať ako pravidlo. Uveďte platbu a povedzte to jednoducho, napríklad „Platba za distribúciu sa v sadzbe C2 znižuje o 10 %“, alebo zadajte pravidlo ako JSON.`,
  "stated-rule-unratable": "taký účinok sa na túto platbu alebo veličinu nedá použiť",
  "not-json": ({ detail }) => `nie je to JSON: ${detail}`,
  "not-settlements": ({ faults }) =>
    `nie sú to rozhodnuté vety, ako ich zapisuje \`urso settlements --json\`: ${faults.map(fault).join("; ")}`,
  "no-sentence-at-place": ({ id, at }) =>
    `${id} nemá na mieste ${at} neprečítanú vetu. Miesta vypíše \`urso show ${id}\`. Prečítanú vetu treba najprv znova otvoriť.`,
  "nothing-printed": ({ id, at }) => `na mieste ${at} v ${id} sa nič nezačína. Odseky očísluje \`urso inspect\`.`,
  "place-taken": ({ id, at }) => `${id} už taký fakt na mieste ${at} má. Opravte ho.`,
  "changes-nothing": ({ id, at }) =>
    `oprava sa na mieste ${at} v ${id} ničoho netýka. Nová podmienka musí uvádzať sadzbu z dokumentu.`,
  "nothing-to-undo": ({ id, at }) => `${id} nemá na mieste ${at} opravu, ktorú by bolo možné vrátiť`,
  "no-operative-sentence": ({ id, at }) => `na mieste ${at} nie je žiadna veta výrokovej časti ${id}`,
  "open-already": ({ id, at }) =>
    `veta na mieste ${at} v ${id} je neprečítaná alebo ju posúdil analytik. Posúďte ju alebo jej posúdenie vráťte.`,
  "number-taken": ({ id }) => `pod číslom ${id} je uložený iný dokument. Najprv jeden z nich odstráňte.`,
  "changed-by-another": ({ id, by, reason, time }) =>
    `${id} sa po otvorení zmenil (${by ?? "bez mena"}, ${time.slice(11, 16)} UTC: „${reason}“). Nič sa neuložilo: najprv si ho znova prezrite.`,
  "read-again-since": ({ id }) =>
    `${id} bol po otvorení nahradený alebo znova prečítaný. Nič sa neuložilo: najprv si ho znova prezrite.`,
  "needs-name": (_, name) => `pri schválení treba zadať ${name("by")}`,
  "removal-needs-reason": "odstránenie musí mať dôvod",
  "not-approved": ({ id }) => `${id} nie je schválený`,
  "not-removed": ({ id }) => `${id} nie je medzi odstránenými dokumentmi`,
  "stored-again": ({ id, file }) => `${id} je znova uložený zo súboru ${file}. Najprv ho odstráňte.`,
  "fact-in-doubt": ({ quote }) => `„${quote}“ sa prečítalo s pochybnosťou`,
  "unknown-tariffs": ({ codes, known }) => `dokument nemá sadzbu ${codes.join(", ")}. Má ${known.join(", ")}.`,
  "negative-price": ({ value }) => `Cena nemôže byť záporná: ${num(value)}`,
  "cites-itself": ({ id }) => `${id} nemôže uvádzať sám seba`,
  "unit-misfits": ({ component, unit: given, bases }) =>
    `cena (${COMPONENT_TERMS[component]}) nemôže byť v ${unit(given)}. Určuje sa za ${bases.map(unit).join(" alebo ")}.`,
};
