import type { Component } from "../../base/kinds.ts";
import type { Day, Period } from "../../base/period.ts";
import type { ConsumptionBand } from "../../schemas/price.ts";

// Prices that the government set in place of ÚRSO's, under § 16a of Act 250/2012. Amounts are in EUR/MWh.

/** `small` used at most 30,000 kWh in the year before; `selected` are care homes, social housing and boiler rooms. */
export type Beneficiary = "all" | "small" | "selected" | "means-tested" | "very-large";

export type Setting =
  | { as: "on-day"; day: Day }
  | { as: "by-group"; groups: { consumption: ConsumptionBand | null; value: string }[] }
  | { as: "monthly"; value: string }
  | { as: "at-most"; value: string }
  | { as: "less"; value: string }
  | { as: "small-business-price"; day: Day; times: string }
  | { as: "unknown" };

export interface CrisisPrice extends Period {
  regulation: string;
  paragraph: string;
  charges: Component[];
  who: Beneficiary;
  sets: Setting;
  /** Whether ÚRSO's price stands where it is the lower. */
  lowerStands?: boolean;
}

export const SMALL_CUSTOMER_KWH = "30000";
export const VERY_LARGE_CUSTOMER_KWH = "100000000";

const year = (number: number): Period => ({ from: `${number}-01-01`, to: `${number}-12-31` });
const group = (aboveMwh: string | null, upToMwh: string | null, value: string) => ({
  consumption: { aboveMwh, upToMwh },
  value,
});

const AS_IN_2022: Setting = { as: "on-day", day: "2022-12-31" };
const TPS: Setting = {
  as: "by-group",
  groups: [group(null, "1000", "15.9000"), group("1000", "100000", "11.9000"), group("100000", null, "1.1870")],
};

const forSelected = (number: number, regulation: string, paragraph: string, sets: Setting): CrisisPrice[] => [
  { ...year(number), regulation, paragraph, who: "selected", charges: ["supply"], sets },
  {
    ...year(number),
    regulation,
    paragraph,
    who: "selected",
    charges: ["fixed"],
    sets: { as: "monthly", value: "1.50" },
  },
];
const INDEXED: Setting = { as: "small-business-price", day: "2022-12-31", times: "1.043084" };

const OF_2023 = { ...year(2023), regulation: "465/2022", who: "all" } as const;
const OF_2024 = { ...year(2024), regulation: "472/2023", who: "all", lowerStands: true } as const;

export const CRISIS_PRICES: CrisisPrice[] = [
  { ...OF_2023, paragraph: "§ 3(1)", charges: ["losses"], sets: AS_IN_2022 },
  {
    ...OF_2023,
    paragraph: "§ 4(1)",
    charges: ["system-services"],
    sets: { as: "by-group", groups: [{ consumption: null, value: "6.2976" }] },
  },
  {
    ...OF_2023,
    from: "2023-10-01",
    who: "very-large",
    paragraph: "§ 5d",
    charges: ["system-services"],
    sets: { as: "unknown" },
  },
  { ...OF_2023, paragraph: "§ 5(1)–(3)", charges: ["system-operation"], sets: TPS },
  {
    ...year(2023),
    regulation: "19/2023",
    paragraph: "§ 3",
    who: "small",
    charges: ["supply"],
    sets: { as: "at-most", value: "199" },
  },
  ...forSelected(2023, "465/2022", "§ 1", INDEXED),
  { ...OF_2024, paragraph: "§ 1, § 4", charges: ["fixed", "capacity", "distribution", "losses"], sets: AS_IN_2022 },
  {
    ...OF_2024,
    paragraph: "§ 2",
    charges: ["system-services"],
    sets: { as: "by-group", groups: [group(null, "100000", "6.2976"), group("100000", null, "0.62976")] },
  },
  { ...OF_2024, paragraph: "§ 3", charges: ["system-operation"], sets: TPS },
  ...forSelected(2024, "463/2023", "§ 3", INDEXED),
  ...forSelected(2025, "384/2024", "§ 3", INDEXED),
  ...forSelected(2026, "359/2025", "§ 1(4), (5)", { as: "less", value: "31.24" }),
  {
    ...year(2026),
    regulation: "353/2025",
    paragraph: "§ 11(1)",
    who: "means-tested",
    charges: ["supply"],
    sets: { as: "unknown" },
  },
];
