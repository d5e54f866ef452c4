import { fold } from "../../base/fold.ts";
import type { Test } from "../../schemas/composed.ts";
import type { Span } from "../figures.ts";
import { whole } from "../figures.ts";
import { isWeightless } from "../grammar/bag.ts";
import { withTests } from "../grammar/tests.ts";
import type { Fields, Token } from "../grammar/token.ts";
import { changed, times } from "../grammar/token.ts";
import type { Reading } from "../reading.ts";
import { addendsIn, SYMBOL_DEFINED } from "../rules/formulas.ts";
import { NO_TOPIC } from "../rules/frame.ts";
import { statementOf } from "../rules/statement.ts";
import { decimalOf } from "../slovak/numbers.ts";
import { codesIn } from "../slovak/tariff-codes.ts";
import type { Unit } from "./units.ts";

// Rules that are printed in pieces: a formula with its symbols' meanings, or a sentence with a table of its coefficient.

const at = (fields: Fields, { start }: Unit): Token => ({ word: "", start, end: start, ...fields });

/** `ZT = (P × Tp + …) × U / 100, kde P je …` as one statement for each product. */
function ofFormula(unit: Unit, following: Unit[], spelled: Map<Unit, Token[][]>): void {
  const addends = addendsIn(unit.folded);
  const meanings = new Map<string, Unit>();
  for (const each of addends ? following : []) {
    const [, symbol] = SYMBOL_DEFINED.exec(each.passage.text.slice(each.start, each.end)) ?? [];
    if (symbol) meanings.set(fold(symbol).replace("_", ""), each);
    else if (!/^kde:?$/.test(each.folded)) break;
  }
  if (!addends?.every(({ symbols }) => symbols.every((symbol) => meanings.has(symbol)))) return;
  const wordsOf = (symbol: string): Token[] => {
    const { tokens } = meanings.get(symbol) as Unit;
    return tokens
      .slice(tokens.findIndex(({ is }) => is === "IS") + 1)
      .map((token) => changed(token, { start: unit.start, end: unit.start }));
  };
  spelled.set(
    unit,
    addends.map(({ symbols, isNegative }) => [
      at({ is: "PRODUCT" }, unit),
      ...(isNegative ? [at({ is: "NEGATIVE" }, unit)] : []),
      ...symbols.flatMap(wordsOf),
    ]),
  );
  for (const each of meanings.values()) spelled.set(each, []);
}

/** The place in a sentence that a later figure fills: `koeficientom k`, or `časť platby`. */
function blankIn({ tokens }: Unit): { from: number; to: number; of?: Token } | null {
  const figure = tokens.findIndex(({ is }) => is === "FIGURE");
  if (figure >= 0) return { from: figure, to: figure + 2 };
  const part = tokens.findIndex(({ is }, index) => is === "PART" && tokens[index + 1]?.is === "CHARGE");
  return part >= 0 ? { from: part, to: part + 2, of: tokens[part + 1] } : null;
}

/** The tariffs and figures of the table that follows a sentence, if it holds nothing else. */
function rowsAfter(reading: Reading, unit: Unit): [Test, Fields, Span][] {
  const table = reading.blocks[Number.parseInt(unit.passage.id, 10) + 1];
  const rows = table?.kind === "table" ? table.rows.slice(1) : [];
  const pairs = rows.flatMap(([label, cell, more]): [Test, Fields, Span][] => {
    const [among, value] = [codesIn(label?.text ?? ""), decimalOf(cell?.text ?? "")];
    return cell && value && among.length > 0 && !more?.text
      ? [[{ on: "tariff", among }, times(value), whole(cell)]]
      : [];
  });
  return pairs.length === rows.length ? pairs : [];
}

/** The tariffs and figures of `Táto časť je v sadzbe X1 13 %, v sadzbe X2 62 %`. */
function pairsIn(unit: Unit | undefined): [Test, Fields, Span][] {
  const weighty =
    unit?.tokens.filter((token) => !isWeightless(token) && token.is !== "PART" && token.is !== "FIGURE") ?? [];
  const pairs = weighty.flatMap((token, index): [Test, Fields, Span][] => {
    const figure = weighty[index + 1];
    return unit && token.test && figure?.is === "FACTOR"
      ? [[token.test, figure, { ...figure, passage: unit.passage }]]
      : [];
  });
  return pairs.length * 2 === weighty.length ? pairs : [];
}

function ofBlank(reading: Reading, unit: Unit, next: Unit | undefined, spelled: Map<Unit, Token[][]>): void {
  const blank = blankIn(unit);
  const inProse = blank && next?.passage === unit.passage ? pairsIn(next) : [];
  const pairs = inProse.length > 0 || !blank ? inProse : rowsAfter(reading, unit);
  if (!blank || pairs.length === 0) return;
  const statements = pairs.map(([test, figure]) => [
    ...unit.tokens.slice(0, blank.from),
    { ...at(figure, unit), of: blank.of },
    ...unit.tokens.slice(blank.to),
    at({ is: "TEST", test }, unit),
  ]);
  if (!statements.every((tokens) => statementOf(withTests(tokens), { topic: NO_TOPIC, tariffs: [] }))) return;
  spelled.set(unit, statements);
  if (next && inProse.length > 0) spelled.set(next, []);
  for (const [, , span] of pairs) reading.ledger.claim(span);
}

/** The statements that such sentences stand for. A sentence that only gives another its pieces has none. */
export function spellOut(reading: Reading, units: Unit[]): Map<Unit, Token[][]> {
  const spelled = new Map<Unit, Token[][]>();
  units.forEach((unit, index) => {
    if (unit.folded.includes("=")) ofFormula(unit, units.slice(index + 1, index + 20), spelled);
    else ofBlank(reading, unit, units[index + 1], spelled);
  });
  return spelled;
}
