import type { IngestMessages } from "../../ingest/messages.ts";
import type { Catalogue } from "../catalogue.ts";
import { COMPONENT_TERMS } from "./format.ts";

export const ingest: Catalogue<IngestMessages> = {
  "took-too-long": ({ seconds }) => `reading it took more than the limit of ${seconds} s`,
  "reading-failed": ({ detail }) => `reading it failed (${detail})`,
  conflict: ({ file, id, stored }, name) =>
    `${file}: ${id} is already stored from ${stored}, with other facts. Use ${name("replace")} to store this file instead.`,
  difference: ({ what, before, after }) => `${what}: ${before ?? "none"} → ${after ?? "none"}`,
  "header-field": ({ field }) =>
    ({
      fileNumber: "file number",
      issuedOn: "issued",
      activity: "activity",
      name: "name",
      ico: "IČO",
      address: "address",
      site: "site",
      from: "from",
      to: "to",
      relations: "relations",
      unread: "unread",
    })[field],
  activity: ({ activity }) => activity,
  "changed-price": ({ tariff, component, detail }) =>
    [tariff, COMPONENT_TERMS[component], detail].filter(Boolean).join(" "),
  "list-differs": ({ list }) => `${list}: differ`,
  "changed-while-read": ({ id }) => `${id} was removed or replaced while it was being read, and was left so`,
  "sentence-differs": ({ quote, isRead }) => `${isRead ? "no longer unread" : "now unread"}: „${quote}“`,
  "doubts-differ": ({ before, after }) => `facts in doubt: ${before} → ${after}`,
  "details-differ": "the findings, or the order or names of facts, differ",
};
