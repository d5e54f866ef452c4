import { UrsoError } from "../../base/errors.ts";
import type { Activity } from "../../base/kinds.ts";
import { joined, type Message, message } from "../../base/message.ts";
import type { Day } from "../../base/period.ts";
import { refusalFor } from "../../base/select.ts";
import type { Approval } from "../../schemas/correction.ts";
import { type PricesInForce, pricesIn } from "../timeline/history.ts";
import { codeIn, type MarketDay, type Operator, type Run } from "./runs.ts";

export type MarketPrice = PricesInForce["prices"][number] & {
  /** The operator that charges it, though `decision` may be that of another whose tariffs it adopts. */
  entity: Omit<Operator, "activity">;
  activity: Activity;
  approval: Approval | null;
  /** Why it may not be the price in force. */
  caveat: Message | null;
};

export interface AllPrices {
  on: Day;
  prices: MarketPrice[];
  /** Whose prices are missing or uncertain, and why. */
  warnings: Message[];
}

/** Tariff by tariff, where an amendment that failed touches only some. */
function knownPrices({ terms }: Run, on: Day, tariff: string | undefined): Pick<PricesInForce, "prices" | "warnings"> {
  const code = tariff && codeIn(terms, tariff);
  const isWhollyRefused = terms.refusal && !terms.refusedTariffs;
  if (tariff !== undefined && !code && !isWhollyRefused) return { prices: [], warnings: [] };
  if (code || !terms.refusal || isWhollyRefused) return pricesIn(terms, on, code);
  const { prices, warnings } = pricesIn({ ...terms, refusal: null }, on);
  return {
    prices: prices.flatMap((price) => {
      const tariffs = price.tariffs.filter((each) => !refusalFor(terms, each));
      return tariffs.length > 0 || price.tariffs.length === 0 ? { ...price, tariffs } : [];
    }),
    warnings: [...warnings, message("prices-unknown", { on, reason: terms.refusal })],
  };
}

export function allPrices(market: MarketDay, wanted: { tariff?: string; activity?: Activity }): AllPrices {
  const all: AllPrices = { on: market.day, prices: [], warnings: [] };
  for (const own of market.runs(wanted.tariff)) {
    const { activity, ...entity } = own.operator;
    const warn = (said: Message): number =>
      all.warnings.push(message("of-operator", { entity: entity.name ?? own.chain, said }));
    if ((wanted.activity ?? activity) !== activity) continue;
    try {
      const run = market.resolved(own);
      const { prices, warnings } = knownPrices(run, market.day, wanted.tariff);
      const caveat = warnings.length > 0 ? joined(warnings, "; ") : null;
      for (const price of prices)
        all.prices.push({ ...price, entity, activity, approval: run.approvals[price.decision] ?? null, caveat });
      warnings.forEach(warn);
    } catch (error) {
      if (!(error instanceof UrsoError) || error.code === "store") throw error;
      warn(error.reason);
    }
  }
  return all;
}
