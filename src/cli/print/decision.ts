import { describeAmendment } from "../../../schemas/amendment.ts";
import type { Decision } from "../../../schemas/decision.ts";
import type { Finding } from "../../../schemas/finding.ts";
import { describeBreakerBand, describeQualifiers, type Price } from "../../../schemas/price.ts";
import { describeRule } from "../../../schemas/rule.ts";
import { describeSource, type Fact, placeOf, type Source } from "../../../schemas/source.ts";
import { describeCondition } from "../../../schemas/tariff.ts";
import { columns, counted, describeDays, section, shortened } from "./layout.ts";

export const where = (source: Source): string =>
  `${source.document ? `${source.document}, ` : ""}${describeSource(source)} [${placeOf(source)}]`;

function markOf({ needsReview, review }: Fact): string {
  const printed = Object.values(review?.printed ?? {}).join(", ");
  return review
    ? `${{ add: "added", confirm: "confirmed", correct: `corrected from ${printed}` }[review.action]}`
    : needsReview
      ? "NEEDS REVIEW"
      : "";
}

export const priceLines = (prices: Price[]): string[] =>
  columns(
    prices.map((price) => {
      const { tariffs, component, value, unit, withVat, source } = price;
      return [
        shortened(tariffs.join(", "), 34) || "all",
        component,
        value,
        unit,
        withVat && `(${withVat} with VAT)`,
        describeQualifiers(price),
        where(source),
        markOf(price),
      ];
    }),
    [2],
  );

export function findingLines(findings: Finding[]): string[] {
  return findings.flatMap(({ severity, code, message, arithmetic, source, related }) => [
    `${severity.padEnd(7)}  ${code}: ${message}`,
    ...(arithmetic ? [`         ${arithmetic}`] : []),
    ...[...(source ? [source] : []), ...related].map(
      (each) => `         ${where(each)}: „${shortened(each.quote, 110)}“`,
    ),
  ]);
}

function tableLines(
  { powerFactorBands, transformerLosses, capacitors, breakEvens, comparisons }: Decision,
  isFull: boolean,
): string[] {
  const tables: [title: string, rows: [Fact, ...(string | null)[]][]][] = [
    [
      "cos φ bands",
      powerFactorBands.map((each) => [
        each,
        each.tgTo ? `tg φ ${each.tgFrom}–${each.tgTo}` : `tg φ above ${each.tgFrom}`,
        each.cosPhi,
        `${each.surchargePercent} %`,
      ]),
    ],
    [
      "Transformer losses",
      transformerLosses.map((each) => [
        each,
        `${each.ratingKva} kVA`,
        each.core,
        `${each.voltagesKv.join("/")} kV`,
        `${each.kvarh} kVArh`,
        `${each.hoursPerDay} h a day`,
      ]),
    ],
    [
      "Capacitors",
      capacitors.map((each) => [
        each,
        each.core,
        `${each.minKva}–${each.maxKva} kVA`,
        `${each.kvar} kVAr`,
        `${each.minAmps}–${each.maxAmps} A`,
      ]),
    ],
    [
      "Break-even points",
      breakEvens.map((each) => [
        each,
        each.tariffs.join(", "),
        each.breakers.map(describeBreakerBand).join(" or "),
        `${each.kwh} kWh${each.perAmpere ? "/A" : ""}`,
        each.currency,
      ]),
    ],
    [
      "Comparisons",
      comparisons.map((each) => [
        each,
        each.tariffs.join(", "),
        shortened(each.label, 60),
        `${each.before} → ${each.after}`,
      ]),
    ],
  ];
  if (isFull)
    return tables.flatMap(([title, rows]) =>
      section(title, columns(rows.map(([fact, ...cells]) => [...cells, where(fact.source), markOf(fact)]))),
    );
  return section(
    "Tables (--full prints them)",
    columns(
      tables.filter(([, rows]) => rows.length > 0).map(([title, rows]) => [title, rows.length]),
      [1],
    ),
  );
}

export const describeFigures = ({ read, total }: Decision["figures"]): string =>
  `${read} of ${counted(total, "figure")} read`;

export function decisionLines(decision: Decision, isFull: boolean): string[] {
  const { id, kind, entity, validity, relations, exchangeRate } = decision;
  const basis = [
    validity.fromBasis === "delivery" && "from the day of delivery",
    validity.toBasis === "regulatory-period" && "to the end of the regulatory period",
  ].filter(Boolean);
  const header = [
    ["Entity", [entity.name, entity.address, entity.ico && `IČO ${entity.ico}`].filter(Boolean).join(", ")],
    ["Site", entity.site],
    ["Issued", [decision.issuedOn, decision.fileNumber && `file ${decision.fileNumber}`].filter(Boolean).join(", ")],
    ["Valid", `${describeDays(validity)}${basis.length > 0 ? ` (${basis.join(", ")})` : ""}`],
    ...[...new Set(relations.map(({ type }) => type))].map((type) => [
      type.replace(/^./, (letter) => letter.toUpperCase()),
      relations
        .filter((each) => each.type === type)
        .map(({ number }) => number)
        .join(", "),
    ]),
    ...decision.amendments.map((amendment) => ["Change", describeAmendment(amendment)]),
    ["Rate", exchangeRate && `1 EUR = ${exchangeRate.korunaPerEuro} SKK`],
  ];
  return [
    `${id}: ${kind === "decision" ? "decision" : "price list"}, ${decision.activity}`,
    ...columns(header.filter(([, value]) => value)),
    ...section(
      "Tariffs",
      columns(
        decision.tariffs.map((each) => [
          each.code,
          each.customer,
          each.voltage,
          shortened(each.name ?? "", 60),
          each.conditions.map(describeCondition).join("; "),
        ]),
      ),
    ),
    ...section("Prices", priceLines(decision.prices)),
    ...section("Rules", columns(decision.rules.map((rule) => [describeRule(rule), where(rule.source), markOf(rule)]))),
    ...tableLines(decision, isFull),
    ...section("Findings", findingLines(decision.findings)),
    "",
    describeFigures(decision.figures),
  ];
}
