import { type Document, textOf } from "../../../base/document.ts";
import { groupedBy } from "../../../base/grouped.ts";
import { pattern } from "../../../base/pattern.ts";
import { tidyNumber } from "../../../extractors/header/identity.ts";
import type { Relation } from "../../../schemas/amendment.ts";
import type { Decision } from "../../../schemas/decision.ts";

const NUMBER = pattern(/\d{4} ?\/ ?\d{4} ?\/ ?[EPTV]/g, { finds: ["9031/2018/E"] });
const DATE_NEARBY = pattern(/^\D{0,14}\d\d?\D{0,2}\d/, {
  finds: [" zo dňa.29.01.2025"],
  skips: [" v znení rozhodnutia"],
});

const differInOneDigit = (one: string, other: string): boolean =>
  one.length === other.length && [...one].filter((digit, at) => digit !== other[at]).length === 1;

/** The relations that one misread word explains. */
export function unsureRelations(document: Document, { relations, findings }: Decision): Relation[] {
  const text = textOf(document);
  const printings = groupedBy([...text.matchAll(NUMBER)], ([number]) => tidyNumber(number));
  const timesPrinted = (number: string): number => printings.get(number)?.length ?? 0;
  const twoDays = findings
    .filter(({ code }) => code === "cited-dates-disagree")
    .map(({ source }) => source?.quote ?? "");
  // A broken `v znení` makes an earlier amendment look like a second base.
  const hasTwoBases = relations.filter(({ type }) => type === "amends").length > 1;
  return relations.filter(
    ({ type, number, issuedOn }) =>
      (type === "amends" && hasTwoBases) ||
      twoDays.some((quote) => tidyNumber(quote).includes(number)) ||
      (timesPrinted(number) === 1 &&
        [...printings.keys()].some((other) => timesPrinted(other) > 1 && differInOneDigit(number, other))) ||
      (!issuedOn &&
        printings.get(number)?.some(({ 0: printed, index }) => DATE_NEARBY.test(text.slice(index + printed.length)))),
  );
}
