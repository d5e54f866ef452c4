import { groupedBy } from "../../../base/grouped.ts";
import type { Severity } from "../../../base/kinds.ts";
import type { Worded } from "../../../base/message.ts";
import type { AuditFinding } from "../../library/history.ts";
import type { Listing } from "../../library/queries.ts";
import { words } from "../language.ts";
import { findingLines } from "./decision.ts";
import { columns, section, shortened } from "./layout.ts";

const { cli, labels } = words;

export function listingLines(listings: Listing[]): string[] {
  if (listings.length === 0) return [cli.noDocuments];
  const rows = listings.map((each) => [
    each.id,
    shortened(each.name ?? "", 40),
    each.ico,
    words.ACTIVITY_NAMES[each.activity],
    words.openPeriod(each),
    `${each.figuresRead}/${each.figuresTotal}`,
    each.openFindings || "",
    each.approval?.by,
  ]);
  return [
    ...columns(
      [
        [cli.document, labels.entity, "IČO", labels.activity, cli.valid, cli.read, labels.findings, labels.approval],
        ...rows,
      ],
      [5, 6],
    ),
    labels.documents(rows.length),
  ];
}

export function auditLines(findings: Worded<AuditFinding>[]): string[] {
  const count = (severity: Severity): number => findings.filter((each) => each.severity === severity).length;
  const sections = [...groupedBy(findings, ({ decision }) => decision)].flatMap(([id, own]) =>
    section(id, findingLines(own)),
  );
  return [...sections, "", cli.severities(count("error"), count("warning"), count("info"))].slice(1);
}
