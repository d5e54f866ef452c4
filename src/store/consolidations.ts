import { and, eq, notInArray } from "drizzle-orm";
import { consolidations } from "./derived-tables.ts";
import type { Orm } from "./facts.ts";
import { packed, unpacked } from "./packed.ts";

/** The kept results of consolidating. What they mean is the timeline's business. */
export class Consolidations {
  private readonly orm: Orm;

  constructor(orm: Orm) {
    this.orm = orm;
  }

  get(key: string): unknown {
    const row = this.orm.select().from(consolidations).where(eq(consolidations.key, key)).get();
    return row && unpacked(row.facts);
  }

  /** Makes these the only ones kept for a base. */
  keep(base: string, results: Map<string, unknown>): void {
    this.orm
      .delete(consolidations)
      .where(and(eq(consolidations.base, base), notInArray(consolidations.key, [...results.keys()])))
      .run();
    for (const [key, result] of results)
      this.orm
        .insert(consolidations)
        .values({ key, base, facts: packed(result) })
        .onConflictDoNothing()
        .run();
  }
}
