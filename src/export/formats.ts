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

interface Row extends Pick<ExportedChain, "name" | "ico" | "site" | "activity"> {
  decision: string;
  tariff: string | null;
  price: ExportedPrice;
  caveat: string | null;
}

const decimal = (digits: unknown): Value => ({
  decimal: digits === null || digits === undefined ? null : String(digits),
});

const COLUMNS: Record<string, (row: Row) => Value> = {
  decision: ({ decision }) => decision,
  entity: ({ name }) => name,
  ico: ({ ico }) => ico,
  site: ({ site }) => site,
  activity: ({ activity }) => activity,
  tariff: ({ tariff }) => tariff,
  component: ({ price }) => price.component,
  value: ({ price }) => decimal(price.value),
  unit: ({ price }) => price.unit,
  normalised_value: ({ price }) => decimal(price.normalised.value),
  normalised_unit: ({ price }) => price.normalised.unit,
  with_vat: ({ price }) => decimal(price.withVat),
  band: ({ price }) => price.band,
  breakers: ({ price }) => price.breakers.map(describeBreakerBand).join(" or "),
  variant: ({ price }) => price.variant,
  reservation_months: ({ price }) => decimal(price.reservationMonths),
  above_mwh: ({ price }) => decimal(price.consumption?.aboveMwh),
  up_to_mwh: ({ price }) => decimal(price.consumption?.upToMwh),
  reference: ({ price }) => price.reference,
  from: ({ price }) => price.from,
  to: ({ price }) => price.to,
  needs_review: ({ price }) => (price.needsReview ? "yes" : null),
  review: ({ price }) => price.review?.action ?? null,
  printed_value: ({ price }) => decimal(price.review?.printed.value),
  caveat: ({ caveat }) => caveat,
  source: ({ price }) => describeSource(price.source),
  quote: ({ price }) => price.source.quote,
};

const rowsOfPrice = (row: Omit<Row, "tariff">): Value[][] =>
  (row.price.tariffs.length > 0 ? row.price.tariffs : [null]).map((tariff) =>
    Object.values(COLUMNS).map((cellOf) => cellOf({ ...row, tariff })),
  );

function* priceRows(records: Iterable<ExportedDecision | ExportedChain>): Generator<Value[]> {
  for (const record of records) {
    if ("members" in record)
      for (const price of record.prices)
        yield* rowsOfPrice({ ...record, decision: price.decision, price, caveat: price.caveat });
    else {
      const { id, entity, activity, validity, figures } = record;
      const caveat =
        figures.read < figures.total ? `${figures.total - figures.read} of the document's figures are unread` : null;
      for (const price of record.prices)
        yield* rowsOfPrice({
          ...entity,
          activity,
          decision: id,
          caveat,
          price: { ...price, from: price.from ?? validity.from, to: price.to ?? validity.to },
        });
    }
  }
}

/** The store as decisions, or as chains with the days of each price. A sheet has one row for each price and tariff. */
export function exportOf(archive: Archive, format: ExportFormat, isConsolidated: boolean, filter: Filter): Chunks {
  const records = isConsolidated ? exportedChains(archive, filter) : exportedDecisions(archive, filter);
  if (format === "json") return jsonOf(isConsolidated ? "chains" : "decisions", records);
  return format === "jsonl"
    ? jsonLinesOf(records)
    : (format === "csv" ? csvOf : xlsxOf)(Object.keys(COLUMNS), priceRows(records));
}
