import { whole } from "../../extractors/figures.ts";
import type { Reading } from "../../extractors/reading.ts";
import { restates } from "../../schemas/amendment.ts";
import type { Decision } from "../../schemas/decision.ts";
import { type Finding, finding } from "../../schemas/finding.ts";
import { describeRule, type Rule } from "../../schemas/rule.ts";

/** Clauses that stated a billing rule, and were reworded into one that is not read. The bill would pass over it unseen. */
export function lostRules([first, ...later]: Decision[], amended: Reading, rules: Rule[]): Finding[] {
  const instructions = later.flatMap(({ amendments }) => amendments);
  if (!first || instructions.some(restates)) return [];
  const removed = instructions.flatMap(({ action, clauses, tariffs }) =>
    action === "remove" && tariffs.length === 0 ? clauses : [],
  );
  return first.rules.flatMap((old) => {
    const { clause } = old.source;
    const isKept = rules.some(
      (rule) => rule.kind === old.kind && (rule.source.clause === clause || rule.source.quote === old.source.quote),
    );
    if (isKept || !clause || removed.some((path) => `${clause}.`.startsWith(`${path}.`))) return [];
    const paragraph = amended.paragraphsOf("operative").find((each) => amended.placeOf(each).clause === clause);
    if (!paragraph) return [];
    const message = `Clause ${clause} stated a rule (${describeRule(old)}); as amended, none was read from it`;
    return finding("unread-rule", "warning", message, amended.source(whole(paragraph)), { tariffs: old.tariffs });
  });
}
