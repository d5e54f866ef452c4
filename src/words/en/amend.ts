import type { Name, Path, UnitKind } from "../../../schemas/instruction.ts";
import type { AmendMessages } from "../../amend/messages.ts";
import type { Catalogue } from "../catalogue.ts";

const NAMES: Partial<Record<UnitKind, string>> = {
  section: "§",
  "lead-in": "opening sentence",
  prose: "text outside tables",
};

const rank = (number: number): string =>
  number > 0 ? String(number) : number === -1 ? "(the last)" : `(${-number} from the end)`;
const name = (each: Name): string => ("label" in each ? each.label : rank(each.rank));
const unit = (kind: UnitKind, label: string): string =>
  `${NAMES[kind] ?? kind} ${label.startsWith("#") ? rank(Number(label.slice(1))) : label}`.trim();
const path = (steps: Path): string =>
  steps
    .map((step) =>
      unit(
        step.unit,
        step.picks.map((pick) => name(pick) + (pick.through ? ` to ${name(pick.through)}` : "")).join(", "),
      ),
    )
    .join(", ") || "the whole text";

export const amend: Catalogue<AmendMessages> = {
  address: ({ paths }) => [...new Set(paths.map(path))].join("; "),
  "unit-absent": ({ unit: kind, label }) =>
    `${label ? unit(kind, label) : `its ${unit(kind, "")}`} is not in the amended text`,
  "unit-ambiguous": ({ unit: kind, label, places }) => `${unit(kind, label)} may be any of ${places}`,
  "title-differs": ({ title }) => `the unit that it names is not titled „${title}“`,
  "figure-apart-from-unit": ({ figure }) => `${figure} stands in a table apart from its unit, which is to change too`,
  "figure-not-so-named": ({ about }) => `no figure there fits „${about}“`,
  "words-absent": ({ words }) => `„${words}“ is not in the place that it names`,
  "words-ambiguous": ({ words, places }) => `„${words}“ fits ${places} places, and which is meant could not be told`,
  "form-unclear": ({ words, printed }) =>
    `the form of „${words}“ that takes the place of „${printed}“ could not be told`,
  "row-ambiguous": "the row that it means could not be told",
  "wording-absent": "its new wording is not there, or is a picture",
  "exception-within": "what it excepts lies within the unit that it takes away",
  "column-not-removed": "a column cannot be taken out of a table",
  "not-movable": "only units and sentences can be moved, to one place outside them",
  "label-taken": ({ label }) => `the text has a unit ${label} there already`,
  "labels-do-not-pair": ({ units, labels }) => `it gives ${labels} numbers to ${units} units`,
  "not-understood": ({ words }) => `it was not understood${words && ` at „${words.slice(0, 80)}“`}`,
  "point-failed": ({ point, quote, reason }) =>
    `the instruction in point ${point}, „${quote}“, cannot be applied: ${reason}`,
};
