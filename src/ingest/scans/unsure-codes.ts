import { type Document, isCell, passagesOf, textOf } from "../../../base/document.ts";
import { groupedBy } from "../../../base/grouped.ts";
import { pattern } from "../../../base/pattern.ts";
import { isUnsureAt } from "../../../base/scanned.ts";
import { codeMatchesIn } from "../../../extractors/slovak/tariff-codes.ts";
import type { Decision } from "../../../schemas/decision.ts";
import { withOneLess } from "./lost-letter.ts";
import { LEAST_FAMILY } from "./mend-codes.ts";

const LETTERS_FOR_DIGITS = pattern(/^([A-Z]{1,3}?)[^\d\s-]{1,2}(?=-|$)/, {
  finds: ["DDS", "CII", "XO-S"],
  skips: ["C11", "X2-S"],
});

/** `DDS` beside DD3, or `CII` beside C9: no digit where its family has one. */
function isGarbledCode(code: string, { tariffs }: Decision): boolean {
  const [opening = ""] = code.split("-");
  const families = tariffs.flatMap((other) => familyOf(other.code) || []);
  return (
    LETTERS_FOR_DIGITS.test(code) &&
    families.some((family) => opening.startsWith(family) && opening.length - family.length <= 2)
  );
}

const familyOf = (code: string): string => /^[A-Z]+(?=\d)/.exec(code)?.[0] ?? "";

/** `DMPI11` or `DMF4` beside DMP1 to DMP3: alone in its family, and one letter from a large one. */
function hasStrayLetter(code: string, { tariffs }: Decision): boolean {
  const families = groupedBy(tariffs, (tariff) => familyOf(tariff.code));
  const own = familyOf(code);
  const isNear = (other: string): boolean =>
    withOneLess(own).some((rest, at) => rest === other || (rest !== "" && rest === withOneLess(other)[at]));
  return (
    families.get(own)?.length === 1 &&
    [...families].some(([other, { length }]) => other !== "" && length >= LEAST_FAMILY && isNear(other))
  );
}

const INTRODUCES_CODE = pattern(/^\W*(?:\w{1,4}[.)] )*$|(?:sadzb|tarif|produkt)\p{L}*\W+$/iu, {
  finds: ["", "2. ", "a) Sadzba „"],
  skips: ["P / ("],
});

const hasNoKin = (code: string, { tariffs }: Decision): boolean =>
  !tariffs.some((other) => other.code !== code && familyOf(other.code) === familyOf(code));

/** `S`, where `X2-S` was broken over two lines and a rule was seen between them. */
const isEndOfCode = (code: string, document: Document): boolean =>
  code.length === 1 && textOf(document).includes(`-${code}`);

/** `X2-NN`, printed once, beside an `X2-N` that the text names and that has no price. */
function isSlipOfAnother(code: string, printed: string[], { tariffs }: Decision): boolean {
  const timesPrinted = (one: string): number => printed.filter((each) => each === one).length;
  const isNear = (other: string): boolean =>
    Math.abs(other.length - code.length) === 1 && (other.startsWith(code) || code.startsWith(other));
  return (
    timesPrinted(code) === 1 &&
    printed.some(
      (other) =>
        isNear(other) &&
        (timesPrinted(other) > 1 || code === other + other.at(-1)) &&
        !tariffs.some((each) => each.code === other),
    )
  );
}

/** The tariffs' codes that OCR was nowhere sure of, and those that look like its slips. */
export function unsureCodes(document: Document, decision: Decision): Set<string> {
  const printings = document.blocks.flatMap(passagesOf).flatMap((passage) =>
    codeMatchesIn(passage.text).flatMap(({ codes, start }) =>
      codes.map((code) => ({
        code,
        isSure: !isUnsureAt(passage, start),
        isIntroduced: isCell(passage) || INTRODUCES_CODE.test(passage.text.slice(0, start)),
      })),
    ),
  );
  const printed = printings.map(({ code }) => code);
  const isNowhere = (quality: "isSure" | "isIntroduced", code: string): boolean =>
    printed.includes(code) && !printings.some((each) => each.code === code && each[quality]);
  const isPrintedOnce = (code: string): boolean => printed.indexOf(code) === printed.lastIndexOf(code);
  const named = [
    ...decision.tariffs.map(({ code }) => code),
    ...decision.comparisons.flatMap(({ tariffs }) => tariffs),
  ];
  return new Set(
    named.filter(
      (code) =>
        isNowhere("isSure", code) ||
        isGarbledCode(code, decision) ||
        (isPrintedOnce(code) && hasStrayLetter(code, decision)) ||
        // The signs of a formula may be read as a code, which then heads what follows.
        (isNowhere("isIntroduced", code) && hasNoKin(code, decision)) ||
        isEndOfCode(code, document) ||
        isSlipOfAnother(code, printed, decision),
    ),
  );
}
