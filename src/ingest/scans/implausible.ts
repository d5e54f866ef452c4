import type { Decision } from "../../../schemas/decision.ts";
import type { Price } from "../../../schemas/price.ts";
import type { Comparison } from "../../../schemas/tables.ts";

/** Facts that a document would not print so, and that one lost letter or digit explains. */
export function implausibleIn({ prices, comparisons, tariffs }: Decision): (Price | Comparison)[] {
  const decimalsOf = (figure: string | null): number | undefined => figure?.split(".")[1]?.length;
  const lostItsBand = (price: Price): boolean =>
    prices.some(
      ({ band, component, tariffs }) =>
        (band === null) !== (price.band === null) && component === price.component && tariffs.some((code) => price.tariffs.includes(code)),
    );
  const isNearlyKnown = (code: string): boolean =>
    !tariffs.some((known) => known.code === code) && tariffs.some((known) => known.code === code.slice(0, -1));
  const tableOf = ({ source }: Comparison): number => Number.parseInt(source.passage, 10);
  // A row whose own code is not among its tariffs has taken those of its heading.
  const lostItsCode = (row: Comparison): boolean => {
    const [opening = ""] = row.label.split(/[ ,]/);
    const isOfFamily = tariffs.some(({ code }) => opening.startsWith(/^[A-Z]{2,}(?=\d)/.exec(code)?.[0] ?? code));
    const isAlone =
      row.tariffs.length === 0 &&
      row.component !== "losses" &&
      comparisons.some((other) => other.tariffs.length > 0 && tableOf(other) === tableOf(row));
    return isAlone || (isOfFamily && opening.length <= 5 && !row.tariffs.some((code) => code.startsWith(opening)));
  };
  // OCR reads a run of narrow ones as one too few.
  const lostADigit = ({ before, after }: Comparison): boolean =>
    [
      [before, after],
      [after, before],
    ].some(([one = null, other = null]) => one?.endsWith("1") && decimalsOf(one) === (decimalsOf(other) ?? 0) - 1);
  return [
    ...prices.filter(lostItsBand),
    ...comparisons.filter((row) => row.tariffs.some(isNearlyKnown) || lostADigit(row) || lostItsCode(row)),
  ];
}
