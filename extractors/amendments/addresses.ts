import type { Path, Step, UnitKind } from "../../schemas/instruction.ts";
import { UNIT_KINDS } from "../../schemas/instruction.ts";
import type { Phrase, StepPhrase } from "./phrases.ts";

const FREELY_NESTED: UnitKind[] = ["paragraph", "point", "letter", "indent", "tariff", "definition"];
export const isFreelyNested = (unit: UnitKind): boolean => FREELY_NESTED.includes(unit);

const depthOf = ({ unit }: Step): number => UNIT_KINDS.indexOf(isFreelyNested(unit) ? "paragraph" : unit);

/** `bod 3 časti I.` names the outer unit last. */
const outerFirst = (path: Path): Path => path.toSorted((a, b) => depthOf(a) - depthOf(b));

const isDotted = ({ picks: [pick] }: Step): boolean =>
  pick !== undefined && "label" in pick && pick.label.includes(".");

/** `V § 32 ods. 2 písm. a) a ods. 3`: a later address leaves out what it shares with the one before. */
export function within(earlier: Path, path: Path): Path {
  const [first] = path;
  if (!first) return earlier;
  if (first.unit === "footnote") return path;
  const same = earlier.findLastIndex(({ unit }) => unit === first.unit || (unit === "table" && first.unit === "prose"));
  const inner = earlier.findIndex(
    (step) =>
      depthOf(step) > depthOf(first) ||
      (isFreelyNested(step.unit) && (isDotted(first) || (first.unit === "paragraph" && step.unit === "letter"))),
  );
  const cut = Math.min(...[same, inner].filter((at) => at >= 0), earlier.length);
  return [...earlier.slice(0, cut), ...path];
}

/** The paths of some steps. A conjunction between two steps starts another. */
export function pathsOf(phrases: Phrase[], isWanted: (phrase: StepPhrase) => boolean): Path[] {
  const runs: Path[] = [[]];
  phrases.forEach((phrase, at) => {
    if (phrase.is !== "step" || !isWanted(phrase)) return;
    const [link, previous, run = []] = [phrases[at - 1], phrases[at - 2], runs.at(-1)];
    // A comma before a unit of another kind only goes further in: `v časti II., v bode 3`.
    const goesIn =
      link?.is === "and" &&
      link.isComma &&
      run.every((step) => step.unit !== phrase.step.unit && depthOf(step) <= depthOf(phrase.step));
    // A row and a column meet in a cell.
    const crosses = (["row", "column"] as const).some(
      (unit, nth, both) =>
        phrase.step.unit === unit &&
        run.some((step) => step.unit === both[1 - nth]) &&
        !run.some((step) => step.unit === unit),
    );
    const isListed =
      !crosses && link?.is === "and" && run.length > 0 && !goesIn && (previous?.is !== "step" || isWanted(previous));
    if (isListed) runs.push([]);
    runs.at(-1)?.push(phrase.step);
  });
  const paths: Path[] = [];
  for (const run of runs.filter(({ length }) => length > 0)) {
    // A formula is no unit that the next address could stand in.
    const earlier = paths.at(-1)?.filter(({ unit }) => unit !== "formula") ?? [];
    paths.push(within(earlier, outerFirst(run)));
  }
  return paths;
}

/** `v tej istej tabuľke`: the earlier path as far as its unit of that kind, or whole if it names none. */
export function upTo(earlier: Path, { unit }: Step): Path {
  const at = earlier.findLastIndex((step) => step.unit === unit);
  return at < 0
    ? [...earlier.filter((step) => depthOf(step) <= depthOf({ unit, picks: [] })), { unit, picks: [] }]
    : earlier.slice(0, at + 1);
}
