import {
  type AnySQLiteColumn,
  blob,
  index,
  integer,
  primaryKey,
  real,
  sqliteTable,
  text,
} from "drizzle-orm/sqlite-core";
import type { Decision } from "../../schemas/decision.ts";

export const json = (name: string) => text(name, { mode: "json" });
const flag = (name: string) => integer(name, { mode: "boolean" }).notNull();

/** Each file as it was given, and as it was read. Both are gzipped. A replaced file stays here. */
export const originals = sqliteTable("originals", {
  sha256: text("sha256").primaryKey(),
  bytes: blob("bytes", { mode: "buffer" }).notNull(),
  blocks: blob("blocks", { mode: "buffer" }).notNull(),
});

/** The parts of a decision's header that have no column. */
export interface Evidence extends Pick<Decision, "headerSources" | "exchangeRate"> {
  entity: Pick<Decision["entity"], "source" | "needsReview" | "review">;
  validity: Pick<Decision["validity"], "source" | "needsReview" | "review">;
}

export const documents = sqliteTable(
  "documents",
  {
    key: integer("key").primaryKey(),
    id: text("id").notNull().unique(),
    kind: text("kind").$type<Decision["kind"]>().notNull(),
    number: text("number"),
    fileNumber: text("file_number"),
    issuedOn: text("issued_on"),
    activity: text("activity").$type<Decision["activity"]>().notNull(),
    name: text("entity_name"),
    ico: text("ico"),
    address: text("address"),
    site: text("site"),
    from: text("valid_from"),
    to: text("valid_to"),
    fromBasis: text("valid_from_basis").$type<Decision["validity"]["fromBasis"]>(),
    toBasis: text("valid_to_basis").$type<Decision["validity"]["toBasis"]>(),
    figuresRead: integer("figures_read").notNull(),
    figuresTotal: integer("figures_total").notNull(),
    sentencesRead: integer("sentences_read"),
    sentencesTotal: integer("sentences_total"),
    openFindings: integer("open_findings").notNull(),
    fileName: text("file_name").notNull(),
    format: text("format").notNull(),
    sha256: text("sha256")
      .notNull()
      .references(() => originals.sha256),
    evidence: json("evidence").$type<Evidence>().notNull(),
    approvedBy: text("approved_by"),
    approvedAt: text("approved_at"),
  },
  (table) => [
    index("documents_ico").on(table.ico),
    index("documents_sha256").on(table.sha256),
    index("documents_name").on(table.name, table.from),
  ],
);

const owned = () => ({
  document: text("document")
    .notNull()
    .references(() => documents.id, { onDelete: "cascade" }),
  position: integer("position").notNull(),
});
const fact = () => ({ source: json("source").notNull(), needsReview: flag("needs_review"), review: json("review") });
const byPosition = ({ document, position }: Record<"document" | "position", AnySQLiteColumn>) => [
  primaryKey({ columns: [document, position] }),
];

const subject = () => ({
  tariffs: json("tariffs").notNull(),
  component: text("component"),
  unit: text("unit"),
  band: text("band"),
  breakers: json("breakers").notNull(),
  variant: text("variant"),
  reservationMonths: integer("reservation_months"),
  consumption: json("consumption"),
  reference: text("reference"),
});

export const relations = sqliteTable(
  "relations",
  {
    ...owned(),
    type: text("type").notNull(),
    number: text("number").notNull(),
    issuedOn: text("issued_on"),
    effectiveOn: text("effective_on"),
    ...fact(),
  },
  (table) => [...byPosition(table), index("relations_number").on(table.number)],
);

export const amendments = sqliteTable(
  "amendments",
  {
    ...owned(),
    action: text("action").notNull(),
    clauses: json("clauses").notNull(),
    tariffs: json("tariffs").notNull(),
    table: integer("table_number"),
    narrowedTo: text("narrowed_to"),
    oldWords: text("old_words"),
    newWords: text("new_words"),
    blocks: json("blocks"),
    ...fact(),
    point: text("point"),
    days: json("days"),
  },
  byPosition,
);

