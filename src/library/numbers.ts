import type { Session } from "./session.ts";
import { typedNumber } from "./typed.ts";

/** A number as it is stored. One typed without its letter is an electricity decision's, unless only another is there. */
export function numberIn({ archive }: Session, typed: string): string {
  const number = typedNumber(typed);
  if (/\p{L}\s*$/u.test(typed) || !number.endsWith("/E") || archive.listing(number)) return number;
  const stem = number.slice(0, -1);
  const [only, second] = [...archive.ids({ search: stem }), ...archive.withdrawals.ids()].filter((id) =>
    id.startsWith(stem),
  );
  return only && !second ? only : number;
}
