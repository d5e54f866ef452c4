import { type SQL, sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/better-sqlite3";
import { connect, guarded } from "./connection.ts";
import type { Orm } from "./facts.ts";

/** A list of any length, for `IN`. */
export const listed = (values: string[]): SQL => sql`(SELECT value FROM json_each(${JSON.stringify(values)}))`;

/** An open SQLite file, and its transactions. They may be nested. */
export class Database {
  readonly path: string;
  readonly orm: Orm;

  constructor(path: string, create: boolean) {
    this.path = path;
    this.orm = drizzle({ client: connect(path, create) });
  }

  close(): void {
    this.orm.$client.close();
  }

  /** Changes whenever this or any other connection writes. */
  state(): string {
    const query = "SELECT total_changes() || ' ' || data_version FROM pragma_data_version";
    return guarded(this.path, () => String(this.orm.$client.prepare(query).pluck().get()));
  }

  /** Runs the steps on one state of the store. */
  reading<Result>(steps: () => Result): Result {
    const { $client: client } = this.orm;
    return guarded(this.path, client.inTransaction ? steps : client.transaction(steps));
  }

  /** Runs the steps as one transaction, with no other writer. */
  writing<Result>(steps: () => Result): Result {
    return guarded(this.path, () => this.orm.$client.transaction(steps).immediate());
  }

  /** Runs the steps, and then takes back all that they wrote. */
  rehearsing<Result>(steps: () => Result): Result {
    const { $client: client } = this.orm;
    return guarded(this.path, () => {
      client.exec("BEGIN IMMEDIATE");
      try {
        return steps();
      } finally {
        if (client.inTransaction) client.exec("ROLLBACK");
      }
    });
  }
}
