import { existsSync, mkdirSync } from "node:fs";
import { dirname } from "node:path";
import Database from "better-sqlite3";
import { readMigrationFiles } from "drizzle-orm/migrator";
import { messageOf, UrsoError } from "../../base/errors.ts";
import type { PlainCode } from "../../base/message.ts";
import { message } from "../../base/message.ts";
import { packagePath } from "../package.ts";

/** "URSO" in ASCII, kept in the file's header so that other SQLite files are told apart. */
const APPLICATION_ID = 0x5552534f;
const LOCK_WAIT_MS = 60_000;

const CAUSES: [code: RegExp, cause: PlainCode][] = [
  [/^SQLITE_FULL|^ENOSPC|^SQLITE_IOERR_WRITE/, "store-full"],
  [/^SQLITE_READONLY|^EROFS|^EACCES/, "store-read-only"],
  [/^SQLITE_NOTADB/, "not-a-store"],
  [/^SQLITE_CORRUPT/, "store-damaged"],
  [/^SQLITE_BUSY|^SQLITE_LOCKED/, "store-locked"],
  [/^SQLITE_CANTOPEN|^ENOTDIR|^EEXIST/, "store-closed"],
  [/^SQLITE_IOERR/, "store-failed"],
];

/** Runs a step on the store, and words any failure of the file for the user. */
export function guarded<Result>(path: string, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    const code = [error, (error as Error).cause].map((each) => String((each as { code?: string } | undefined)?.code));
    const cause = CAUSES.find(([pattern]) => code.some((each) => pattern.test(each)))?.[1];
    if (!cause || error instanceof UrsoError) throw error;
    throw new UrsoError("store", message("store-fault", { path, fault: message(cause), detail: messageOf(error) }), {
      cause: error,
    });
  }
}

/** The format is the number of migrations applied. Drizzle's own migrator is not safe for two processes at once. */
function migrate(sqlite: Database.Database, path: string, mayCreate: boolean): void {
  const migrations = readMigrationFiles({ migrationsFolder: packagePath("migrations") });
  const formatOf = (): number => {
    const isEmpty = sqlite.prepare("SELECT 1 FROM sqlite_schema LIMIT 1").get() === undefined;
    if (isEmpty && mayCreate) return 0;
    if (isEmpty) throw new UrsoError("store", message("store-empty", { path }));
    if (sqlite.pragma("application_id", { simple: true }) !== APPLICATION_ID)
      throw new UrsoError("store", message("store-fault", { path, fault: message("not-a-store"), detail: null }));
    const format = Number(sqlite.pragma("user_version", { simple: true }));
    if (format > migrations.length) {
      throw new UrsoError("store", message("store-too-new", { path, format, newest: migrations.length }));
    }
    return format;
  };
  if (sqlite.transaction(formatOf)() === migrations.length) return;
  sqlite
    .transaction(() => {
      for (const statement of migrations.slice(formatOf()).flatMap(({ sql }) => sql)) sqlite.exec(statement);
      sqlite.pragma(`application_id = ${APPLICATION_ID}`);
      sqlite.pragma(`user_version = ${migrations.length}`);
    })
    .immediate();
}

/** A store of an older format that cannot be written is read from a copy in memory, which refuses writing as it would. */
function migratedCopy(sqlite: Database.Database, path: string): Database.Database {
  // Two bytes of the header say which SQLite may write the file. The copy is ours to write.
  const copy = new Database(sqlite.serialize().fill(1, 18, 20));
  migrate(copy, path, false);
  copy.pragma("query_only = true");
  return copy;
}

/** The journal stays SQLite's default, so that a store at rest is one file and opens on read-only media. */
export function connect(path: string, mayCreate: boolean): Database.Database {
  if (!mayCreate && !existsSync(path)) throw new UrsoError("store", message("no-store", { path }));
  return guarded(path, () => {
    if (mayCreate) mkdirSync(dirname(path), { recursive: true });
    const sqlite = new Database(path, { timeout: LOCK_WAIT_MS, fileMustExist: !mayCreate });
    try {
      migrate(sqlite, path, mayCreate);
      return sqlite;
    } catch (error) {
      try {
        if (String((error as { code?: string }).code).startsWith("SQLITE_READONLY")) return migratedCopy(sqlite, path);
        throw error;
      } finally {
        sqlite.close();
      }
    }
  });
}
