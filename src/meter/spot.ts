import { UrsoError } from "../../base/errors.ts";
import { Exact } from "../../base/exact.ts";
import { fold } from "../../base/fold.ts";
import { type Message, message } from "../../base/message.ts";
import { pattern } from "../../base/pattern.ts";
import type { Input } from "../../schemas/inputs.ts";
import { bytesOf, nameOf, naming } from "../read/files.ts";
import { readSheets, type SheetRow } from "../read/sheets/read-sheets.ts";
import { describeInstant, type Instant, instantsOf, startOf, wallTimeOf } from "./clock.ts";
import type { SpotPrices } from "./load.ts";
import { type Stamp, stampOf, timeOf } from "./stamps.ts";

// Day-ahead prices: a row for each hour or quarter-hour, with its time or with its number in the day.

const OF_PRICE = pattern(/cena|price|eur|€/, { finds: ["cena (eur/mwh)"], skips: ["mnozstvo (mwh)"] });
const OF_SLOVAKIA = pattern(/\bsk\b|slov/, { finds: ["cena sk"], skips: ["cena cz"] });
const OTHER_CURRENCY = pattern(/czk|\bkc\b|huf|pln|cent|\bct\b/, { finds: ["czk/mwh"], skips: ["eur/mwh"] });
const PRICE = pattern(/^[-−+]?\d+(?: \d{3})*(?:[,.]\d+)?$/, { finds: ["-12,50", "1 020.5"], skips: ["1,020.50"] });
const [QUARTER, HOUR, MOST_HOURS] = [15, 60, 25];

const refusal = (said: Message): UrsoError => new UrsoError("unreadable-file", said);

interface Entry {
  row: number;
  stamp: Stamp;
  /** Its number in the day, where no time is printed. */
  ordinal: number | null;
  price: string;
}

function priceColumnOf(header: string[], width: number): number {
  const named = header.flatMap((cell, column) => (OF_PRICE.test(cell) ? column : []));
  const [only, second] = named.length > 1 ? named.filter((column) => OF_SLOVAKIA.test(header[column] ?? "")) : named;
  if (only !== undefined && second === undefined) return only;
  if (named.length === 0 && width <= 3) return width - 1;
  throw refusal(message("spot-column-unclear"));
}

function entryOf({ number: row, cells }: SheetRow, column: number): Entry | null {
  const at = cells.findIndex((cell) => stampOf(cell));
  const stamp = stampOf(cells[at] ?? "");
  if (!stamp) return null;
  const [printed = "", next] = [cells[column], at + 1 === column ? "" : (cells[at + 1] ?? "")];
  if (!PRICE.test(printed)) throw refusal(message("spot-not-a-price", { row, printed }));
  const ordinal = !stamp.seconds && /^\d{1,3}$/.test(next) ? Number(next) : null;
  const seconds = stamp.seconds ?? timeOf(next);
  if (seconds === null && ordinal === null) throw refusal(message("spot-without-time", { row }));
  return {
    row,
    stamp: { ...stamp, seconds },
    ordinal,
    price: printed.replaceAll(" ", "").replace(",", ".").replace("−", "-"),
  };
}

/** The start of each entry, and the intervals' length. The hour that autumn repeats is told by the order of the rows. */
function startsOf(entries: Entry[]): { starts: Instant[]; step: number } {
  if (entries.every(({ ordinal }) => ordinal !== null)) {
    const step = entries.some(({ ordinal }) => (ordinal ?? 0) > MOST_HOURS) ? QUARTER : HOUR;
    const first = entries.some(({ ordinal }) => ordinal === 0) ? 0 : 1;
    return { step, starts: entries.map(({ stamp, ordinal }) => startOf(stamp.day) + ((ordinal ?? 0) - first) * step) };
  }
  const step = entries.some(({ stamp }) => (stamp.seconds ?? 0) % 3600 !== 0) ? QUARTER : HOUR;
  const [first, last] = [entries[0]?.stamp, entries.at(-1)?.stamp];
  const shift = first?.seconds === step * 60 && (last?.seconds ?? 0) % 86_400 === 0 ? step : 0;
  const seen = new Set<Instant>();
  const starts = entries.map(({ row, stamp: { day, seconds, offset } }) => {
    const wall = wallTimeOf(day) + (seconds ?? 0) / 60;
    const choices =
      offset === null
        ? instantsOf(wall - shift).length > 0
          ? instantsOf(wall - shift)
          : instantsOf(wall).map((end) => end - shift)
        : [wall - offset - shift];
    const start = choices.find((each) => !seen.has(each)) ?? choices[0];
    if (start === undefined || start % QUARTER !== 0) throw refusal(message("spot-without-time", { row }));
    seen.add(start);
    return start;
  });
  return { starts, step };
}

export function readSpot(input: Input): Promise<SpotPrices> {
  const name = nameOf(input);
  return naming(name, async () => {
    const [sheet] = (await readSheets(await bytesOf(input))).sort((a, b) => b.length - a.length);
    const rows = (await sheet?.all()) ?? [];
    const first = rows.findIndex(
      ({ cells }) => cells.some((cell) => stampOf(cell)) && cells.some((cell) => PRICE.test(cell)),
    );
    if (first < 0) throw refusal(message("spot-column-unclear"));
    const header = rows[first - 1]?.cells.map(fold) ?? [];
    const column = priceColumnOf(header, (rows[first]?.cells.findLastIndex(Boolean) as number) + 1);
    const title = header[column] ?? "";
    if (OTHER_CURRENCY.test(title)) throw refusal(message("spot-column-unclear"));
    const entries = rows.slice(first).flatMap((row) => entryOf(row, column) ?? []);
    const { starts, step } = startsOf(entries);
    const byQuarter = new Map<Instant, string>();
    entries.forEach(({ row, price }, at) => {
      const [start = 0, value] = [starts[at], new Exact(price).times(title.includes("kwh") ? 1000 : 1).toString()];
      if ((byQuarter.get(start) ?? value) !== value)
        throw refusal(message("spot-twice", { row, time: describeInstant(start) }));
      for (let minute = 0; minute < step; minute += QUARTER) byQuarter.set(start + minute, value);
    });
    return { name, byQuarter, notes: /[km]wh/.test(title) ? [] : [message("spot-unit-assumed", { name })] };
  });
}
