import { eq, or, type SQL } from "drizzle-orm";
import type { Correction, DocumentEvent } from "../../schemas/correction.ts";
import type { Database } from "./database.ts";
import { corrections, events } from "./log-tables.ts";

/** Who did what, when and why. Entries are only ever added, and are given oldest first. */
export class Log {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  addCorrection(correction: Correction): void {
    this.database.writing(() => this.database.orm.insert(corrections).values(correction).run());
  }

  addEvent(event: Pick<DocumentEvent, "document" | "action"> & Partial<DocumentEvent>): DocumentEvent {
    const { document, action, reason = null, by = null, at = new Date().toISOString() } = event;
    const whole = { document, action, reason, by, at };
    this.database.writing(() => this.database.orm.insert(events).values(whole).run());
    return whole;
  }

  private correctionsWhere(condition: SQL | undefined): Correction[] {
    const query = this.database.orm.select().from(corrections).where(condition).orderBy(corrections.sequence);
    return this.database
      .reading(() => query.all())
      .map(
        ({ sequence: _sequence, inAmendedText, ...correction }) =>
          ({ ...correction, ...(inAmendedText && { inAmendedText }) }) as Correction,
      );
  }

  corrections(id?: string): Correction[] {
    return this.correctionsWhere(id ? eq(corrections.document, id) : undefined);
  }

  onSentences(): Correction[] {
    return this.correctionsWhere(eq(corrections.list, "sentences"));
  }

  /** A document's own corrections, and those of sentences wherever they were made. */
  correctionsFor(id: string): Correction[] {
    return this.correctionsWhere(or(eq(corrections.document, id), eq(corrections.list, "sentences")));
  }

  events(id?: string): DocumentEvent[] {
    const query = this.database.orm
      .select()
      .from(events)
      .where(id ? eq(events.document, id) : undefined)
      .orderBy(events.sequence);
    return this.database.reading(() => query.all()).map(({ sequence: _sequence, ...event }) => event);
  }

  /** A document whose number is corrected takes its entries along. */
  move(from: string, to: string): void {
    this.database.writing(() => {
      for (const table of [corrections, events])
        this.database.orm.update(table).set({ document: to }).where(eq(table.document, from)).run();
    });
  }
}