export const tariffs = sqliteTable(
  "tariffs",
  {
    ...owned(),
    code: text("code").notNull(),
    name: text("name"),
    customer: text("customer"),
    voltage: text("voltage"),
    conditions: json("conditions").notNull(),
    ...fact(),
  },
  byPosition,
);

export const prices = sqliteTable(
  "prices",
  {
    ...owned(),
    ...subject(),
    value: text("value").notNull(),
    withVat: text("with_vat"),
    withVatSource: json("with_vat_source"),
    from: text("valid_from"),
    to: text("valid_to"),
    repeats: json("repeats").notNull(),
    ...fact(),
  },
  byPosition,
);

/** `content` holds the fields that differ from one kind of rule to another. */
export const rules = sqliteTable(
  "rules",
  {
    ...owned(),
    kind: text("kind").notNull(),
    content: json("content").notNull(),
    customer: text("customer"),
    tariffs: json("tariffs").notNull(),
    ...fact(),
  },
  byPosition,
);

export const powerFactorBands = sqliteTable(
  "power_factor_bands",
  {
    ...owned(),
    tgFrom: text("tg_from").notNull(),
    tgTo: text("tg_to"),
    cosPhi: text("cos_phi"),
    surchargePercent: text("surcharge_percent").notNull(),
    ...fact(),
  },
  byPosition,
);

export const transformerLosses = sqliteTable(
  "transformer_losses",
  {
    ...owned(),
    ratingKva: real("rating_kva").notNull(),
    core: text("core").notNull(),
    voltagesKv: json("voltages_kv").notNull(),
    kvarh: text("kvarh").notNull(),
    hoursPerDay: integer("hours_per_day").notNull(),
    ...fact(),
  },
  byPosition,
);

export const capacitors = sqliteTable(
  "capacitors",
  {
    ...owned(),
    core: text("core").notNull(),
    minKva: real("min_kva").notNull(),
    maxKva: real("max_kva").notNull(),
    kvar: text("kvar").notNull(),
    formerKvar: text("former_kvar"),
    minAmps: real("min_amps").notNull(),
    maxAmps: real("max_amps").notNull(),
    ...fact(),
  },
  byPosition,
);

export const breakEvens = sqliteTable(
  "break_evens",
  {
    ...owned(),
    tariffs: json("tariffs").notNull(),
    breakers: json("breakers").notNull(),
    kwh: text("kwh").notNull(),
    perAmpere: flag("per_ampere"),
    currency: text("currency"),
    ...fact(),
  },
  byPosition,
);

export const comparisons = sqliteTable(
  "comparisons",
  {
    ...owned(),
    ...subject(),
    voltage: text("voltage"),
    label: text("label").notNull(),
    before: text("value_before").notNull(),
    after: text("value_after").notNull(),
    difference: text("difference"),
    percent: text("percent"),
    beforeYear: integer("before_year"),
    afterYear: integer("after_year"),
    beforeSource: json("before_source").notNull(),
    ...fact(),
  },
  byPosition,
);

/** What extraction reported. The checks of `audit` are worked out when asked for. */
export const findings = sqliteTable(
  "findings",
  {
    ...owned(),
    code: text("code").notNull(),
    severity: text("severity").notNull(),
    message: text("message").notNull(),
    source: json("source"),
    related: json("related").notNull(),
    arithmetic: text("arithmetic"),
    tariffs: json("tariffs").notNull(),
    /** The message and the arithmetic as codes with values. Null where only the English text was kept. */
    unworded: json("unworded"),
    reach: json("reach"),
    sentence: json("sentence"),
    /** The wording of an unread sentence, to find where else it stands. */
    wording: text("wording"),
  },
  (table) => [...byPosition(table), index("findings_wording").on(table.wording)],
);

export const LIST_TABLES = {
  relations,
  amendments,
  tariffs,
  prices,
  rules,
  powerFactorBands,
  transformerLosses,
  capacitors,
  breakEvens,
  comparisons,
  findings,
};
