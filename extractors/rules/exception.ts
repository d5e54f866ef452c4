import type { Test } from "../../schemas/composed.ts";
import { Bag } from "../grammar/bag.ts";
import { negated } from "../grammar/tests.ts";
import type { Token } from "../grammar/token.ts";
import { composed } from "./frame.ts";
import type { Draft, Progress } from "./read-sentence.ts";
import { chargesOf } from "./target.ts";

// `To neplatí pre …` and `Zľava sa nevzťahuje na …`: statements about the rules just read.

const isChange = (rule: Draft): boolean => rule.kind !== "composed" || rule.effect.does !== "bill";

/** The rules so far with the exception made, or null if the phrases are no exception to them. */
export function withException(tokens: Token[], progress: Progress, at: number): Progress | null {
  const bag = new Bag(tokens);
  const namesRule = bag.skip("REDUCE", "INCREASE", "WAIVE");
  if (
    !(namesRule || tokens.filter(({ is }) => !["BUT", "COMMA", "NOT", "BILL"].includes(is))[0]?.is === "THIS") ||
    !bag.skip("BILL", "SET", "GRANT")
  )
    return null;
  const isDenied = bag.take("NOT") !== undefined;
  const isOnly = !isDenied && bag.skip("ONLY");
  const spared = bag.takeAll("CHARGE", ({ charges }) => namesRule && charges?.length).flatMap(chargesOf);
  bag.skipMeasures("kwh");
  if (bag.tests.some(({ on }) => on === "rkMonths")) bag.skipMeasures("rk");
  bag.skip("PER");
  // `Na prvých 10 MWh sa zníženie nevzťahuje` repeats where a block starts.
  const repeatsBlock =
    isDenied &&
    bag.take("AMOUNT", ({ value }) => value === progress.topic.block?.value) &&
    bag.skip("FIRST", "COMPARE");
  if (bag.leftOver.length > 0) return null;
  const { tests } = bag;
  const own = progress.rules.filter(({ at: start }) => Number.isFinite(start));
  const changes = (own.length > 0 ? own : progress.rules).filter(
    (rule) => isChange(rule) && rule.kind !== "reactive-directions" && (!namesRule || rule.kind === "composed"),
  );
  if (spared.length > 0) {
    if (!isDenied || tests.length > 0 || changes.length === 0) return null;
    return {
      ...progress,
      rules: progress.rules.map((rule) =>
        rule.kind === "composed" && changes.includes(rule)
          ? { ...rule, charges: rule.charges.filter((each) => !spared.includes(each)) }
          : rule,
      ),
    };
  }
  if (tests.length === 0 && repeatsBlock) return progress;
  if (tests.length === 0) return !isDenied && !isOnly && bag.has("CLAUSE") && changes.length > 0 ? progress : null;
  if (changes.length === 0) {
    const { charges, part } = progress.topic;
    if (charges.length === 0 || isOnly || namesRule) return null;
    const rule = composed(charges, { does: isDenied ? "waive" : "bill" }, { part: charges.length > 1 ? null : part });
    return { ...progress, rules: [...progress.rules, { ...rule, when: tests, at }] };
  }
  if (!isDenied && !isOnly) return null;
  // Not all of several conditions hold where any one fails.
  const ways = isOnly ? [tests] : tests.map((test) => [negated(test)]);
  if (ways.flat().includes(null)) return null;
  const rules = progress.rules.flatMap((rule) =>
    changes.includes(rule) ? ways.map((more) => ({ ...rule, when: [...rule.when, ...(more as Test[])] })) : rule,
  );
  return { ...progress, rules };
}
