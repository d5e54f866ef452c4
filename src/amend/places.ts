import { type Block, passagesOf, type Table } from "../../base/document.ts";
import { fold } from "../../base/fold.ts";
import type { Message } from "../../base/message.ts";
import { message } from "../../base/message.ts";
import { DECIDES, headingsOf, opensWithTariff, outlineOf } from "../../extractors/outline.ts";
import { codesIn } from "../../extractors/slovak/tariff-codes.ts";
import type { Amendment } from "../../schemas/amendment.ts";

/** The instruction was understood, but does not fit the text that it amends. */
export class DoesNotApply extends Error {
  readonly reason: Message;

  constructor(reason: Message, options?: ErrorOptions) {
    super(reason.says, options);
    this.reason = reason;
  }
}

export type Range = [start: number, end: number];

export function rangeWhere(flags: boolean[]): Range | null {
  const start = flags.indexOf(true);
  return start < 0 ? null : [start, [...flags, false].indexOf(false, start)];
}

/** What closes an operative part belongs to no clause, though it follows the last. */
const CLOSING_WORDS =
  /^(?:zaroven|ostatne casti|toto rozhodnutie tvori|(?:vsetky uvedene |uvedene )?(?:tarify|ceny)[a-z ]* su bez)/;

class Outline {
  private readonly blocks: Block[];
  private readonly places: ReturnType<typeof outlineOf>;
  /** The operative part after its enacting sentence. */
  readonly body: Range;

  constructor(blocks: Block[]) {
    this.blocks = blocks;
    this.places = outlineOf(blocks);
    const [start, end] = rangeWhere(this.places.map(({ part }) => part === "operative")) ?? [0, 0];
    const isEnacting = (block: Block | undefined): boolean =>
      block?.kind === "paragraph" &&
      (DECIDES.test(fold(block.text)) || /regulovan[a-z]+ subjekt/.test(fold(block.text)));
    let first = start;
    while (first < end && isEnacting(blocks[first]) && !this.places[first]?.clause) first += 1;
    let last = end;
    while (last > first && CLOSING_WORDS.test(fold(passagesOf(blocks[last - 1] as Block)[0]?.text ?? ""))) last -= 1;
    this.body = [first, last];
  }

  private within([start, end]: Range, test: (index: number) => boolean): Range | null {
    return rangeWhere(this.blocks.map((_, index) => index >= start && index < end && test(index)));
  }

  clause(path: string): Range | null {
    const clauses = [...new Set(this.places.slice(...this.body).flatMap(({ clause }) => clause ?? []))];
    // `bod 2.3` may leave out the part that it is in, and `časť 2 bod 2.3` may repeat it.
    const ending = clauses.filter(
      (clause) => clause.endsWith(`.${path}`) && !/\d$/.test(clause.slice(0, -path.length - 1)),
    );
    const exact = clauses.some((clause) => clause === path || clause.startsWith(`${path}.`));
    const found = exact ? path : ending.length === 1 ? ending[0] : undefined;
    return found ? this.within(this.body, (index) => `${this.places[index]?.clause}.`.startsWith(`${found}.`)) : null;
  }

  /** The heading that names the tariff, with what stands under it; one with figures if several do. */
  tariff(code: string, scope: Range): Range | null {
    const ranges = this.places.flatMap(({ heading }, index) => {
      const defines =
        heading?.paragraph === this.blocks[index] &&
        heading &&
        opensWithTariff(heading.label) &&
        codesIn(heading.label)[0] === code;
      const range =
        defines && this.within(scope, (at) => [...headingsOf(this.places[at]?.heading ?? null)].includes(heading));
      return range ? [range] : [];
    });
    const hasPrices = (range: Range): boolean =>
      this.blocks.slice(...range).some((block) => block.kind === "table" || /\d ?(?:€|Eur|EUR|Sk)/.test(block.text));
    return ranges.find(hasPrices) ?? null;
  }
}

/** The rows of a table that a tariff's code opens, with the rows under it that name none. */
function rowsOf(table: Table, code: string): Range | null {
  let current: string[] = [];
  return rangeWhere(
    table.rows.map((cells) => {
      const first = cells[0]?.column === 0 ? cells[0].text : "";
      if (first !== "") current = codesIn(first);
      return current.length === 1 && current[0] === code;
    }),
  );
}

export interface Place {
  blocks: Range;
  /** Set where the place is some rows of one table. */
  rows?: Range;
}

const tablesIn = (blocks: Block[], [start, end]: Range): number[] =>
  blocks.flatMap((block, index) => (block.kind === "table" && index >= start && index < end ? index : []));

/** The rows, in some blocks' tables, whose first cell passes a test. */
export const rowsLabelled = (blocks: Block[], scope: Range, test: (label: string) => boolean): Place[] =>
  tablesIn(blocks, scope).flatMap((index) =>
    (blocks[index] as Table).rows.flatMap(([first], row): Place[] =>
      first && test(first.text) ? [{ blocks: [index, index + 1], rows: [row, row + 1] }] : [],
    ),
  );

export function placesOf(blocks: Block[], { clauses, tariffs, table }: Amendment): Place[] {
  const outline = new Outline(blocks);
  const absent = (unit: "clause" | "tariff" | "table", label: string): never => {
    throw new DoesNotApply(message("unit-absent", { unit, label }));
  };
  const clauseAt = (path: string): Place => {
    const range = outline.clause(path);
    if (range) return { blocks: range };
    // The lettered items of a clause may be the rows of a table.
    const [, parent = "", letter] = /^(?:(.+)\.)?([a-z])$/.exec(path) ?? [];
    const scope = outline.clause(parent) ?? (letter && tariffs[0] ? outline.tariff(tariffs[0], outline.body) : null);
    const [row, second] = scope ? rowsLabelled(blocks, scope, (label) => label.startsWith(`${letter}) `)) : [];
    return row && !second ? row : absent("clause", path);
  };
  const scopes: Place[] = clauses.length > 0 ? clauses.map(clauseAt) : [{ blocks: outline.body }];
  const places = scopes.flatMap(({ blocks: scope, rows: lettered }): Place[] =>
    tariffs.length === 0 || lettered
      ? [{ blocks: scope, rows: lettered }]
      : tariffs.flatMap((code) => {
          const section = outline.tariff(code, scope);
          if (section) return { blocks: section };
          const inTables = tablesIn(blocks, scope).flatMap((index): Place[] => {
            const rows = rowsOf(blocks[index] as Table, code);
            return rows ? [{ blocks: [index, index + 1], rows }] : [];
          });
          return inTables.length > 0 ? inTables : absent("tariff", code);
        }),
  );
  if (table === null) return places;
  return places.map((place) => {
    // A table that a page end cut is several blocks in a row.
    const all = tablesIn(blocks, place.blocks);
    const start = all.filter((index) => !all.includes(index - 1))[table - 1] ?? absent("table", String(table));
    return place.rows
      ? place
      : { blocks: [start, (all.find((index) => index >= start && !all.includes(index + 1)) ?? start) + 1] };
  });
}
