import {
  ACTIVITIES,
  COMPONENTS,
  CORES,
  type Correctable,
  CUSTOMERS,
  REFERENCES,
  USES,
  VARIANTS,
  VOLTAGES,
} from "../../base/kinds.ts";
import { BASES, CURRENCIES } from "../../base/unit.ts";

// The fields that a person may set on each kind of fact. Those after `more` are seldom needed.

export const UNITS = CURRENCIES.flatMap((currency) => BASES.map((basis) => `${currency}/${basis}`));

const FIELDS: Record<Correctable, { usual: string[]; more?: string[] }> = {
  prices: {
    usual: ["value", "unit", "component", "tariffs", "band"],
    more: ["variant", "breakers", "reservationMonths", "consumption", "reference", "withVat", "from", "to"],
  },
  rules: { usual: ["multiple", "percent", "tariffs", "customer"] },
  tariffs: { usual: ["code", "name", "customer", "voltage"] },
  conditions: { usual: ["hoursPerDay", "window", "kwh", "watts", "days", "perYear", "tariffs", "use"] },
  powerFactorBands: { usual: ["surchargePercent", "tgFrom", "tgTo", "cosPhi"] },
  transformerLosses: { usual: ["kvarh", "ratingKva", "core", "voltagesKv", "hoursPerDay"] },
  capacitors: { usual: ["kvar", "core", "minKva", "maxKva", "minAmps", "maxAmps"], more: ["formerKvar"] },
  breakEvens: { usual: ["kwh", "tariffs", "breakers", "perAmpere", "currency"] },
  comparisons: {
    usual: ["before", "after", "label", "tariffs", "component", "unit"],
    more: ["difference", "percent", "band"],
  },
  relations: { usual: ["number", "type", "issuedOn", "effectiveOn"] },
  validity: { usual: ["from", "to"] },
  entity: { usual: ["name", "ico", "address", "site"] },
  header: { usual: ["number", "issuedOn", "fileNumber", "activity"] },
  exchangeRate: { usual: ["korunaPerEuro"] },
};

export const FIELD_CHOICES: Record<string, readonly string[]> = {
  unit: UNITS,
  component: COMPONENTS,
  band: ["VT", "NT"],
  variant: VARIANTS,
  reservationMonths: ["12", "3", "1"],
  reference: REFERENCES,
  customer: CUSTOMERS,
  voltage: VOLTAGES,
  core: CORES,
  use: USES,
  currency: CURRENCIES,
  perAmpere: ["false", "true"],
  activity: ACTIVITIES,
  type: ["amends", "follows", "repeals", "implements", "upstream"],
  kind: [
    ...["nt-hours", "nt-window", "yearly-kwh-below", "yearly-kwh-at-most", "yearly-kwh-from"],
    ...["max-watts", "max-days", "max-connections", "needs-distribution-tariff", "use"],
  ],
};

/** Of a fact that exists, only the fields that it has. */
export function fieldsFor(list: Correctable, fact?: object): { usual: string[]; more: string[] } {
  const { usual, more = [] } = FIELDS[list];
  if (fact) return { usual: usual.filter((name) => name in fact), more };
  return { usual: list === "conditions" ? ["for", "kind", ...usual] : usual, more };
}
