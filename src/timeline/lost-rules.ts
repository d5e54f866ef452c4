import { message } from "../../base/message.ts";
import { restates } from "../../extractors/amendments/restates.ts";
import { whole } from "../../extractors/figures.ts";
import { finding } from "../../extractors/finding.ts";
import type { Reading } from "../../extractors/reading.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { Finding } from "../../schemas/finding.ts";
import type { Rule } from "../../schemas/rule.ts";
import { ruleFields } from "../checks/changes.ts";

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
    const said = message("rule-lost", { clause, stated: ruleFields(old) });
    return finding("unread-rule", "warning", said, amended.source(whole(paragraph)), { tariffs: old.tariffs });
  });
}
