import { UrsoError } from "../../base/errors.ts";
import { fold } from "../../base/fold.ts";
import { groupedBy } from "../../base/grouped.ts";
import type { Message } from "../../base/message.ts";
import { message } from "../../base/message.ts";
import { NAMES_MULTIPLIER, NOT_MULTIPLIED } from "./multiplier.ts";

export type Role = "active" | "drawn" | "supplied" | "vt" | "nt" | "peak" | "fedIn";

export interface Column {
  index: number;
  header: string;
  /** Power is averaged over the interval; energy is summed over it. Null where the file does not say. */
  unit: { measure: "power" | "energy"; exponent: number } | null;
  /** Where a quantity is split by band: `index` is then its column of VT, and this its column of NT. */
  low?: { index: number; header: string; join: "sum" | "max" };
}

export type Columns = Partial<Record<Role, Column>>;

export const headerOf = ({ index, header, low }: Column): Message =>
  message("column", { number: index + 1, header, low: low?.header ?? null });

export function unitIn(text: string): Column["unit"] {
  const [, prefix, hours] = /(?<![a-z])([km]?) ?(?:w|var) ?(h?)(?![a-z])/.exec(fold(text)) ?? [];
  return prefix === undefined ? null : { measure: hours ? "energy" : "power", exponent: { k: 0, m: 3 }[prefix] ?? -3 };
}

export const isReactive = (text: string): boolean => /(?<![a-z])[km]?varh?(?![a-z])/.test(fold(text));

const BAND_CODES = { vt: /\b1\.8\.1\b/, nt: /\b1\.8\.2\b/ };

export function bandOf(header: string): "vt" | "nt" | undefined {
  const [bands, words] = [["vt", "nt"] as const, fold(header).split(/[^a-z]+/)];
  return bands.find((band) => words.includes(band)) ?? bands.find((band) => BAND_CODES[band].test(header));
}

/** Each column that is billed, by itself. */
export function allColumnsOf(columns: Columns): Column[] {
  const all = Object.values(columns).flatMap((column) =>
    column ? [{ ...column, low: undefined }, ...(column.low ? [{ ...column.low, unit: column.unit }] : [])] : [],
  );
  return [...new Map(all.map((column) => [column.index, column])).values()];
}

/** By OBIS code, or by the portals' words. Null for a column that is not billed. */
function roleOf(header: string, isMonthly: boolean): Role | null {
  const words = fold(header);
  if (
    /\bm?rk\b|rezervov|dohodnut|zmluvn|reserved|kvalit|status|^stav$|stav\)|cislo|serial|quality|period|interval|poradi|^(?:id|eic|c\.|p\. ?c\.)|cena|eur|€|ucinnik|cos|napat|prud\b/.test(
      words,
    )
  )
    return null;
  if (NAMES_MULTIPLIER.test(words) && !unitIn(header)) return null;
  const isOutward =
    /\b[24]\.[58]\.0|dodav|export|supplied|vyrob|kapacit|[apq]-|(?:^|[ (])[-−][apq]\b|\brc\b|\bkap\b/.test(words);
  if (/\b[34]\.[58]\.0|jalov|var|reactive/.test(words)) return isOutward ? "supplied" : "drawn";
  if (isOutward) return !isMonthly || unitIn(header)?.measure === "power" || /max|peak/.test(words) ? "fedIn" : null;
  const isPeak = /max|peak|spick/.test(words) || (isMonthly && unitIn(header)?.measure === "power");
  return isPeak ? "peak" : (bandOf(header) ?? "active");
}

function chooseActive(candidates: Column[], all: Column[], wanted: string | undefined): Column | undefined {
  const list = (columns: Column[]): string[] => columns.map(({ index, header }) => `${index + 1} („${header}“)`);
  if (wanted !== undefined) {
    const column =
      all.find(({ index }) => String(index + 1) === wanted) ??
      all.find(({ header }) => fold(header).includes(fold(wanted)));
    if (!column) throw new UrsoError("invalid-input", message("no-such-column", { wanted, columns: list(all) }));
    return column;
  }
  const named = candidates.filter(({ header, unit }) => unit || /hodnota|odber|spotreb|value/.test(fold(header)));
  const eligible = named.length > 0 ? named : candidates;
  // Beside the energy itself, a file may print it before its multiplier, or as a register's reading.
  const final = eligible.filter(
    ({ header }) => !NOT_MULTIPLIED.test(fold(header)) && !/\bstav|regist|ciselnik/.test(fold(header)),
  );
  const [only, second] = final.length > 0 ? final : eligible;
  if (second) throw new UrsoError("ambiguous", message("several-columns", { columns: list(candidates) }));
  return only;
}

/** One quantity from its columns of VT and NT, if there are both. */
function ofBothBands(candidates: Column[], join: "sum" | "max"): Column | undefined {
  const [high, low] = ["vt", "nt"].map((band) => candidates.find(({ header }) => bandOf(header) === band));
  if (!high || !low) return undefined;
  if (high.unit?.measure !== low.unit?.measure || high.unit?.exponent !== low.unit?.exponent)
    throw new UrsoError("unreadable-file", message("bands-in-two-units", { high: high.header, low: low.header }));
  return { ...high, low: { index: low.index, header: low.header, join } };
}

/** Gives each role its column. `rivals` could have had a role too, and are not billed. */
export function columnsOf(
  numeric: Column[],
  isMonthly: boolean,
  wanted: string | undefined,
): { columns: Columns; rivals: Column[] } {
  const byRole = groupedBy(numeric, ({ header }) => roleOf(header, isMonthly) ?? []);
  const columns: Columns = {};
  const rivals: Column[] = [];
  for (const [role, candidates] of byRole) {
    if (role === "active") continue;
    const whole = candidates.find(({ header }) => !bandOf(header));
    const column = whole ?? ofBothBands(candidates, role === "peak" ? "max" : "sum") ?? candidates[0];
    columns[role] = column;
    const isCovered = ({ index, header }: Column): boolean =>
      index === column?.index || index === column?.low?.index || (whole !== undefined && bandOf(header) !== undefined);
    if (role !== "fedIn") rivals.push(...candidates.filter((each) => !isCovered(each)));
  }
  const bands = [columns.vt ?? [], columns.nt ?? []].flat();
  const active =
    chooseActive(byRole.get("active") ?? [], numeric, wanted) ?? (isMonthly ? undefined : ofBothBands(bands, "sum"));
  return { columns: { ...columns, ...(active && { active }) }, rivals };
}
