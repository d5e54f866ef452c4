import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The source runs from `src/` under the tests and from `dist/src/` once built. */
function rootFrom(folder: string): string {
  return existsSync(join(folder, "package.json")) || dirname(folder) === folder ? folder : rootFrom(dirname(folder));
}

export const packagePath = (...parts: string[]): string =>
  join(rootFrom(dirname(fileURLToPath(import.meta.url))), ...parts);

export const packageVersion = (): string =>
  (JSON.parse(readFileSync(packagePath("package.json"), "utf8")) as { version: string }).version;

let built: string | undefined;

/** Differs between any two builds that may read a document differently. */
export function buildId(): string {
  const path = packagePath("dist", "build-id");
  built ??= existsSync(path) ? readFileSync(path, "utf8") : "";
  return built;
}
