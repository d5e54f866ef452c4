import type { ExportFormat } from "../../base/kinds.ts";
import { SCHEMA_VERSION } from "../../base/kinds.ts";
import { mapped } from "../../base/mapped.ts";
import type { Message } from "../../base/message.ts";
import { message } from "../../base/message.ts";
import type { Approval } from "../../schemas/correction.ts";
import type { ExportedChain, ExportedDecision, ExportedPrice } from "../../schemas/export.ts";
import type { Archive } from "../store/archive.ts";
import type { Filter } from "../store/filter.ts";
import type { Chunks, Writer } from "./output.ts";
import { exportedChains, exportedDecisions } from "./records.ts";
import { csvOf, type Value, xlsxOf } from "./write-table.ts";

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
  caveat: Message | null;
  approval: Approval | null;
}

const decimal = (digits: unknown): Value => ({
  decimal: digits === null || digits === undefined ? null : String(digits),
});

const COLUMNS = {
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
  breakers: ({ price }) => message("breakers", { bands: price.breakers }),
  variant: ({ price }) => price.variant,
  reservation_months: ({ price }) => decimal(price.reservationMonths),
  above_mwh: ({ price }) => decimal(price.consumption?.aboveMwh),
  up_to_mwh: ({ price }) => decimal(price.consumption?.upToMwh),
  reference: ({ price }) => price.reference,
  from: ({ price }) => price.from,
  to: ({ price }) => price.to,
  needs_review: ({ price }) => (price.needsReview ? message("yes") : null),
  review: ({ price }) => price.review?.action ?? null,
  printed_value: ({ price }) => decimal(price.review?.printed.value),
  caveat: ({ caveat }) => caveat,
  source: ({ price }) => message("place", { source: price.source }),
  quote: ({ price }) => price.source.quote,
  approved_by: ({ approval }) => approval?.by ?? null,
  approved_at: ({ approval }) => approval?.at ?? null,
} satisfies Record<string, (row: Row) => Value | Message>;
export type PriceColumn = keyof typeof COLUMNS;

const rowsOfPrice = (row: Omit<Row, "tariff">): (Value | Message)[][] =>
  (row.price.tariffs.length > 0 ? row.price.tariffs : [null]).map((tariff) =>
    Object.values(COLUMNS).map((cellOf) => cellOf({ ...row, tariff })),
  );

function* priceRows(records: Iterable<ExportedDecision | ExportedChain>): Generator<(Value | Message)[]> {
  for (const record of records) {
    if ("members" in record)
      for (const price of record.prices)
        yield* rowsOfPrice({
          ...record,
          decision: price.decision,
          price,
          caveat: price.caveat,
          approval: record.approvals[price.decision] ?? null,
        });
    else {
      const { id, entity, activity, validity, figures, approval } = record;
      const caveat =
        figures.read < figures.total ? message("figures-unread", { unread: figures.total - figures.read }) : null;
      for (const price of record.prices)
        yield* rowsOfPrice({
          ...entity,
          activity,
          decision: id,
          caveat,
          approval,
          price: { ...price, from: price.from ?? validity.from, to: price.to ?? validity.to },
        });
    }
  }
}

function sheetOf(rows: Iterable<(Value | Message)[]>, format: "csv" | "xlsx", writer: Writer<PriceColumn>): Chunks {
  const header = (Object.keys(COLUMNS) as PriceColumn[]).map(writer.heading);
  return (format === "csv" ? csvOf : xlsxOf)(header, mapped(rows, writer.worded));
}

/** The store as decisions, or as chains with the days of each price. A sheet has one row for each price and tariff. */
export function exportOf(
  archive: Archive,
  format: ExportFormat,
  isConsolidated: boolean,
  filter: Filter,
  writer: Writer<PriceColumn>,
): Chunks {
  const records: Iterable<ExportedDecision | ExportedChain> = isConsolidated
    ? exportedChains(archive, filter)
    : exportedDecisions(archive, filter);
  if (format === "json") return jsonOf(isConsolidated ? "chains" : "decisions", mapped(records, writer.worded));
  if (format === "jsonl") return jsonLinesOf(mapped(records, writer.worded));
  return sheetOf(priceRows(records), format, writer);
}

/** Prices of many chains, each with its own entity, as a sheet. */
export function priceSheet(
  prices: Iterable<Omit<Row, "tariff">>,
  format: "csv" | "xlsx",
  writer: Writer<PriceColumn>,
): Chunks {
  return sheetOf([...prices].flatMap(rowsOfPrice), format, writer);
}
