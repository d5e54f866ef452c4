import { and, desc, eq } from "drizzle-orm";
import type { Approval } from "../../schemas/correction.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { Entry } from "./archive.ts";
import type { Database } from "./database.ts";
import { withdrawals } from "./log-tables.ts";
import { packed, unpacked } from "./packed.ts";

/** All that it takes to bring a removed document back. Its original stays among the others. */
export interface Withdrawn extends Pick<Entry, "decision" | "openFindings" | "file"> {
  extracted: Decision | undefined;
  approval: Approval | null;
  /** How many corrections bore on it. */
  corrections: number;
}

export class Withdrawals {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  add(withdrawn: Withdrawn): void {
    const row = { document: withdrawn.decision.id, sha256: withdrawn.file.sha256, content: packed(withdrawn) };
    this.database.writing(() => this.database.orm.insert(withdrawals).values(row).run());
  }

  /** The last that was removed under an id. */
  last(id: string): Withdrawn | undefined {
    const query = this.database.orm
      .select()
      .from(withdrawals)
      .where(eq(withdrawals.document, id))
      .orderBy(desc(withdrawals.sequence));
    const row = this.database.reading(() => query.get());
    return row && unpacked(row.content);
  }

  ids(): string[] {
    const query = this.database.orm
      .selectDistinct({ id: withdrawals.document })
      .from(withdrawals)
      .orderBy(withdrawals.document);
    return this.database.reading(() => query.all()).map(({ id }) => id);
  }

  /** For a file that is stored again. */
  drop(id: string, sha256: string): void {
    this.database.writing(() =>
      this.database.orm
        .delete(withdrawals)
        .where(and(eq(withdrawals.document, id), eq(withdrawals.sha256, sha256)))
        .run(),
    );
  }
}
