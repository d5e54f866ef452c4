import { codesIn } from "../../extractors/slovak/tariff-codes.ts";
import type { Path, Point } from "../../schemas/instruction.ts";
import type { Locator } from "./locate.ts";
import type { Place } from "./places.ts";
import { placeOfUnit, spansOf, textOf } from "./places.ts";
import { cellsOf } from "./tables.ts";
import { ancestorsOf } from "./units.ts";

/** The tariff that a place lies within. A row that prints a figure for the rows under it too lies within no one tariff. */
function tariffOf({ tree }: Locator, place: Place): string | undefined {
  if (place.is !== "rows") return ancestorsOf(place.unit).find(({ tariff }) => tariff)?.tariff;
  const [own, next] = [cellsOf(tree, place), cellsOf(tree, { ...place, start: place.end })];
  const isShared = own.some(
    ({ text, column, rowSpan }) =>
      /\d,\d/.test(text) &&
      (rowSpan > place.end - place.start || next.some((cell) => cell.column === column && cell.text === "")),
  );
  return place.unit.tariff ?? (isShared ? undefined : codesIn(own[0]?.text ?? "")[0]);
}

/** The only tariffs that a point which was not applied can have been meant to change; null if it may be any. */
export function tariffsReached(point: Point, locator: Locator): string[] | null {
  const paths: Path[] | null =
    point.operations?.flatMap((operation) =>
      operation.does === "move" ? [...operation.paths, operation.to] : operation.paths,
    ) ?? point.named;
  if (
    !paths?.length ||
    point.operations?.some(
      (each) =>
        each.does === "extend" || (each.does === "insert" && each.side !== "end" && each.added?.unit !== "sentence"),
    )
  )
    return null;
  const places = paths.flatMap((path) => locator.nearestTo(path));
  const tariffs = places.map((place) => tariffOf(locator, place));
  if (tariffs.includes(undefined)) return null;
  const texts = [
    point.passage.text,
    ...(point.operations ?? []).flatMap((each) =>
      "text" in each ? each.text.map((block) => (block.kind === "paragraph" ? block.text : "")) : [],
    ),
  ];
  // Another tariff may take its price from this one.
  const borrowers = locator
    .all(placeOfUnit(locator.tree.root), "tariff")
    .filter((place) =>
      spansOf(locator.tree, place).some((span) => codesIn(textOf(span)).some((code) => tariffs.includes(code))),
    );
  return [
    ...new Set([
      ...(tariffs as string[]),
      ...texts.flatMap(codesIn),
      ...borrowers.flatMap((place) => tariffOf(locator, place) ?? []),
    ]),
  ];
}
