import { formula, message } from "../../../base/message.ts";
import { finding } from "../../../extractors/finding.ts";
import type { Decision } from "../../../schemas/decision.ts";
import type { Finding } from "../../../schemas/finding.ts";
import { butPrinted } from "../agreement.ts";

/** The last digit of an IČO is a modulo 11 check of the other seven. */
export function ico({ entity: { ico: digits, source } }: Decision): Finding[] {
  if (!digits) return [];
  const weighted = [...digits.slice(0, 7)].reduce((total, digit, index) => total + Number(digit) * (8 - index), 0);
  const check = (11 - (weighted % 11)) % 10;
  const arithmetic = butPrinted(formula`(11 − ${weighted} mod 11) mod 10 = ${check}`, digits.slice(7));
  return check === Number(digits[7])
    ? []
    : [finding("ico-check-digit", "warning", message("ico-check-digit", { ico: digits }), source, { arithmetic })];
}
