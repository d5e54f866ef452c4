import { type Document, passagesOf, textOf } from "../../../base/document.ts";
import { pattern } from "../../../base/pattern.ts";
import { isUnsureAt } from "../../../base/scanned.ts";
import { codeMatchesIn } from "../../../extractors/slovak/tariff-codes.ts";
import type { Decision } from "../../../schemas/decision.ts";

const LETTERS_FOR_DIGITS = pattern(/^([A-Z]{1,3}?)[^\d\s-]{1,2}(?=-|$)/, {
  finds: ["DDS", "CII", "XO-S"],
  skips: ["C11", "X2-S"],
});

/** `DDS` beside DD3, or `CII` beside C9: no digit where its family has one. */
function isGarbledCode(code: string, { tariffs }: Decision): boolean {
  const [opening = ""] = code.split("-");
  const families = tariffs.flatMap((other) => /^[A-Z]+(?=\d)/.exec(other.code)?.[0] ?? []);
  return (
    LETTERS_FOR_DIGITS.test(code) &&
    families.some((family) => opening.startsWith(family) && opening.length - family.length <= 2)
  );
}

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
  const printings = document.blocks
    .flatMap(passagesOf)
    .flatMap((passage) =>
      codeMatchesIn(passage.text).flatMap(({ codes, start }) =>
        codes.map((code) => ({ code, isSure: !isUnsureAt(passage, start) })),
      ),
    );
  const printed = printings.map(({ code }) => code);
  const isNowhereSure = (code: string): boolean =>
    printed.includes(code) && !printings.some((each) => each.code === code && each.isSure);
  const named = [
    ...decision.tariffs.map(({ code }) => code),
    ...decision.comparisons.flatMap(({ tariffs }) => tariffs),
  ];
  return new Set(
    named.filter(
      (code) =>
        isNowhereSure(code) ||
        isGarbledCode(code, decision) ||
        isEndOfCode(code, document) ||
        isSlipOfAnother(code, printed, decision),
    ),
  );
}
