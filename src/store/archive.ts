import { gunzipSync } from "node:zlib";
import { and, count, eq, gte, inArray, isNull, lte, ne, or, type SQL, sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/better-sqlite3";
import type { Document } from "../../base/document.ts";
import { UrsoError } from "../../base/errors.ts";
import { fold } from "../../base/fold.ts";
import type { Message } from "../../base/message.ts";
import { message } from "../../base/message.ts";
import type { Correction, Settlement } from "../../schemas/correction.ts";
import type { Decision } from "../../schemas/decision.ts";
import { connect, guarded } from "./connection.ts";
import { Consolidations } from "./consolidations.ts";
import { type DocumentRow, FactTables, headerRowOf, type Orm } from "./facts.ts";
import type { Filter } from "./filter.ts";
import { corrections, documents, findings, originals, relations } from "./tables.ts";

/** One stored document, without its facts. */
export type Listing = Omit<DocumentRow, "key" | "evidence">;

/** A file with all that is stored of it. The blobs are gzipped. */
export interface Entry {
  decision: Decision;
  openFindings: number;
  file: Pick<Listing, "fileName" | "format" | "sha256">;
  original: { bytes: Uint8Array; blocks: Uint8Array; text: string };
}

const listingOf = ({ key: _key, evidence: _evidence, ...listing }: DocumentRow): Listing => listing;

function conditionOf({ ico, activity, on, search }: Filter): SQL | undefined {
  // Each word becomes a quoted phrase, so nothing that a user types is query syntax.
  const words = fold(search ?? "")
    .replace(/(?<=\d) (?=\d{3}\b)/g, "")
    .split(/\s+/)
    .filter((word) => /[a-z\d]/.test(word));
  const query = words.map((word) => `"${word.replace(/[^a-z\d]+/g, " ")}"*`).join(" ");
  return and(
    ico ? eq(documents.ico, ico) : undefined,
    activity ? eq(documents.activity, activity) : undefined,
    on
      ? and(
          lte(sql`coalesce(${documents.from}, ${documents.issuedOn})`, on),
          or(isNull(documents.to), gte(documents.to, on)),
        )
      : undefined,
    query ? sql`${documents.key} IN (SELECT rowid FROM document_text WHERE document_text MATCH ${query})` : undefined,
  );
}

/** The SQLite store. It keeps and finds documents, and knows nothing of what they mean. */
export class Archive {
  readonly path: string;
  private readonly orm: Orm;
  private readonly facts: FactTables;
  readonly consolidations: Consolidations;

  /** `inEnglish` words each finding for those who read the store by SQL. */
  constructor(path: string, create: boolean, inEnglish: (message: Message) => string) {
    this.path = path;
    this.orm = drizzle({ client: connect(path, create) });
    this.consolidations = new Consolidations(this.orm);
    this.facts = new FactTables(this.orm, inEnglish);
  }

  close(): void {
    this.orm.$client.close();
  }

  /** Changes whenever this or any other connection writes. */
  state(): string {
    return guarded(this.path, () =>
      String(
        this.orm.$client
          .prepare("SELECT total_changes() || ' ' || data_version FROM pragma_data_version")
          .pluck()
          .get(),
      ),
    );
  }

  /** Runs the steps on one state of the store. */
  reading<Result>(steps: () => Result): Result {
    return guarded(this.path, () => this.orm.$client.transaction(steps)());
  }

  /** Runs the steps as one transaction, with no other writer. */
  writing<Result>(steps: () => Result): Result {
    return guarded(this.path, () => this.orm.$client.transaction(steps).immediate());
  }

  private row(id: string): DocumentRow | undefined {
    return this.orm.select().from(documents).where(eq(documents.id, id)).get();
  }

  listing(id: string): Listing | undefined {
    const row = this.reading(() => this.row(id));
    return row && listingOf(row);
  }

  listingByHash(sha256: string): Listing | undefined {
    const row = this.reading(() => this.orm.select().from(documents).where(eq(documents.sha256, sha256)).get());
    return row && listingOf(row);
  }

  /** By entity, then by first day. */
  list(filter: Filter = {}, page = { limit: -1, offset: 0 }): Listing[] {
    const query = this.orm
      .select()
      .from(documents)
      .where(conditionOf(filter))
      .orderBy(documents.name, documents.from, documents.id);
    return this.reading(() => (page.limit < 0 ? query : query.limit(page.limit).offset(page.offset)).all()).map(
      listingOf,
    );
  }

  ids(filter: Filter = {}): string[] {
    const query = this.orm
      .select({ id: documents.id })
      .from(documents)
      .where(conditionOf(filter))
      .orderBy(documents.id);
    return this.reading(() => query.all()).map(({ id }) => id);
  }

  count(filter: Filter = {}): number {
    return (
      this.reading(() => this.orm.select({ total: count() }).from(documents).where(conditionOf(filter)).get())?.total ??
      0
    );
  }

  /** The documents that amend, follow, repeal or implement any of these numbers. */
  citing(numbers: string[]): string[] {
    const cites = and(inArray(relations.number, numbers), ne(relations.type, "upstream"));
    return this.reading(() =>
      this.orm
        .selectDistinct({ id: relations.document })
        .from(relations)
        .where(cites)
        .orderBy(relations.document)
        .all(),
    ).map(({ id }) => id);
  }

  /** Each stored amendment, with a number that it amends or follows. */
  amending(): { id: string; number: string }[] {
    const query = this.orm
      .select({ id: relations.document, number: relations.number })
      .from(relations)
      .where(inArray(relations.type, ["amends", "follows"]));
    return this.reading(() => query.all());
  }

  decision(id: string): Decision | undefined {
    return this.reading(() => {
      const row = this.row(id);
      return row && this.facts.read(row);
    });
  }

  private blob(id: string, column: "bytes" | "blocks"): Buffer {
    const query = this.orm
      .select({ blob: originals[column] })
      .from(originals)
      .innerJoin(documents, eq(documents.sha256, originals.sha256));
    const row = this.reading(() => query.where(eq(documents.id, id)).get());
    if (!row) throw new UrsoError("not-found", message("not-in-store", { id, path: this.path }));
    return gunzipSync(row.blob);
  }

  originalBytes(id: string): Buffer {
    return this.blob(id, "bytes");
  }

  /** The document as it was read; the sources of its facts point into this. */
  document(id: string): Document {
    return JSON.parse(this.blob(id, "blocks").toString()) as Document;
  }

  private writeFacts(
    decision: Decision,
    details: Pick<DocumentRow, "openFindings" | "fileName" | "format" | "sha256"> & { key?: number },
  ): number {
    this.orm.delete(documents).where(eq(documents.id, decision.id)).run();
    const { key } = this.orm
      .insert(documents)
      .values({ ...headerRowOf(decision), ...details })
      .returning({ key: documents.key })
      .get();
    this.facts.write(decision);
    return key;
  }

  /** Stores a document, in place of any with its id. */
  put({ decision, openFindings, file, original }: Entry): void {
    this.writing(() => {
      const [bytes, blocks] = [Buffer.from(original.bytes), Buffer.from(original.blocks)];
      this.orm
        .insert(originals)
        .values({ sha256: file.sha256, bytes, blocks })
        .onConflictDoUpdate({ target: originals.sha256, set: { blocks } })
        .run();
      this.remove(decision.id);
      const key = this.writeFacts(decision, { ...file, openFindings });
      const heading = [
        decision.id,
        decision.fileNumber,
        decision.entity.name,
        decision.entity.ico,
        decision.entity.site,
      ].join(" ");
      this.orm.run(sql`INSERT INTO document_text (rowid, heading, body) VALUES (${key}, ${heading}, ${original.text})`);
    });
  }

  /** Drops a document's facts. Its original and its corrections stay. */
  remove(id: string): void {
    this.writing(() => {
      const old = this.orm.delete(documents).where(eq(documents.id, id)).returning({ key: documents.key }).get();
      if (old) this.orm.run(sql`DELETE FROM document_text WHERE rowid = ${old.key}`);
    });
  }

  /** Adds a correction to the history, and stores the facts as they stand after it. */
  putCorrection(correction: Correction, corrected: Decision, openFindings: number): void {
    this.writing(() => {
      this.putFacts(corrected, openFindings);
      this.addCorrection(correction);
    });
  }

  addCorrection(correction: Correction): void {
    this.writing(() => this.orm.insert(corrections).values(correction).run());
  }

  putFacts(corrected: Decision, openFindings: number): void {
    this.writing(() => {
      const old = this.row(corrected.id);
      if (!old) throw new UrsoError("not-found", message("not-in-store", { id: corrected.id, path: this.path }));
      this.writeFacts(corrected, {
        key: old.key,
        fileName: old.fileName,
        format: old.format,
        sha256: old.sha256,
        openFindings,
      });
    });
  }

  private correctionsWhere(condition: SQL | undefined): Correction[] {
    const query = this.orm.select().from(corrections).where(condition).orderBy(corrections.sequence);
    return this.reading(() => query.all()).map(({ sequence: _sequence, ...correction }) => correction as Correction);
  }

  /** Oldest first. */
  corrections(id?: string): Correction[] {
    return this.correctionsWhere(id ? eq(corrections.document, id) : undefined);
  }

  settlements(): Settlement[] {
    return this.correctionsWhere(eq(corrections.list, "sentences")) as Settlement[];
  }

  /** A document's own corrections, and the settlements of sentences wherever they were made. */
  correctionsFor(id: string): Correction[] {
    return this.correctionsWhere(or(eq(corrections.document, id), eq(corrections.list, "sentences")));
  }

  /** The documents that hold an unread or settled sentence of this wording. */
  withWording(wording: string): string[] {
    const query = this.orm
      .selectDistinct({ id: findings.document })
      .from(findings)
      .where(eq(findings.wording, wording));
    return this.reading(() => query.all()).map(({ id }) => id);
  }
}
