import { fold } from "../../base/fold.ts";
import { markerOf, ordinalOf } from "../../base/marker.ts";
import { matchesOf } from "../../base/matches.ts";
import type { Amendment } from "../../schemas/amendment.ts";
import { codesIn } from "../slovak/tariff-codes.ts";

export type Target = Pick<Amendment, "clauses" | "tariffs" | "table" | "narrowedTo">;

const LABEL = String.raw`(?:\d{1,2}(?:\.\d{1,2}){0,4}[a-z]?\.?|[IVX]{1,6}\.?|[A-Z]\.?|[a-z]\))(?![\p{L}\d/])`;
const DESIGNATOR = String.raw`(?:[ČčCc]as[tť]\p{L}{0,4}|[ČčCc]l(?:[aá]n\p{L}{2,4}|\.)|[Bb]od\p{L}{0,3}|[Oo]ds(?:ek\p{L}{0,3}|\.)|[Pp][ií]sm(?:en\p{L}{0,3}|\.)|[Kk]apitol\p{L}{0,3}|[Oo]ddiel\p{L}{0,3})`;
const REFERENCE = new RegExp(
  String.raw`(?<!\p{L})(${DESIGNATOR}) (?:č\. ?)?(${LABEL}(?:(?:,| a| až| az| ?[-–]) ${LABEL}){0,20})`,
  "gu",
);
const LISTED = new RegExp(String.raw`(až |az |[-–] )?(?<!\p{L})(${LABEL})`, "gu");
const ROMANS = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII", "XIII", "XIV", "XV"];

function spread(first: string, last: string): string[] {
  const [from, to] = [first, last].map((label) => markerOf(`${label}${/^[a-z]/.test(label) ? ")" : "."}`));
  if (!from || !to || from.style !== to.style) return [last];
  const length = Math.max(0, ordinalOf(to) - ordinalOf(from));
  return Array.from({ length }, (_, step) => {
    if (from.style === "number") return first.replace(/\d+$/, String(ordinalOf(from) + step + 1));
    return from.style === "roman"
      ? (ROMANS[ordinalOf(from) + step] ?? last)
      : String.fromCharCode(first.charCodeAt(0) + step + 1);
  });
}

function labelsOf(list: string): string[] {
  const labels: string[] = [];
  for (const [, range, label = ""] of matchesOf(list, LISTED)) {
    const plain = label.replace(/[.)]$/, "");
    const previous = labels.at(-1);
    labels.push(...(range && previous ? spread(previous, plain) : [plain]));
  }
  return labels;
}

/** The clauses that `časti A. článku II. písm. b)` or `častí 1. až 4.` name, each as a path such as `A.II.b`. */
export function clausesIn(text: string): string[] {
  const done: string[] = [];
  let [paths, designators]: [string[], string[]] = [[], []];
  for (const [, designator = "", list = ""] of matchesOf(text, REFERENCE)) {
    const kind = fold(designator).replace("oddiel", "cast").slice(0, 2);
    if (designators.includes(kind)) {
      done.push(...paths);
      [paths, designators] = [[], []];
    }
    designators.push(kind);
    const within = (path: string, label: string): string =>
      path === "" || label.startsWith(`${path}.`) ? label : `${path}.${label}`;
    // `bod 3 časti I.` names the outer one last.
    const isOuter = kind === "ca" || (kind === "cl" && !designators.includes("ca"));
    paths = (paths.length > 0 ? paths : [""]).flatMap((path) =>
      labelsOf(list).map((label) => (isOuter && path ? within(label, path) : within(path, label))),
    );
  }
  return [...done, ...paths];
}

const TABLE_ORDINALS = ["prv", "druh", "tret", "stvrt"];

function narrowingOf(folded: string, tariffs: string[]): Target["narrowedTo"] {
  const namesOther =
    /\bvet[aeu]\b|stlp|(?<!vratane )nadpis|odrazk|poznamk|hladin|pasme|(?:prv|druh|tret|stvrt|piat|siest|posledn)[a-z]+ vyskyt/.test(
      folded,
    ) ||
    (tariffs.length === 0 && /\b(?:v|pri|pre) (?:sadzb|produkt)/.test(folded));
  return namesOther ? "other" : /\briad[ok]/.test(folded) ? "row" : null;
}

/** What an instruction's words, without the quoted ones, point at. */
export function targetOf(words: string): Target {
  const [named, ordinal, number] =
    /(?:(prv|druh|tret|stvrt)[a-z]+ )?tabulk[a-z]+(?: c\. ?(\d+))?/.exec(fold(words)) ?? [];
  const table = named ? Number(number ?? TABLE_ORDINALS.indexOf(ordinal ?? "prv") + 1) : null;
  const tariffs = codesIn(words);
  return { clauses: clausesIn(words), tariffs, table, narrowedTo: narrowingOf(fold(words), tariffs) };
}

export const namesPlace = ({ clauses, tariffs, table }: Target): boolean =>
  clauses.length + tariffs.length > 0 || table !== null;
