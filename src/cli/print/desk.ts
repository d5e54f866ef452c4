import type { Worded } from "../../../base/message.ts";
import type { Bill } from "../../../schemas/index.ts";
import type { LogEntry, MissingDecision, Queue } from "../../library/desk.ts";
import { type BillInput, labelOf } from "../../library/inputs.ts";
import { detailOf } from "../../library/log-words.ts";
import type { Sentence } from "../../library/places.ts";
import type { Preview } from "../../library/preview.ts";
import { words } from "../language.ts";
import { columns, section, shortened } from "./layout.ts";

const { cli, labels, terms, num } = words;

export function queueLines({ total, items }: Worded<Queue>): string[] {
  const lines = items.flatMap(({ kind, decision, place, source, message, impact, documents }) => [
    [
      `${decision}${place ? ` [${place}]` : ""}`,
      terms.openKinds[kind],
      source && words.place(source),
      labels.impact(impact),
      documents > 1 && labels.inDocuments(documents),
    ]
      .filter(Boolean)
      .join("  ·  "),
    `    ${message}`,
  ]);
  return total === 0
    ? [labels.nothingOpen]
    : [...lines, ...(total > items.length ? [cli.andMore(total - items.length)] : []), "", labels.openItems(total)];
}

export const sentenceLines = (sentences: Sentence[]): string[] =>
  columns(
    sentences.map(({ place, fate, evidence, source }) => [
      `[${place}]`,
      `${terms.fates[fate]}${evidence ? ` (${terms.evidence[evidence]})` : ""}`,
      source.quote,
    ]),
  );

export const logLines = (entries: LogEntry[]): string[] =>
  columns(
    entries.map((entry) => [
      `${words.day(entry.at.slice(0, 10))} ${entry.at.slice(11, 16)} UTC`,
      entry.document,
      entry.by,
      [
        labels.actions[entry.action],
        "place" in entry && `[${entry.place}]`,
        shortened(detailOf(entry, words), 160),
        entry.reason && `– ${entry.reason}`,
      ]
        .filter(Boolean)
        .join(" "),
    ]),
  );

export const missingLines = (missing: MissingDecision[]): string[] =>
  missing.length === 0
    ? [labels.nothingMissing]
    : columns([
        [cli.document, labels.issued, labels.entity, labels.neededFor, labels.citedBy],
        ...missing.map(({ number, issuedOn, entity, neededFor, citedBy }) => [
          number,
          issuedOn && words.day(issuedOn),
          shortened(entity ?? "", 40),
          labels.needs[neededFor],
          shortened(citedBy.map(({ decision, type }) => `${decision} (${words.RELATION_NAMES[type]})`).join(", "), 100),
        ]),
      ]);

export function previewLines({ rules, sample, refusal }: Worded<Preview>): string[] {
  const stated = rules.map(words.rule);
  if (!sample) return [...stated, refusal ?? ""];
  const { load, before, after, changes } = sample;
  const warned = (bill: Bill | null): string => String(bill?.warnings.length ?? "");
  return [
    ...stated,
    ...section(labels.sample(after.tariff ?? "", after), [
      Object.entries(load)
        .map(([input, value]) => `${labelOf(input as BillInput, words)}: ${value}`)
        .join("; "),
      ...columns(
        [
          ["", labels.before, labels.after],
          ...changes.map((each) => [
            words.CHARGE_NAMES[each.component],
            num(each.before ?? "–"),
            num(each.after ?? "–"),
          ]),
          [labels.total, num(before?.total ?? "–"), num(after.total)],
          [labels.warningCount, warned(before), warned(after)],
        ],
        [1, 2],
      ),
      ...(before?.total === after.total ? [labels.sampleUnchanged] : []),
    ]),
  ];
}
