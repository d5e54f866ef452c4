import { type ExportedChain, type ExportedDecision, type ExportedPrice, SCHEMA_VERSION } from "../../schemas/export.ts";
import { describeBreakerBand } from "../../schemas/price.ts";
import { describeSource } from "../../schemas/source.ts";
import { csvOf, type Value, xlsxOf } from "../sheets/write-table.ts";
import type { Archive } from "../store/archive.ts";
import type { Filter } from "../store/filter.ts";
import type { Chunks } from "./output.ts";
import { exportedChains, exportedDecisions } from "./records.ts";

export const EXPORT_FORMATS = ["json", "jsonl", "csv", "xlsx"] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

function* jsonOf(field: string, records: Iterable<object>): Generator<string> {
  let separator = "";
  yield `{\n  "schemaVersion": ${SCHEMA_VERSION},\n  "${field}": [`;
  for (const record of records) {
    yield `${separator}\n    ${JSON.stringify(record, null, 2).replaceAll("\n", "\n    ")}`;
    separator = ",";
  }
  yield "\n  ]\n}\n";
}

function* jsonLinesOf(records: Iterable<object>): Generator<string> {
  for (const record of records) yield `${JSON.stringify({ schemaVersion: SCHEMA_VERSION, ...record })}\n`;
}

const HEADER =
  "decision entity ico site activity tariff component value unit normalised_value normalised_unit with_vat band breakers variant reservation_months above_mwh up_to_mwh reference from to needs_review review printed_value caveat source quote".split(
    " ",
  );

type Owner = Pick<ExportedChain, "name" | "ico" | "site" | "activity">;

function rowsOfPrice(
  decision: string,
  { name, ico, site, activity }: Owner,
  price: ExportedPrice,
  caveat: string | null,
): Value[][] {
  const {
    component,
    value,
    unit,
    normalised,
    withVat,
    band,
    breakers,
    variant,
    reservationMonths,
    consumption,
    reference,
    from,
    to,
    review,
    source,
  } = price;
  const decimal = (digits: unknown): Value => ({
    decimal: digits === null || digits === undefined ? null : String(digits),
  });
  return (price.tariffs.length > 0 ? price.tariffs : [null]).map((tariff) => [
    ...[
      decision,
      name,
      ico,
      site,
      activity,
      tariff,
      component,
      decimal(value),
      unit,
      decimal(normalised.value),
      normalised.unit,
      decimal(withVat),
      band,
    ],
    ...[
      breakers.map(describeBreakerBand).join(" or "),
      variant,
      decimal(reservationMonths),
      decimal(consumption?.aboveMwh),
      decimal(consumption?.upToMwh),
      reference,
      from,
      to,
    ],
    ...[
      price.needsReview ? "yes" : null,
      review?.action ?? null,
      decimal(review?.printed.value),
      caveat,
      describeSource(source),
      source.quote,
    ],
  ]);
}

function* priceRows(records: Iterable<ExportedDecision | ExportedChain>): Generator<Value[]> {
  for (const record of records) {
    if ("members" in record)
      for (const price of record.prices) yield* rowsOfPrice(price.decision, record, price, price.caveat);
    else {
      const { id, entity, activity, validity, figures } = record;
      const caveat =
        figures.read < figures.total ? `${figures.total - figures.read} of the document's figures are unread` : null;
      for (const price of record.prices)
        yield* rowsOfPrice(
          id,
          { ...entity, activity },
          { ...price, from: price.from ?? validity.from, to: price.to ?? validity.to },
          caveat,
        );
    }
  }
}

/** The store as decisions, or as chains with the days of each price. A sheet has one row for each price and tariff. */
export function exportOf(archive: Archive, format: ExportFormat, isConsolidated: boolean, filter: Filter): Chunks {
  const records = isConsolidated ? exportedChains(archive, filter) : exportedDecisions(archive, filter);
  if (format === "json") return jsonOf(isConsolidated ? "chains" : "decisions", records);
  return format === "jsonl" ? jsonLinesOf(records) : (format === "csv" ? csvOf : xlsxOf)(HEADER, priceRows(records));
}
