// Holds every import against the floors of docs/architecture.md. `npm run lint` runs it.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { fileURLToPath } from "node:url";

/** From the ground up. A room imports only from itself and from lower floors. */
const FLOORS = [
  ["base"],
  ["schemas"],
  ["extractors", "src/package.ts"],
  ["src/read", "src/rating", "src/law"],
  ["src/store", "src/meter", "src/amend", "src/checks", "src/corrections"],
  ["src/timeline"],
  ["src/ingest", "src/review", "src/billing", "src/audit", "src/diff", "src/export", "src/market"],
  ["src/words"],
  ["src/library"],
  ["src/index.ts", "src/web"],
  ["src/cli"],
];
const SHELLS = ["src/cli", "src/web"];
const OPEN_TO_SHELLS = ["base", "schemas", "src/package.ts", "src/words", "src/library", "src/web"];
/** These touch no file, clock or process. */
const PURE = ["base", "schemas", "extractors", "src/rating", "src/law", "src/amend", "src/words"];

const IMPORTED = /(?:from |import\(|import |declare module )"([^"]+)"/g;
const FLAG = /(?<![\w-])--[a-z]{2}/;

const roomOf = (file) => file.split("/", file.startsWith("src/") ? 2 : 1).join("/");
const floorOf = (room) => FLOORS.findIndex((rooms) => rooms.includes(room));

function faultOfImport(file, specifier) {
  const from = roomOf(file);
  if (!specifier.startsWith(".")) return specifier.startsWith("node:") && PURE.includes(from) && `${from} is pure`;
  const to = roomOf(posix.join(posix.dirname(file), specifier));
  if (to === from) return false;
  if (floorOf(to) < 0 || floorOf(to) >= floorOf(from)) return `${to} is not below ${from}`;
  return SHELLS.includes(from) && !OPEN_TO_SHELLS.includes(to) && "a shell goes through the library";
}

export function faultsOf(file, source) {
  const floor = floorOf(roomOf(file));
  if (floor < 0) return [`${file}: ${roomOf(file)} is on no floor`];
  const faults = [...source.matchAll(IMPORTED)].flatMap(([, specifier]) => {
    const fault = faultOfImport(file, specifier);
    return fault ? `${file} imports ${specifier}, but ${fault}` : [];
  });
  const namesFlag = floor < floorOf("src/words") && FLAG.test(source);
  return namesFlag ? [...faults, `${file} names a flag, which only a shell may do`] : faults;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const faults = ["base", "schemas", "extractors", "src"]
    .flatMap((top) => readdirSync(top, { recursive: true }).map((name) => `${top}/${name.replaceAll("\\", "/")}`))
    .filter((file) => /\.c?ts$/.test(file))
    .flatMap((file) => faultsOf(file, readFileSync(file, "utf8")));
  for (const fault of faults) console.error(fault);
  process.exitCode = faults.length > 0 ? 1 : 0;
}
