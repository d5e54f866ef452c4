import { isCell, passagesOf } from "../../base/document.ts";
import { labelsBetween } from "../../base/labels.ts";
import { message } from "../../base/message.ts";
import type { Amendment } from "../../schemas/amendment.ts";
import type { Validity } from "../../schemas/decision.ts";
import type { Operation, Path, Point, Step, UnitKind } from "../../schemas/instruction.ts";
import { whole } from "../figures.ts";
import { openingOf } from "../header/identity.ts";
import type { Reading } from "../reading.ts";
import { pointsOfDecision } from "./body.ts";

// What a decision's facts say of its instructions. The engine reads them anew, in full.

type Summary = Omit<Amendment, "source" | "needsReview">;

const NUMBERED: UnitKind[] = ["part", "article", "section", "paragraph", "point", "letter"];

const labelsOf = ({ picks }: Step): string[] =>
  picks.flatMap((pick) => {
    const [first = "", last = first] = [pick, pick.through ?? pick].map((name) =>
      "label" in name ? name.label : String(name.rank),
    );
    return first.startsWith("-") ? [] : (labelsBetween(first, last) ?? [first, last]);
  });

const clausesOf = (path: Path): string[] =>
  path
    .filter(({ unit }) => NUMBERED.includes(unit))
    .reduce<string[]>(
      (outers, step) =>
        (outers.length > 0 ? outers : [""]).flatMap((outer) =>
          labelsOf(step).map((label) => (outer === "" || label.startsWith(`${outer}.`) ? label : `${outer}.${label}`)),
        ),
      [],
    );

function targetOf(paths: Path[]): Pick<Summary, "clauses" | "tariffs" | "table" | "narrowedTo"> {
  const steps = paths.flat();
  const table = steps.find(({ unit }) => unit === "table");
  const isSmaller = steps.some(({ unit }) => ![...NUMBERED, "tariff", "table", "row"].includes(unit));
  return {
    clauses: [...new Set(paths.flatMap(clausesOf))],
    tariffs: [...new Set(steps.filter(({ unit }) => unit === "tariff").flatMap(labelsOf))],
    table: table ? Number(labelsOf(table)[0]) || 1 : null,
    narrowedTo: isSmaller ? "other" : steps.some(({ unit }) => unit === "row") ? "row" : null,
  };
}

const UNKNOWN: Summary = { action: "unknown", ...targetOf([]), oldWords: null, newWords: null, blocks: null };

function summaryOf(operation: Operation): Summary {
  const base = { ...UNKNOWN, ...targetOf(operation.paths) };
  switch (operation.does) {
    case "restate":
    case "insert": {
      const ids = operation.text.flatMap(({ id }) => (id === "" ? [] : Number(id)));
      const [first, last] = [ids[0], ids.at(-1)];
      const newWords = first === undefined ? (operation.text.flatMap(passagesOf)[0]?.text ?? null) : null;
      return {
        ...base,
        action: operation.does === "restate" ? "replace" : "add",
        newWords,
        blocks: first === undefined || last === undefined ? null : [first, last],
      };
    }
    case "edit": {
      const { find, side, put } = operation;
      if (find === null) return { ...base, action: "add", newWords: put.text };
      return {
        ...base,
        action: "replace-words",
        oldWords: find,
        newWords: side === "after" ? `${find} ${put.text}` : side ? `${put.text} ${find}` : put.text,
      };
    }
    case "set-figure":
      return { ...base, action: "replace", narrowedTo: "other", newWords: operation.put.text };
    case "relabel":
      return { ...UNKNOWN, ...targetOf(operation.paths.map((path) => path.slice(0, -1))), action: "renumber" };
    case "extend":
      return { ...base, action: "extend", newWords: operation.to };
    default:
      return { ...base, action: operation.does === "move" ? "move" : "remove" };
  }
}

/** What an amending decision does to the one it amends. Anything else in its operative part is reported. */
export function extractAmendments(reading: Reading, validity: Validity): Amendment[] {
  const unknown = (passage: Point["passage"]): Amendment => {
    reading.report("unknown-instruction", "error", message("unknown-instruction"), whole(passage));
    return { ...UNKNOWN, source: reading.source(whole(passage)), needsReview: true };
  };
  const amendments = pointsOfDecision(reading, validity).flatMap(
    ({ number: point, passage, operations, from, to }): Amendment[] => {
      const own = { point, ...((from ?? to) && { days: { from, to } }) };
      const lacksText = operations?.some((each) => "text" in each && each.text.length === 0);
      if (!operations || lacksText) return [{ ...unknown(passage), ...own }];
      return operations.map((operation) => {
        const summary = summaryOf(operation);
        // Wording that starts within the instruction's own paragraph is read where it stands.
        const fact =
          summary.blocks?.[0] === Number(operation.passage.id) && !isCell(operation.passage)
            ? { source: reading.source(whole(operation.passage)), needsReview: false }
            : reading.fact(whole(operation.passage));
        return { ...summary, ...fact, ...own };
      });
    },
  );
  const enacting = openingOf(reading).enacting.at(-1);
  return amendments.length === 0 && enacting ? [unknown(enacting)] : amendments;
}
