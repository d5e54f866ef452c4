import { message } from "../../base/message.ts";
import { isFreelyNested } from "../../extractors/amendments/addresses.ts";
import type { Name, Path, Step, UnitKind } from "../../schemas/instruction.ts";
import { DoesNotApply, fail } from "./failure.ts";
import { bears } from "./figures.ts";
import { UnitFinder } from "./find-units.ts";
import type { Place } from "./places.ts";
import { firstBlockOf, indicesOf, placeOfUnit, spansOf, textOf } from "./places.ts";

// An address becomes places in a wording, or the reason why it names none.

const shown = (name: Name): string => ("label" in name ? name.label : `#${name.rank}`);
export const orderOf = (place: Place): number =>
  firstBlockOf(place) +
  (place.is === "rows" ? place.start : place.is === "spans" ? (place.spans[0]?.start ?? 0) : 0) / 1e6;

export class Locator extends UnitFinder {
  private picked(places: Place[], kind: UnitKind, name: Name): Place[] {
    const found = places.map((place) => this.named(place, kind, name));
    if (found.flat().length === 0) fail(message("unit-absent", { unit: kind, label: shown(name) }));
    // A tariff or a labelled row may stand in a table of korunas and in one of euros.
    const mayRepeat = kind === "tariff" || kind === "column" || (kind === "row" && "label" in name);
    const several = mayRepeat ? undefined : found.find(({ length }) => length > 1);
    if (several) fail(message("unit-ambiguous", { unit: kind, label: shown(name), places: several.length }));
    return found.flat();
  }

  /** The rows of a tariff that stand in several tables, narrowed to one of those. */
  private inTable(rows: Place[], step: Step): Place[] {
    const tables = this.step([placeOfUnit((rows[0] as Place).unit)], step);
    const kept = rows.filter((row) =>
      tables.some(
        (table) => table.is === "blocks" && firstBlockOf(row) >= table.start && firstBlockOf(row) < table.end,
      ),
    );
    return kept.length > 0 ? kept : fail(message("unit-absent", { unit: "row", label: "" }));
  }

  private step(places: Place[], step: Step): Place[] {
    const { unit: kind, picks, title } = step;
    if (kind === "table" && picks.length > 0 && places[0]?.is === "rows") return this.inTable(places, step);
    const found = picks.flatMap(({ through, ...name }) => {
      const first = this.picked(places, kind, name as Name);
      if (!through) return first;
      const [from, last] = [first[0] as Place, this.picked(places, kind, through).at(-1) as Place];
      const siblings =
        from.is === "blocks" && from.of === "unit" && from.unit.parent === last.unit.parent
          ? (from.unit.parent?.children
              .filter((unit) => unit.style === from.unit.style && !this.isHidden(unit))
              .map(placeOfUnit) ?? [])
          : places.flatMap((place) => this.all(place, kind));
      const between = siblings.filter((each) => orderOf(each) >= orderOf(from) && orderOf(each) <= orderOf(last));
      return between.length > 0 ? between : fail(message("unit-absent", { unit: kind, label: shown(through) }));
    });
    const all =
      picks.length > 0
        ? found
        : places.flatMap((place) => (kind === "row" && place.is === "rows" ? place : this.all(place, kind)));
    if (all.length === 0) fail(message("unit-absent", { unit: kind, label: "" }));
    const textsOf = (place: Place): string[] =>
      indicesOf(place.unit).flatMap((index) =>
        spansOf(this.tree, { ...placeOfUnit(place.unit), start: index, end: index + 1 } as Place).map(textOf),
      );
    if (title && !all.some((place) => bears(textsOf(place), title))) fail(message("title-differs", { title }));
    return all;
  }

  private along(path: Path): Place[] {
    return path.reduce((places, step) => this.step(places, step), [placeOfUnit(this.tree.root)]);
  }

  /** Slovak may name the inner unit first: `písmeno b) bodu 4`. */
  places(path: Path): Place[] {
    try {
      return this.along(path);
    } catch (error) {
      const nested = path.filter(({ unit }) => isFreelyNested(unit));
      if (!(error instanceof DoesNotApply) || nested.length < 2) throw error;
      try {
        return this.along(path.map((step) => (isFreelyNested(step.unit) ? (nested.pop() as Step) : step)));
      } catch {
        throw error;
      }
    }
  }

  /** As far along a path as the wording has it. */
  nearestTo(path: Path): Place[] {
    try {
      return this.places(path);
    } catch (error) {
      if (!(error instanceof DoesNotApply)) throw error;
      return this.nearestTo(path.slice(0, -1));
    }
  }
}
