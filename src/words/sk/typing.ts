import type { Catalogue } from "../catalogue.ts";
import type { TypingMessages } from "../typing-messages.ts";
import { day, fault } from "./format.ts";
import { fieldName } from "./terms.ts";

export const typing: Catalogue<TypingMessages> = {
  input: ({ input }, name) => name(input),
  field: ({ field }) => `„${fieldName(field)}“`,
  "invalid-input": ({ what, expected, typed }) => `${what} musí byť ${expected}, nie „${typed}“`,
  "a-number": "číslo, napríklad 1 200,5",
  "a-day": "dátum, napríklad 1. 3. 2022",
  "a-breaker": "1 alebo 3 fázy krát ampéry, napríklad 3x25",
  "a-port": "číslo do 65535",
  "a-pair": "v tvare pole=hodnota",
  "day-to-compare": "porovnávaný deň",
  "invoiced-amount": "fakturovaná suma",
  "invalid-json": ({ field, text }) => `${field} nie je platný JSON: ${text}`,
  "invalid-rates": ({ faults }, name) =>
    `${name("rates")} nie je zoznam zákonných sadzieb: ${faults.map(fault).join("; ")}`,
  "diff-operands": "zadajte jedno alebo dve rozhodnutia, alebo reťazec a dva dátumy",
  "thousands-or-decimals": ({ typed }) =>
    `„${typed}“ môže znamenať tisíce aj desatinné miesta. Napíšte číslo bez oddeľovača tisícov.`,
  "row-too-wide": "riadok má viac buniek ako záhlavie",
  "column-unit": ({ header, wanted }) => `stĺpec „${header}“ musí byť v ${wanted}. Prepočítajte ho a premenujte.`,
  "no-portfolio-header":
    "záhlavie sa nenašlo. Stĺpce pomenujte rozhodnutie, sadzba, od, do, spotreba, alebo ako prepínače príkazu `urso rate`.",
  "not-a-stored-pdf": ({ id }) => `${id} nie je uložené PDF ani sken`,
  "no-such-page": ({ id, page }) => `${id} nemá stranu ${page}`,
  "port-in-use": ({ port }, name) => `port ${port} je obsadený. Zvoľte iný cez ${name("port")}.`,
  "cannot-listen": ({ address, detail }) => `na adrese ${address} nemožno počúvať (${detail})`,
  "out-is-store": (_, name) => `${name("out")} označuje samotné úložisko`,
  "out-is-portfolio": (_, name) => `${name("out")} označuje samotné portfólio`,
  "workbook-needs-file": (_, name) => `zošit potrebuje ${name("out")}`,
  "exclusive-flags": ({ first, second }) => `${first} a ${second} nemožno použiť spolu`,
  "not-negative": "nezáporné číslo",
  "a-month": "mesiac, napríklad 2025-03",
  "readings-overlap": ({ on }) => `dva odpočty pokrývajú ${day(on)}`,
  "invalid-point": ({ faults }) => `nie je opisom odberného miesta: ${faults.map(fault).join("; ")}`,
  "no-sample": "dokument nemá platnú sadzbu, na ktorej by sa dala ukázať vzorka",
  "a-breaker-band": "pásma ističov, napríklad 3x25-3x32; -1x25",
  "a-range": "rozsah, napríklad 1-100 alebo 100-",
  "file-not-given": ({ file }) => `odkazuje na súbor ${file}. Vyberte ho spolu s ním.`,
  "rule-needs": ({ field }) => `pravidlu chýba „${fieldName(field)}“`,
  "given-twice": ({ field }) => `pole ${field} je zadané dvakrát`,
  "a-decision-number": "číslo rozhodnutia, napríklad 9003/2022/E",
  "a-percentage": "nezáporný počet percent, pri zľave najviac 100",
  "a-text": "reťazec znakov",
  "wrong-argument": ({ method, at, kind }) => `argument ${at} metódy ${method} musí byť typu ${kind}`,
  "unknown-option": ({ method, option, known }) =>
    `metóda ${method} nemá voľbu ${option}. Prijíma ${known.join(", ")}.`,
  "export-as-printed":
    "ceny sú tak, ako ich dokumenty uvádzajú, bez neskorších zmien. Čo v ten deň platilo, dá --consolidated.",
  "chain-unapproved": ({ id, unapproved }) =>
    `reťazec ${id} je vynechaný, lebo nie sú schválené: ${unapproved.join(", ")}`,
};
