import type { Passage, Table } from "../../base/document.ts";
import { pattern } from "../../base/pattern.ts";
import type { Span } from "../figures.ts";
import { foldedOf, sentenceRangesOf } from "../figures.ts";
import { phrasesOf, withPhrasesJoined } from "../grammar/parse.ts";
import type { Token } from "../grammar/token.ts";
import { changed } from "../grammar/token.ts";
import { ENACTS } from "../outline.ts";
import type { Reading } from "../reading.ts";
import { tangentIn } from "../rules/formulas.ts";
import type { Range } from "../slovak/sentences.ts";

/** A sentence of the operative part, as the ledger counts it. */
export interface Unit extends Span {
  folded: string;
  tokens: Token[];
  /** The unfinished sentences that it completes as an item of a list, the outermost first. */
  leads: Unit[];
  /** Whether items complete it. */
  isLeadIn: boolean;
  isTitle: boolean;
}

const OPENS_IN_LOWER_CASE = pattern(/^[„"(]?\p{Ll}/u, { finds: ["z tarify"], skips: ["Tarifa"] });
const FINISHED = pattern(/[.!?;,“]$|(?:^| )(?:a|alebo)$/, {
  finds: ["platí.", "NN, a"],
  skips: ["takto:", "z napäťovej úrovne"],
});
const NOTE = pattern(/^[*¹²³^]|^pozn|\p{L} \p{L}+ \p{L}+.* sa \p{L}|\d ?% \p{L}{3}/u, {
  finds: ["* odberatel plati", "120 % ceny", "v tejto sadzbe sa neuctuje"],
  skips: ["tarifa za straty", "prirazka v %"],
});

const BROKEN_OFF = pattern(/ (?:sa|je) .*\p{L}$/u, { finds: ["Platba sa určí podľa"], skips: ["(kde I je prúd)"] });

function unitOf(passage: Passage, range: Range, isTitle: boolean): Unit {
  const folded = foldedOf(passage).slice(range.start, range.end);
  const formula = tangentIn(folded);
  const ranges = formula
    ? [
        { start: range.start, end: range.start + formula.start },
        { start: range.start + formula.end, end: range.end },
      ]
    : [range];
  return {
    passage,
    ...range,
    folded,
    tokens: formula ? ranges.flatMap((each) => phrasesOf(passage, each)) : phrasesOf(passage, range),
    leads: [],
    isLeadIn: false,
    isTitle,
  };
}

/** Cells that hold a sentence, or say in words what a figure would. A cell with a share is completed by its row's label. */
function unitsOfTable({ rows }: Table): Unit[] {
  return rows.flatMap((cells) =>
    cells
      .filter((cell) => NOTE.test(foldedOf(cell)))
      .flatMap((cell) => {
        const units = sentenceRangesOf(cell).map((range) => unitOf(cell, range, false));
        const label = cells.find(({ text }) => text !== "");
        const lead =
          label && label !== cell && /^\d/.test(cell.text)
            ? unitOf(label, sentenceRangesOf(label)[0] as Range, false)
            : null;
        return units.map((unit) => ({ ...unit, leads: lead ? [lead] : [] }));
      }),
  );
}

/** Every sentence of the operative part, notes in tables included, each tied to the lead-ins that it finishes. */
export function unitsOf(reading: Reading): Unit[] {
  const units: Unit[] = [];
  /** The unfinished sentences that the next item may belong to, with their clauses. */
  let open: { unit: Unit; clause: string; isItem: boolean; isBroken: boolean }[] = [];
  for (const block of reading.blocksOf("operative")) {
    if (block.kind === "table") {
      units.push(...unitsOfTable(block));
      open = [];
      continue;
    }
    const { heading, clause } = reading.placeOf(block);
    const ranges = sentenceRangesOf(block).filter(({ start, end }) => /[\p{L}\d]/u.test(block.text.slice(start, end)));
    const opening = block.text.slice(ranges[0]?.start);
    const isOwnHeading = heading?.paragraph === block;
    const isItem =
      OPENS_IN_LOWER_CASE.test(opening) ||
      (open.at(-1)?.isBroken === true && !isOwnHeading && /^\p{Lu}{2}/u.test(opening)) ||
      (open.length > 0 &&
        (block.role === "item" || isOwnHeading) &&
        /^(?:V?[VN]N|M?RK)\b/.test(opening) &&
        !/\.$/.test(block.text));
    const isTitle =
      isOwnHeading &&
      !isItem &&
      ranges.length === 1 &&
      (heading.kind === "title"
        ? !/ sa /.test(block.text) || !block.text.endsWith(".")
        : heading.kind === "clause" &&
          !FINISHED.test(block.text) &&
          !block.text.endsWith(":") &&
          !/ sa | je /.test(block.text));
    const own = ranges.map((range) => unitOf(block, range, isTitle));
    // A numbered item belongs to a lead-in of a clause above it; an unnumbered one, to the last.
    const isAbove = (each: (typeof open)[number]): boolean =>
      !each.isItem || !isOwnHeading || `${clause}`.startsWith(`${each.clause}.`);
    open = isItem ? open.filter(isAbove) : [];
    const [firstUnit, lastUnit] = [own[0], own.at(-1)];
    if (firstUnit && isItem) {
      firstUnit.leads = open.map(({ unit }) => unit);
      for (const lead of firstUnit.leads) lead.isLeadIn = true;
    }
    const isUnfinished =
      block.text.endsWith(":") ||
      (!FINISHED.test(block.text) &&
        (isOwnHeading && heading.kind === "clause" ? true : BROKEN_OFF.test(block.text) || /\bkde$/.test(block.text)));
    if (lastUnit && isUnfinished && !ENACTS.test(lastUnit.folded))
      open.push({
        unit: lastUnit,
        clause: clause ?? "",
        isItem: isItem && isOwnHeading,
        isBroken: !isTitle && !block.text.endsWith(":"),
      });
    units.push(...own);
  }
  return units;
}

/** A sentence's phrases after those of its lead-ins. */
export function tokensWithLeads({ leads, tokens }: Unit): Token[] {
  if (leads.length === 0) return tokens;
  const all = [
    ...leads.flatMap((lead) => lead.tokens.filter(({ is }, at) => is !== "COLON" || at < lead.tokens.length - 1)),
    ...tokens,
  ];
  // Places order the phrases of a statement, and those of two passages do not compare.
  const before = all.length - tokens.length;
  const placed = all.map((token, at) =>
    at < before ? changed(token, { start: at - before, end: at - before }) : token,
  );
  return withPhrasesJoined(placed);
}
