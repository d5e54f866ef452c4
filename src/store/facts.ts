import type Database from "better-sqlite3";
import { eq, getTableColumns, sql } from "drizzle-orm";
import type { BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
import type { Message, Worded } from "../../base/message.ts";
import { verbatim } from "../../base/message.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { Finding } from "../../schemas/finding.ts";
import { type documents, LIST_TABLES } from "./tables.ts";

type List = keyof typeof LIST_TABLES;
type Row = Record<string, unknown>;
export type DocumentRow = typeof documents.$inferSelect;
export type Orm = BetterSQLite3Database & { $client: Database.Database };

const LISTS = Object.keys(LIST_TABLES) as List[];

export function headerRowOf(
  decision: Decision,
): Omit<DocumentRow, "key" | "fileName" | "format" | "sha256" | "openFindings" | "approvedBy" | "approvedAt"> {
  const { id, kind, number, fileNumber, issuedOn, activity, headerSources, exchangeRate, figures } = decision;
  const { name, ico, address, site, ...entity } = decision.entity;
  const { from, to, fromBasis, toBasis, ...validity } = decision.validity;
  return {
    ...{ id, kind, number, fileNumber, issuedOn, activity, name, ico, address, site, from, to, fromBasis, toBasis },
    figuresRead: figures.read,
    figuresTotal: figures.total,
    sentencesRead: decision.sentences?.read ?? null,
    sentencesTotal: decision.sentences?.total ?? null,
    evidence: { headerSources, exchangeRate, entity, validity },
  };
}

function rowOf(list: List, fact: Row, inEnglish: (message: Message) => string): Row {
  if (list === "findings") {
    const { message, arithmetic, sentence } = fact as Pick<Finding, "message" | "arithmetic" | "sentence">;
    return {
      ...fact,
      message: inEnglish(message),
      arithmetic: arithmetic && inEnglish(arithmetic),
      unworded: { message, arithmetic },
      wording: sentence?.wording,
    };
  }
  if (list !== "rules") return fact;
  const { kind, customer, tariffs, source, needsReview, review, ...content } = fact;
  return { kind, content, customer, tariffs, source, needsReview, review };
}

function findingOf({ unworded, reach, sentence, wording: _wording, ...row }: Row): Row {
  const { message, arithmetic } = row as Worded<Pick<Finding, "message" | "arithmetic">>;
  return {
    ...row,
    ...(unworded ?? { message: verbatim(message), arithmetic: arithmetic && verbatim(arithmetic) }),
    ...(reach ? { reach } : {}),
    ...(sentence ? { sentence } : {}),
  };
}

function factOf({ document: _document, position: _position, review, ...row }: Row): Row {
  if ("unworded" in row) return findingOf(row);
  if ("oldWords" in row) {
    const { point, days, ...amendment } = row;
    return { ...amendment, ...(point ? { point } : {}), ...(days ? { days } : {}), ...(review ? { review } : {}) };
  }
  const { kind, content, ...rest } = row;
  return { ...(content ? { kind, ...content, ...rest } : row), ...(review ? { review } : {}) };
}

/** Reads and writes the lists of facts. Their tables' columns are named after the schemas' fields. */
export class FactTables {
  private readonly orm: Orm;
  private readonly inEnglish: (message: Message) => string;
  private readonly inserts = new Map<List, (row: Row) => void>();
  private readonly selects = new Map<List, (document: string) => Row[]>();

  constructor(orm: Orm, inEnglish: (message: Message) => string) {
    this.inEnglish = inEnglish;
    this.orm = orm;
  }

  /** Drizzle builds the SQL once; a query built for each row would cost more than the extraction. */
  private insertInto(list: List): (row: Row) => void {
    const columns = Object.entries(getTableColumns(LIST_TABLES[list]));
    const values = Object.fromEntries(columns.map(([name]) => [name, sql`?`]));
    const statement = this.orm.$client.prepare(
      this.orm
        .insert(LIST_TABLES[list])
        .values(values as never)
        .toSQL().sql,
    );
    return (row) =>
      void statement.run(
        columns.map(([name, column]) => ((row[name] ?? null) === null ? null : column.mapToDriverValue(row[name]))),
      );
  }

  private selectFrom(list: List): (document: string) => Row[] {
    const table = LIST_TABLES[list];
    const query = this.orm
      .select()
      .from(table)
      .where(eq(table.document, sql.placeholder("document")))
      .orderBy(table.position)
      .prepare();
    return (document) => query.all({ document });
  }

  write(decision: Decision): void {
    for (const list of LISTS) {
      const insert = this.inserts.get(list) ?? this.insertInto(list);
      this.inserts.set(list, insert);
      decision[list].forEach(
        (fact, position) =>
          void insert({ ...rowOf(list, fact as Row, this.inEnglish), document: decision.id, position }),
      );
    }
  }

  read(row: DocumentRow): Decision {
    const {
      id,
      kind,
      number,
      fileNumber,
      issuedOn,
      activity,
      name,
      ico,
      address,
      site,
      from,
      to,
      fromBasis,
      toBasis,
      evidence,
    } = row;
    const entries = LISTS.map((list) => {
      const select = this.selects.get(list) ?? this.selectFrom(list);
      this.selects.set(list, select);
      return [list, select(id).map(factOf)];
    });
    const { findings, ...lists } = Object.fromEntries(entries) as Pick<Decision, List>;
    return {
      ...{ id, kind, number, fileNumber, issuedOn, headerSources: evidence.headerSources, activity },
      entity: { name, ico, address, site, ...evidence.entity },
      validity: { from, to, fromBasis, toBasis, ...evidence.validity },
      ...lists,
      exchangeRate: evidence.exchangeRate,
      figures: { read: row.figuresRead, total: row.figuresTotal },
      sentences: row.sentencesTotal === null ? null : { read: row.sentencesRead ?? 0, total: row.sentencesTotal },
      findings,
    };
  }
}
