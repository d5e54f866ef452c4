import { type Message, message } from "../../base/message.ts";
import { closed, contains, type Day, EARLIEST_DAY, LATEST_DAY } from "../../base/period.ts";
import type { StatutoryRate } from "../../schemas/statutory.ts";
import { describeCrisisPrice } from "../billing/crisis.ts";
import { CRISIS_PRICES } from "../law/crisis.ts";
import { DECREE_RULES } from "../law/decrees.ts";
import { STATUTORY_RATES } from "../law/rates.ts";
import { CHECKED_UNTIL, decree, regulation } from "../law/sources.ts";
import { typedDay } from "./typed.ts";

interface Provision {
  from: Day | null;
  to: Day | null;
  source: Message;
  verified: boolean;
}

export interface LawOnDay {
  on: Day;
  checkedUntil: Day;
  rates: (Provision & Pick<StatutoryRate, "charge" | "value" | "exempt"> & { unit: string; notes: Message[] })[];
  /** The charges whose rate on the day is not known. */
  unknown: StatutoryRate["charge"][];
  crisisPrices: (Provision & { description: Message })[];
  /** They hold for regional operators and those that adopt their tariffs, where a decision is silent. */
  rules: (Provision & { description: Message })[];
}

export function law(day: string): LawOnDay {
  const on = typedDay("on", day);
  const rates = STATUTORY_RATES.filter((rate) => contains(closed(rate), on));
  return {
    on,
    checkedUntil: CHECKED_UNTIL,
    rates: rates.map(({ charge, value, currency = "EUR", exempt, from, to, source, caveat, unverified }) => ({
      ...{
        charge,
        value,
        unit: charge === "vat" ? "%" : `${currency}/MWh`,
        exempt,
        from: from === EARLIEST_DAY ? null : from,
        to,
        source,
      },
      verified: !unverified,
      notes: [caveat ?? [], unverified ?? []].flat(),
    })),
    unknown: [...new Set(STATUTORY_RATES.map(({ charge }) => charge))].filter(
      (charge) => !rates.some((rate) => rate.charge === charge),
    ),
    crisisPrices: CRISIS_PRICES.filter((crisis) => contains(crisis, on)).map((crisis) => ({
      description: describeCrisisPrice(crisis),
      ...{
        from: crisis.from,
        to: crisis.to,
        source: regulation(crisis.regulation, crisis.paragraph),
        verified: crisis.sets.as !== "unknown",
      },
    })),
    rules: DECREE_RULES.filter((stated) => contains(stated, on)).map(
      ({ rule, from, to, decree: number, paragraph }) => ({
        description: message("decree-rule", { rule }),
        ...{ from, to: to === LATEST_DAY ? null : to, source: decree(number, paragraph), verified: true },
      }),
    ),
  };
}
