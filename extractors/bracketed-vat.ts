import { agreesWithin, Exact } from "../base/exact.ts";
import type { Figure } from "./figures.ts";
import { type Label, labelOf, type Reading } from "./reading.ts";
import { meaningOf, nearest } from "./slovak/meaning.ts";

type Legend = Record<"inside" | "outside", Label>;

const legends = new WeakMap<Reading, Legend | null>();

/** What a document says once of its brackets: `v zátvorke je cena s DPH`. */
function legendOf(reading: Reading): Legend | null {
  const notes = reading
    .sentencesOf("operative")
    .filter(({ folded }) => folded.includes("zatvork"))
    .flatMap(({ folded, passage }) => {
      const clause = folded.split(/[,;(]| a /).find((words) => words.includes("zatvork")) ?? "";
      const vat = nearest([meaningOf(clause)], "vat");
      return vat ? { passage, vat } : [];
    });
  const [note] = notes;
  if (!note || notes.some(({ vat }) => vat !== note.vat)) return null;
  const [gross, net] = [labelOf(note.passage, "s DPH"), labelOf(note.passage, "bez DPH")];
  return note.vat === "with" ? { inside: gross, outside: net } : { inside: net, outside: gross };
}

/** For one of a pair such as `1,50 (1,80)`, the label that says whether it includes VAT. */
export function vatByBrackets(reading: Reading, pair: Figure[], figure: Figure): Label[] {
  const [first, second, third] = pair;
  if (!first || !second || third || !/^ ?\( ?$/.test(first.passage.text.slice(first.unitEnd, second.start))) return [];
  if (first.unit && second.unit && first.unit.currency !== second.unit.currency) return [];
  if (!legends.has(reading)) legends.set(reading, legendOf(reading));
  const isProven = ({ value: net }: Figure, { value: gross }: Figure): boolean =>
    reading.vatPercents.some(
      (percent) => net && gross && agreesWithin(net, new Exact(percent).div(100).plus(1), gross),
    );
  // With no note, a list's figure in brackets is the one with VAT if the arithmetic says so.
  const legend =
    legends.get(reading) ??
    (reading.isPriceList && isProven(first, second)
      ? { inside: labelOf(first.passage, "s DPH"), outside: labelOf(first.passage, "bez DPH") }
      : null);
  return legend ? [figure === second ? legend.inside : legend.outside] : [];
}
