import type { Passage } from "../../base/document.ts";
import { UrsoError } from "../../base/errors.ts";
import { message } from "../../base/message.ts";
import { pattern } from "../../base/pattern.ts";
import { foldedOf } from "../figures.ts";
import type { Reading } from "../reading.ts";
import { findFirst } from "./search.ts";

type Found = NonNullable<ReturnType<typeof findFirst>>;

const NUMBER_LINE = pattern(
  /(?:^|\d )(?:cislo(?: rozhodnutia)? ?:?|c\.|^[a-z]{4,6}:) ?([^\s/]{1,6} ?\/ ?[^\s/]{1,6} ?\/ ?[eptv])(?![a-z\d])/dg,
  {
    finds: ["cislo: 9003/2o22/e", "cisln: 9003/2022/e"],
    skips: ["cislo spisu: 9103/2022/ba"],
  },
);
/** However little of the number is left, this line was its place. */
const LABELLED_LINE = pattern(/^\W?cislo(?: rozhodnutia)? ?[:;.] ?(\S+(?: \S{1,4}(?= |$)){0,2})/dg, {
  finds: ["cislo: 9003/7202 1/e"],
  skips: ["cislo spisu: 9103-2022-ba"],
});
const IS_CHANGED = pattern(/\b(?:meni|zrusuje) (?:[a-z]+ )?rozhodnutie (?:c\.|cislo) ?\S+$/, {
  finds: ["meni rozhodnutie c. 9002/2018/e"],
  skips: ["vydava rozhodnutie c. 9002/2018/e"],
});
const WELL_FORMED = pattern(/^\d{4}\/\d{4}\/[a-z]$/, { finds: ["9003/2202/e"], skips: ["903/2022/e"] });
const LIKE_DIGITS: Record<string, string> = { o: "0", l: "1", i: "1", s: "5", b: "8", z: "2" };

/**
 * Where the header's own number is damaged, the first sound one is a cited decision's, and must not be taken for it.
 * `cited` is that one. A number that can be made out is reported, and any other is refused.
 */
export function damagedNumberBefore(reading: Reading, top: Passage[], cited: Found | null): Found | null {
  const before = cited ? top.slice(0, top.indexOf(cited.passage)) : top;
  const line = findFirst(before, NUMBER_LINE) ?? findFirst(before, LABELLED_LINE);
  if (!line && cited && IS_CHANGED.test(foldedOf(cited.passage).slice(0, cited.end)))
    throw new UrsoError("not-urso", message("not-urso", { cause: message("no-decision-number") }));
  if (!line) return null;
  const printed = line.passage.text.slice(line.start, line.end).trim();
  const number = (line.groups[0] ?? "")
    .toLowerCase()
    .replaceAll(" ", "")
    .replace(/[a-z](?!$)/g, (letter) => LIKE_DIGITS[letter] ?? letter);
  const said = message("damaged-number", { printed });
  if (WELL_FORMED.test(number)) reading.report("missing-header", "warning", said, line);
  else if (cited) throw new UrsoError("not-urso", message("not-urso", { cause: said }));
  return WELL_FORMED.test(number) ? { ...line, groups: [number] } : null;
}
