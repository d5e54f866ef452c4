import { and, asc, count, desc, eq, gte, lte, ne, sql } from "drizzle-orm";

import type { Day, Period } from "../../base/period.ts";
import type { OpenItem } from "../../schemas/queue.ts";
import { buildId } from "../package.ts";
import { type Database, listed } from "./database.ts";
import { openItems, summaries, summaryNames, summaryTerms } from "./derived-tables.ts";
import { packed, unpacked } from "./packed.ts";

export interface WeighedItem {
  item: OpenItem;
  wording: string | null;
  weight: number;
}

/** What questions about the whole store need of one chain. */
export interface Summary {
  members: [string, ...string[]];
  missing: string[];
  /** The other numbers and the wordings that it follows from. */
  others: string[];
  /** `codes` is null where the tariffs are another chain's. */
  runs: { period: Period; codes: string[] | null; content: unknown }[];
  items: WeighedItem[];
}

export class Summaries {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  private drop(names: string[], onlyMembers: boolean): void {
    const role = onlyMembers ? sql`AND role = 'member'` : sql``;
    this.database.orm.run(
      sql`DELETE FROM summaries WHERE key IN (SELECT summary FROM summary_names WHERE name IN ${listed(names)} ${role})`,
    );
  }

  /** Drops the summaries that follow from any of these numbers or wordings. */
  forget(names: string[]): void {
    this.database.writing(() => this.drop(names, false));
  }

  keep({ members, missing, others, runs, items }: Summary): void {
    const [{ orm }, summary] = [this.database, members[0]];
    this.database.writing(() => {
      this.drop(members, true);
      orm.insert(summaries).values({ key: summary, build: buildId() }).run();
      for (const [role, names] of Object.entries({ member: members, missing, other: others }))
        if (names.length > 0)
          orm.run(sql`INSERT INTO summary_names SELECT ${summary}, value, ${role} FROM ${listed(names)}`);
      for (const { period, codes, content } of runs)
        orm
          .insert(summaryTerms)
          .values({ summary, ...period, codes: codes?.join("\n"), content: packed(content) })
          .run();
      for (const each of items)
        orm
          .insert(openItems)
          .values({ summary, document: each.item.decision, ...each })
          .run();
    });
  }

  /** The documents whose chains this build has summed up. */
  members(): Set<string> {
    const query = this.database.orm
      .select({ name: summaryNames.name })
      .from(summaryNames)
      .innerJoin(summaries, eq(summaries.key, summaryNames.summary))
      .where(and(eq(summaryNames.role, "member"), eq(summaries.build, buildId())));
    return new Set(this.database.reading(() => query.all()).map(({ name }) => name));
  }

  private codesOn(day: Day): { row: number; codes: string[] | undefined }[] {
    const query = this.database.orm
      .select({ row: sql<number>`rowid`, codes: summaryTerms.codes })
      .from(summaryTerms)
      .where(and(gte(summaryTerms.to, day), lte(summaryTerms.from, day)));
    return this.database.reading(() => query.all()).map(({ row, codes }) => ({ row, codes: codes?.split("\n") }));
  }

  /** The tariffs in force on a day, once for each chain that has them. */
  tariffsOn(day: Day): string[] {
    return this.codesOn(day).flatMap(({ codes = [] }) => codes.filter(Boolean));
  }

  /** The runs of a day that may have a wanted tariff. */
  runsOn<Content>(day: Day, isWanted: (code: string) => boolean): Content[] {
    return this.database.reading(() => {
      const rows = this.codesOn(day).flatMap(({ row, codes }) => ((codes?.some(isWanted) ?? true) ? String(row) : []));
      const query = this.database.orm
        .select({ content: summaryTerms.content })
        .from(summaryTerms)
        .where(sql`rowid IN ${listed(rows)}`);
      return query.all().map(({ content }) => unpacked<Content>(content));
    });
  }

  /** The run, on a day, of the chain that holds or cites a number. */
  runOf<Content>(number: string, day: Day): Content | undefined {
    const query = this.database.orm
      .select({ content: summaryTerms.content })
      .from(summaryNames)
      .crossJoin(summaryTerms)
      .where(
        and(
          eq(summaryTerms.summary, summaryNames.summary),
          eq(summaryNames.name, number),
          ne(summaryNames.role, "other"),
          gte(summaryTerms.to, day),
          lte(summaryTerms.from, day),
        ),
      );
    const row = this.database.reading(() => query.get());
    return row && unpacked(row.content);
  }

  /** How many items each document has open. */
  openCounts(): Map<string, number> {
    const query = this.database.orm
      .select({ id: openItems.document, total: count() })
      .from(openItems)
      .groupBy(openItems.document);
    return new Map(this.database.reading(() => query.all()).map(({ id, total }) => [id, total]));
  }

  /** The weightiest first. A wording stands once, where it weighs most, with the weight of all its places. */
  queue({ limit, offset }: { limit: number; offset: number }): { total: number; items: OpenItem[] } {
    const group = sql`coalesce(${openItems.wording}, rowid)`;
    // Beside a lone `max`, SQLite takes the other columns from the row that has it.
    const query = this.database.orm
      .select({ item: openItems.item, documents: sql<number>`count(DISTINCT document)`, most: sql`max(weight)` })
      .from(openItems)
      .groupBy(group)
      .orderBy(desc(sql`sum(weight)`), asc(openItems.document), sql`rowid`);
    return this.database.reading(() => ({
      total:
        this.database.orm
          .select({ total: sql<number>`count(DISTINCT ${group})` })
          .from(openItems)
          .get()?.total ?? 0,
      items: query
        .limit(limit)
        .offset(offset)
        .all()
        .map(({ item, documents }) => ({ ...(item as OpenItem), documents })),
    }));
  }
}
