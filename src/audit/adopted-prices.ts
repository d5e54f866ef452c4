import { subjectKey } from "../../base/identity.ts";
import type { Severity } from "../../base/kinds.ts";
import { message } from "../../base/message.ts";
import { closed, overlap } from "../../base/period.ts";
import { currencyOf } from "../../base/unit.ts";
import { finding } from "../../extractors/finding.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { Finding } from "../../schemas/finding.ts";
import type { Price } from "../../schemas/price.ts";
import { agrees, priceFinder, printed, unequal } from "../checks/agreement.ts";
import type { Timeline } from "../timeline/timeline.ts";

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
    const said = message("adopted-price-differs", { price, own: printed(price), id, model: printed(twin), number });
    return finding(code, severity, said, price.source, {
      related: [twin.source],
      arithmetic: unequal(price, twin),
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
