import type { IngestMessages } from "../../ingest/messages.ts";
import type { Catalogue } from "../catalogue.ts";
import { ACTIVITY_NAMES, COMPONENT_TERMS } from "./format.ts";

export const ingest: Catalogue<IngestMessages> = {
  "took-too-long": ({ seconds }) => `čítanie prekročilo limit ${seconds} s`,
  "reading-failed": ({ detail }) => `čítanie zlyhalo (${detail})`,
  conflict: ({ file, id, stored }, name) =>
    `${file}: ${id} je už uložené zo súboru ${stored}, s inými faktmi. Ak sa má uložiť tento súbor, použite ${name("replace")}.`,
  difference: ({ what, before, after }) => `${what}: ${before ?? "nič"} → ${after ?? "nič"}`,
  "header-field": ({ field }) =>
    ({
      fileNumber: "číslo spisu",
      issuedOn: "vydané",
      activity: "činnosť",
      name: "názov",
      ico: "IČO",
      address: "adresa",
      site: "prevádzka",
      from: "od",
      to: "do",
      relations: "väzby",
      unread: "neprečítané",
    })[field],
  activity: ({ activity }) => ACTIVITY_NAMES[activity],
  "changed-price": ({ tariff, component, detail }) =>
    [tariff, COMPONENT_TERMS[component], detail].filter(Boolean).join(" "),
  "list-differs": ({ list }) =>
    `${{ amendments: "pokyny na zmenu", capacitors: "kondenzátory", breakEvens: "body zlomu", comparisons: "porovnania", prices: "ceny" }[list]}: líšia sa`,
  "changed-while-read": ({ id }) => `${id} bol počas čítania odstránený alebo nahradený a tak aj zostal`,
  "sentence-differs": ({ quote, isRead }) => `${isRead ? "už nie je neprečítaná" : "po novom neprečítaná"}: „${quote}“`,
  "doubts-differ": ({ before, after }) => `pochybné fakty: ${before} → ${after}`,
  "details-differ": "líšia sa zistenia alebo poradie či názvy faktov",
};
