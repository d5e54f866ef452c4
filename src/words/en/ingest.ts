import type { IngestMessages } from "../../ingest/messages.ts";
import type { Catalogue } from "../catalogue.ts";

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
  "changed-price": ({ tariff, component, detail }) => [tariff, component, detail].filter(Boolean).join(" "),
  "list-differs": ({ list }) => `${list}: differ`,
};
