import { gunzipSync } from "node:zlib";
import { and, count, eq, inArray, ne, sql } from "drizzle-orm";
import { type Document, textOf } from "../../base/document.ts";
import { UrsoError } from "../../base/errors.ts";
import type { Message } from "../../base/message.ts";
import { message } from "../../base/message.ts";
import type { Relation } from "../../schemas/amendment.ts";
import type { Approval, Correction } from "../../schemas/correction.ts";
import type { Decision } from "../../schemas/decision.ts";
import { Consolidations } from "./consolidations.ts";
import { Database } from "./database.ts";
import { type DocumentRow, FactTables, headerRowOf } from "./facts.ts";
import { conditionOf, type Filter } from "./filter.ts";
import { Log } from "./log.ts";
import { extractions } from "./log-tables.ts";
import { packed, unpacked } from "./packed.ts";
import { sameFacts } from "./same-facts.ts";
import { Summaries } from "./summaries.ts";
import { documents, findings, originals, relations } from "./tables.ts";
import { Withdrawals } from "./withdrawals.ts";

/** One stored document, without its facts. */
export type Listing = Omit<DocumentRow, "key" | "evidence" | "approvedBy" | "approvedAt"> & {
  approval: Approval | null;
};

/** A file with all that is stored of it. The blobs are gzipped. */
export interface Entry {
  decision: Decision;
  openFindings: number;
  file: Pick<Listing, "fileName" | "format" | "sha256">;
  original: { bytes: Uint8Array; blocks: Uint8Array; text: string };
}

export interface Citation extends Pick<Relation, "type" | "number" | "issuedOn"> {
  citedBy: string;
  entity: string | null;
}

const listingOf = ({
  key: _key,
  evidence: _evidence,
  approvedBy: by,
  approvedAt: at,
  ...listing
}: DocumentRow): Listing => ({
  ...listing,
  approval: by === null || at === null ? null : { by, at },
});

const headingOf = ({ id, fileNumber, name, ico, site }: ReturnType<typeof headerRowOf>): string =>
  [id, fileNumber, name, ico, site].join(" ");

/** The SQLite store. It keeps and finds documents, and knows nothing of what they mean. */
export class Archive extends Database {
  private readonly facts: FactTables;
  readonly consolidations = new Consolidations(this.orm);
  readonly log = new Log(this);
  readonly summaries = new Summaries(this);
  readonly withdrawals = new Withdrawals(this);

  /** `inEnglish` words each finding for those who read the store by SQL. */
  constructor(path: string, create: boolean, inEnglish: (message: Message) => string) {
    super(path, create);
    this.facts = new FactTables(this.orm, inEnglish);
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

  /** Each citation of a number that is not stored. */
  citationsOfMissing(): Citation[] {
    const { type, number, issuedOn } = relations;
    const query = this.orm
      .select({ type, number, issuedOn, citedBy: documents.id, entity: documents.name })
      .from(relations)
      .innerJoin(documents, eq(documents.id, relations.document))
      .where(sql`${number} NOT IN (SELECT id FROM documents)`)
      .orderBy(documents.id);
    return this.reading(() => query.all()) as Citation[];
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
    return row.blob;
  }

  originalBytes(id: string): Buffer {
    return gunzipSync(this.blob(id, "bytes"));
  }

  /** The document as it was read; the sources of its facts point into this. */
  document(id: string): Document {
    return unpacked(this.blob(id, "blocks"));
  }

  /** A change of one document bears on its entity's chains, and on those that it cites. */
  private forgetSummaries({ id, entity: { ico }, relations: cited }: Decision): void {
    const own = cited.flatMap(({ type, number }) => (type === "upstream" ? [] : number));
    this.summaries.forget([id, ...own, ...(ico ? this.ids({ ico }) : [])]);
  }

  /** Writes a document's facts in place of its old ones. Its approval lasts only while they stay the same. */
  private writeFacts(decision: Decision, details: Entry["file"] & { openFindings: number }, text?: string): void {
    const [old, header] = [this.row(decision.id), headerRowOf(decision)];
    const before = old && this.facts.read(old);
    this.orm.delete(documents).where(eq(documents.id, decision.id)).run();
    const { key } = this.orm
      .insert(documents)
      .values({ ...old, ...header, ...details })
      .returning({ key: documents.key })
      .get();
    this.facts.write(decision);
    for (const each of before ? [before, decision] : [decision]) this.forgetSummaries(each);
    if (old?.approvedAt && before && !sameFacts(before, decision)) this.lapse(decision.id);
    if (text === undefined && old && headingOf(old) === headingOf(header)) return;
    if (old) this.orm.run(sql`DELETE FROM document_text WHERE rowid = ${key}`);
    const body = text ?? textOf(this.document(decision.id));
    this.orm.run(sql`INSERT INTO document_text (rowid, heading, body) VALUES (${key}, ${headingOf(header)}, ${body})`);
  }

  /** Stores a document, in place of any with its id. The original may be left out where the store has it. */
  put({ decision, openFindings, file, original }: Omit<Entry, "original"> & Partial<Entry>): void {
    this.writing(() => {
      if (original) {
        const [bytes, blocks] = [Buffer.from(original.bytes), Buffer.from(original.blocks)];
        this.orm
          .insert(originals)
          .values({ sha256: file.sha256, bytes, blocks })
          .onConflictDoUpdate({ target: originals.sha256, set: { blocks } })
          .run();
      }
      this.writeFacts(decision, { ...file, openFindings }, original?.text);
    });
  }

  /** Drops a document's facts. Its original and its log stay. */
  remove(id: string): void {
    this.writing(() => {
      const old = this.row(id);
      if (!old) return;
      this.forgetSummaries(this.facts.read(old));
      this.orm.delete(documents).where(eq(documents.id, id)).run();
      this.orm.run(sql`DELETE FROM document_text WHERE rowid = ${old.key}`);
      this.setExtraction(id, undefined);
    });
  }

  approvalsOf(members: { id: string }[]): Record<string, Approval | null> {
    return Object.fromEntries(members.map(({ id }) => [id, this.listing(id)?.approval ?? null]));
  }

  setApproval(id: string, approval: Approval | null): void {
    this.writing(() => {
      this.orm
        .update(documents)
        .set({ approvedBy: approval?.by ?? null, approvedAt: approval?.at ?? null })
        .where(eq(documents.id, id))
        .run();
      this.summaries.forget([id]);
    });
  }

  /** Ends a document's approval, if it has one, because its facts have changed. */
  lapse(id: string): void {
    this.writing(() => {
      if (this.row(id)?.approvedAt) this.log.addEvent({ document: id, action: "lapse" });
      this.setApproval(id, null);
    });
  }

  /** A corrected document's facts as they were extracted. Format 1 did not keep them. */
  extraction(id: string): Decision | undefined {
    const row = this.reading(() => this.orm.select().from(extractions).where(eq(extractions.document, id)).get());
    return row && unpacked(row.facts);
  }

  setExtraction(id: string, extracted: Decision | undefined): void {
    this.writing(() => {
      this.orm.delete(extractions).where(eq(extractions.document, id)).run();
      if (extracted)
        this.orm
          .insert(extractions)
          .values({ document: id, facts: packed(extracted) })
          .run();
    });
  }

  correctionsFor(id: string): Correction[] {
    return this.log.correctionsFor(id);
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
