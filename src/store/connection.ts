import { existsSync, mkdirSync } from "node:fs";
import { dirname } from "node:path";
import Database from "better-sqlite3";
import { readMigrationFiles } from "drizzle-orm/migrator";
import { messageOf, UrsoError } from "../../schemas/errors.ts";
import { packagePath } from "../package.ts";

/** "URSO" in ASCII, kept in the file's header so that other SQLite files are told apart. */
const APPLICATION_ID = 0x5552534f;
const LOCK_WAIT_MS = 60_000;

const CAUSES: [code: RegExp, cause: string][] = [
  [/^SQLITE_FULL|^ENOSPC|^SQLITE_IOERR_WRITE/, "could not be written: the disk is full, or the file may not grow"],
  [/^SQLITE_READONLY|^EROFS|^EACCES/, "is read-only"],
  [/^SQLITE_NOTADB/, "is not a store"],
  [/^SQLITE_CORRUPT/, "is damaged"],
  [/^SQLITE_BUSY|^SQLITE_LOCKED/, "is locked by another program"],
  [/^SQLITE_CANTOPEN|^ENOTDIR|^EEXIST/, "cannot be opened: check the path and its permissions"],
  [/^SQLITE_IOERR/, "could not be read or written"],
];

/** Runs a step on the store, and words any failure of the file for the user. */
export function guarded<Result>(path: string, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    const code = [error, (error as Error).cause].map((each) => String((each as { code?: string } | undefined)?.code));
    const cause = CAUSES.find(([pattern]) => code.some((each) => pattern.test(each)))?.[1];
    if (!cause || error instanceof UrsoError) throw error;
    throw new UrsoError("store", `${path} ${cause} (${messageOf(error)})`, { cause: error });
  }
}

/** The format is the number of migrations applied. Drizzle's own migrator is not safe for two processes at once. */
function migrate(sqlite: Database.Database, path: string, mayCreate: boolean): void {
  const migrations = readMigrationFiles({ migrationsFolder: packagePath("migrations") });
  const formatOf = (): number => {
    const isEmpty = sqlite.prepare("SELECT 1 FROM sqlite_schema LIMIT 1").get() === undefined;
    if (isEmpty && mayCreate) return 0;
    if (isEmpty) throw new UrsoError("store", `${path} is empty. Fill it with \`urso ingest\`.`);
    if (sqlite.pragma("application_id", { simple: true }) !== APPLICATION_ID)
      throw new UrsoError("store", `${path} is not a store`);
    const format = Number(sqlite.pragma("user_version", { simple: true }));
    if (format > migrations.length) {
      throw new UrsoError(
        "store",
        `${path} has format ${format}, from a newer version; this one reads up to ${migrations.length}. Upgrade urso-tariffs.`,
      );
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

/** The journal stays SQLite's default, so that a store at rest is one file and opens on read-only media. */
export function connect(path: string, mayCreate: boolean): Database.Database {
  if (!mayCreate && !existsSync(path))
    throw new UrsoError("store", `there is no store at ${path}. Make one with \`urso ingest\`.`);
  return guarded(path, () => {
    if (mayCreate) mkdirSync(dirname(path), { recursive: true });
    const sqlite = new Database(path, { timeout: LOCK_WAIT_MS, fileMustExist: !mayCreate });
    try {
      migrate(sqlite, path, mayCreate);
    } catch (error) {
      sqlite.close();
      throw error;
    }
    return sqlite;
  });
}
