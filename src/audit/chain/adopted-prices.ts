import type { Decision } from "../../../schemas/decision.ts";
import { type Finding, finding, type Severity } from "../../../schemas/finding.ts";
import { closed, overlap } from "../../../schemas/period.ts";
import { describeSubject, type Price, subjectKey } from "../../../schemas/price.ts";
import { currencyOf } from "../../../schemas/unit.ts";
import type { Timeline } from "../../timeline/timeline.ts";
import { agrees, priceFinder, printed } from "../agreement.ts";

/** The prices of a stored decision, with all that it inherits; undefined if it is not stored. */
export type PricesOf = (number: string) => Price[] | undefined;

function differences(
  { id, prices }: Decision,
  model: Price[],
  number: string,
  code: string,
  severity: Severity,
): Finding[] {
  const keyOf = (price: Price): string => subjectKey(price) + currencyOf(price.unit);
  const find = priceFinder(model, keyOf);
  return prices.flatMap((price) => {
    const twins = find(keyOf(price), price.tariffs).filter((other) => overlap(closed(other), closed(price)));
    const [twin] = twins;
    if (!twin || twins.some((other) => agrees(other, price))) return [];
    const message = `${describeSubject(price)} is ${printed(price)} in ${id}, but ${printed(twin)} in ${number}`;
    return finding(code, severity, message, price.source, {
      related: [twin.source],
      arithmetic: `${printed(price)} ≠ ${printed(twin)}`,
      tariffs: price.tariffs,
    });
  });
}

/** A price list against its decision, and a local operator against the regional one whose prices it takes over. */
export function adoptedPrices({ chain }: Timeline, pricesOf: PricesOf): Finding[] {
  const kinds = [
    ["implements", "price-list-disagrees", "error"],
    ["upstream", "upstream-disagrees", "warning"],
  ] as const;
  return chain.members.flatMap((member) =>
    kinds.flatMap(([type, code, severity]) => {
      // Only the last one cited has the prices that were taken over.
      const number = member.relations.findLast((relation) => relation.type === type)?.number;
      const model = number && pricesOf(number);
      return model ? differences(member, model, number, code, severity) : [];
    }),
  );
}
