import type { StoreMessages } from "../../store/messages.ts";
import type { Catalogue } from "../catalogue.ts";

export const store: Catalogue<StoreMessages> = {
  "store-full": "sa nepodarilo zapísať: disk je plný alebo súbor nesmie rásť",
  "store-read-only": "je len na čítanie",
  "not-a-store": "nie je úložisko",
  "store-damaged": "je poškodené",
  "store-locked": "je zamknuté iným programom",
  "store-closed": "sa nedá otvoriť: skontrolujte cestu a oprávnenia",
  "store-failed": "sa nepodarilo čítať ani zapísať",
  "store-fault": ({ path, fault, detail }) => `${path} ${fault}${detail ? ` (${detail})` : ""}`,
  "store-empty": ({ path }) => `${path} je prázdne. Naplňte ho príkazom \`urso ingest\`.`,
  "store-too-new": ({ path, format, newest }) =>
    `${path} má formát ${format} z novšej verzie; táto číta najviac formát ${newest}. Aktualizujte urso-tariffs.`,
  "no-store": ({ path }) => `úložisko ${path} neexistuje. Vytvorte ho príkazom \`urso ingest\`.`,
  "not-in-store": ({ id, path }) => `${id} nie je v úložisku ${path}`,
};
