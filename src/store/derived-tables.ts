import { blob, index, real, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { json } from "./tables.ts";

// What is worked out from the documents ahead of need. Any consolidation or summary may be deleted.

/** What is in force after some amendments, worked out at ingest so that a bill need not. */
export const consolidations = sqliteTable(
  "consolidations",
  {
    /** Names all that the facts were worked out from, the program included. */
    key: text("key").primaryKey(),
    base: text("base").notNull(),
    facts: blob("facts", { mode: "buffer" }).notNull(),
  },
  (table) => [index("consolidations_base").on(table.base)],
);

/** One for each chain, named after its first member. */
export const summaries = sqliteTable("summaries", {
  key: text("key").primaryKey(),
  build: text("build").notNull(),
});

const ofSummary = () =>
  text("summary")
    .notNull()
    .references(() => summaries.key, { onDelete: "cascade" });

/** The numbers and wordings that a summary follows from. It is dropped when any of them changes. */
export const summaryNames = sqliteTable(
  "summary_names",
  {
    summary: ofSummary(),
    name: text("name").notNull(),
    role: text("role").$type<"member" | "missing" | "other">().notNull(),
  },
  (table) => [index("summary_names_name").on(table.name), index("summary_names_summary").on(table.summary)],
);

export const summaryTerms = sqliteTable(
  "summary_terms",
  {
    summary: ofSummary(),
    from: text("valid_from").notNull(),
    to: text("valid_to").notNull(),
    /** Its tariffs, one to a line. Null where it adopts another's. */
    codes: text("codes"),
    content: blob("content", { mode: "buffer" }).notNull(),
  },
  (table) => [
    index("summary_terms_days").on(table.to, table.from, table.codes),
    index("summary_terms_summary").on(table.summary),
  ],
);

export const openItems = sqliteTable(
  "open_items",
  {
    summary: ofSummary(),
    document: text("document").notNull(),
    wording: text("wording"),
    weight: real("weight").notNull(),
    item: json("item").notNull(),
  },
  (table) => [index("open_items_summary").on(table.summary), index("open_items_document").on(table.document)],
);
