import { placeOf } from "../../../base/identity.ts";
import type { Worded } from "../../../base/message.ts";
import type { Approval } from "../../../schemas/correction.ts";

import type { Decision } from "../../../schemas/decision.ts";
import type { Finding } from "../../../schemas/finding.ts";
import type { Price } from "../../../schemas/price.ts";
import type { Fact, Source } from "../../../schemas/source.ts";
import { capitalised } from "../../words/catalogue.ts";
import { words } from "../language.ts";
import { columns, section, shortened } from "./layout.ts";

const { cli, labels, num, unit } = words;

export const where = (source: Source): string =>
  `${source.document ? `${source.document}, ` : ""}${words.place(source)} [${placeOf(source)}]`;

function markOf({ needsReview, review }: Fact): string {
  const printed = Object.values(review?.printed ?? {}).join(", ");
  if (review) return review.action === "correct" ? labels.correctedFrom(printed) : labels.actions[review.action];
  return needsReview ? cli.needsReview.toUpperCase() : "";
}

export const priceLines = (prices: Price[]): string[] =>
  columns(
    prices.map((price) => {
      const { tariffs, component, value, withVat, source } = price;
      return [
        shortened(tariffs.join(", "), 34) || labels.all,
        words.COMPONENT_TERMS[component],
        num(value),
        unit(price.unit),
        withVat && `(${labels.withVat(withVat)})`,
        words.qualifiers(price),
        where(source),
        markOf(price),
      ];
    }),
    [2],
  );

export function findingLines(findings: Worded<Finding>[]): string[] {
  const width = Math.max(...Object.values(words.SEVERITY_NAMES).map(({ length }) => length));
  const indent = " ".repeat(width + 2);
  return findings.flatMap(({ severity, code, message, arithmetic, source, related }) => [
    `${words.SEVERITY_NAMES[severity].padEnd(width)}  ${code}: ${message}`,
    ...(arithmetic ? [`${indent}${arithmetic}`] : []),
    ...[...(source ? [source] : []), ...related].map(
      (each) => `${indent}${where(each)}: „${shortened(each.quote, 110)}“`,
    ),
  ]);
}

function tableLines(
  { powerFactorBands, transformerLosses, capacitors, breakEvens, comparisons }: Worded<Decision>,
  isFull: boolean,
): string[] {
  const tables: [title: string, rows: [Fact, ...(string | null)[]][]][] = [
    [
      labels.powerFactorBands,
      powerFactorBands.map((each) => [
        each,
        `tg φ ${words.tgRange(each)}`,
        each.cosPhi && num(each.cosPhi),
        `${num(each.surchargePercent)} %`,
      ]),
    ],
    [
      labels.transformerLosses,
      transformerLosses.map((each) => [
        each,
        `${each.ratingKva} kVA`,
        words.CORE_NAMES[each.core],
        `${each.voltagesKv.join("/")} kV`,
        `${num(each.kvarh)} kVArh`,
        cli.hoursADay(each.hoursPerDay),
      ]),
    ],
    [
      labels.capacitors,
      capacitors.map((each) => [
        each,
        words.CORE_NAMES[each.core],
        `${each.minKva}–${each.maxKva} kVA`,
        `${num(each.kvar)} kVAr`,
        `${each.minAmps}–${each.maxAmps} A`,
      ]),
    ],
    [
      labels.breakEvens,
      breakEvens.map((each) => [
        each,
        each.tariffs.join(", "),
        words.breakerBands(each.breakers),
        `${num(each.kwh)} kWh${each.perAmpere ? "/A" : ""}`,
        each.currency && unit(each.currency),
      ]),
    ],
    [
      labels.comparisons,
      comparisons.map((each) => [
        each,
        each.tariffs.join(", "),
        shortened(each.label, 60),
        `${num(each.before)} → ${num(each.after)}`,
      ]),
    ],
  ];
  if (isFull)
    return tables.flatMap(([title, rows]) =>
      section(title, columns(rows.map(([fact, ...cells]) => [...cells, where(fact.source), markOf(fact)]))),
    );
  return section(
    cli.tables,
    columns(
      tables.filter(([, rows]) => rows.length > 0).map(([title, rows]) => [title, rows.length]),
      [1],
    ),
  );
}

export function decisionLines(decision: Worded<Decision> & { approval?: Approval | null }, isFull: boolean): string[] {
  const { id, kind, entity, validity, relations, exchangeRate, approval } = decision;
  const basis = [
    validity.fromBasis === "delivery" && cli.fromDelivery,
    validity.toBasis === "regulatory-period" && cli.toEndOfPeriod,
  ].filter(Boolean);
  const header = [
    [labels.entity, [entity.name, entity.address, entity.ico && `IČO ${entity.ico}`].filter(Boolean).join(", ")],
    [cli.site, entity.site],
    [
      labels.issued,
      [decision.issuedOn && words.day(decision.issuedOn), decision.fileNumber && cli.fileNumber(decision.fileNumber)]
        .filter(Boolean)
        .join(", "),
    ],
    [cli.valid, `${words.openPeriod(validity)}${basis.length > 0 ? ` (${basis.join(", ")})` : ""}`],
    ...[...new Set(relations.map(({ type }) => type))].map((type) => [
      capitalised(words.RELATION_NAMES[type]),
      relations
        .filter((each) => each.type === type)
        .map(({ number }) => number)
        .join(", "),
    ]),
    ...decision.amendments.map((amendment) => [cli.change, words.amendment(amendment)]),
    [cli.exchangeRate, exchangeRate && unit(`1 EUR = ${num(exchangeRate.korunaPerEuro)} SKK`)],
    [
      labels.approval,
      approval ? labels.approvedBy(approval.by, approval.at.slice(0, 10)) : approval === null && labels.notApproved,
    ],
  ];
  return [
    `${id}: ${labels.kinds[kind]}, ${words.ACTIVITY_NAMES[decision.activity]}`,
    ...columns(header.filter(([, value]) => value)),
    ...section(
      labels.tariffs,
      columns(
        decision.tariffs.map((each) => [
          each.code,
          each.customer && words.CUSTOMER_NAMES[each.customer],
          each.voltage,
          shortened(each.name ?? "", 60),
          each.conditions.map(words.condition).join("; "),
        ]),
      ),
    ),
    ...section(labels.prices, priceLines(decision.prices)),
    ...section(
      labels.rules,
      decision.rules.flatMap((rule) => [
        [words.rule(rule), where(rule.source), markOf(rule)].filter(Boolean).join("  "),
        `    „${isFull ? rule.source.quote : shortened(rule.source.quote, 160)}“`,
      ]),
    ),
    ...tableLines(decision, isFull),
    ...section(labels.findings, findingLines(decision.findings)),
    "",
    countsLine(decision),
  ];
}

export const countsLine = ({ figures, sentences }: Pick<Decision, "figures" | "sentences">): string =>
  [
    labels.figuresRead(figures.read, figures.total),
    ...(sentences ? [labels.sentencesRead(sentences.read, sentences.total)] : []),
  ].join(", ");
