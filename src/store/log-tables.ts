import { blob, index, integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { DocumentEvent } from "../../schemas/correction.ts";
import { json } from "./tables.ts";

// People's work, and what it takes to undo it.

/** Append-only, and not tied to the document's row, so that it outlives extraction and replacement. */
export const corrections = sqliteTable(
  "corrections",
  {
    sequence: integer("sequence").primaryKey({ autoIncrement: true }),
    document: text("document").notNull(),
    action: text("action").notNull(),
    list: text("list").notNull(),
    place: text("place").notNull(),
    quote: text("quote").notNull(),
    fields: json("fields").notNull(),
    reason: text("reason").notNull(),
    by: text("corrected_by"),
    at: text("corrected_at").notNull(),
    inAmendedText: integer("in_amended_text", { mode: "boolean" }),
  },
  (table) => [index("corrections_document").on(table.document)],
);

/** Append-only too. */
export const events = sqliteTable(
  "events",
  {
    sequence: integer("sequence").primaryKey({ autoIncrement: true }),
    document: text("document").notNull(),
    action: text("action").$type<DocumentEvent["action"]>().notNull(),
    reason: text("reason"),
    by: text("done_by"),
    at: text("done_at").notNull(),
  },
  (table) => [index("events_document").on(table.document)],
);

/** A corrected document's facts as they were extracted, gzipped. An undo starts from them. */
export const extractions = sqliteTable("extractions", {
  document: text("document").primaryKey(),
  facts: blob("facts", { mode: "buffer" }).notNull(),
});

/** Removed documents as they stood, gzipped. */
export const withdrawals = sqliteTable("withdrawals", {
  sequence: integer("sequence").primaryKey({ autoIncrement: true }),
  document: text("document").notNull(),
  sha256: text("sha256").notNull(),
  content: blob("content", { mode: "buffer" }).notNull(),
});
