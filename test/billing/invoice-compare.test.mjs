import { describe, expect, test } from "vitest";
import { amountsOf } from "../support/bills.mjs";
import { fileOf, storeOf } from "../support/project.mjs";

const store = await storeOf(9001, 9003, 9004, 9005, 9478, 9501, 9503);
const C2 = { decision: "9003/2022/E", tariff: "C2", breaker: "3x25", from: "2022-03-01", to: "2022-03-31", kwh: 1000 };

describe("the whole invoice", () => {
  test("joins distribution and supply, adds the levies, and lists what is not known", async () => {
    const bill = await store.rate({ ...C2, supply: "9004/2021/E", supplyTariff: "DMP1" });
    // VAT is 20 % of 75.65 + 0.97 + 54.67 + 3.27 + 1.32.
    expect(amountsOf(bill)).toMatchObject({
      fixed: "0.97",
      supply: "54.67",
      "nuclear-fund": "3.27",
      excise: "1.32",
      vat: "27.18",
    });
    expect(bill.total).toBe("163.06");
    expect(bill.notIncluded).toEqual([
      expect.stringContaining("System services"),
      expect.stringContaining("System operation"),
    ]);
  });

  test("takes the stored system tariffs in the load's band, and spares a household the excise", async () => {
    const bill = await store.rate({
      decision: "9005/2025/E",
      tariff: "D2",
      from: "2025-03-01",
      to: "2025-03-31",
      kwh: 1000,
      invoice: true,
    });
    expect(amountsOf(bill)).toEqual({
      fixed: "4.91",
      distribution: "15.22",
      losses: "10.87",
      "system-services": "10.46",
      "system-operation": "16.34",
      "nuclear-fund": "3.27",
      vat: "14.05",
    });
  });

  test("bills the excise of its year, unless the user gives another", async () => {
    const old = {
      decision: "9001/2009/E",
      tariff: "Jednotarif NN",
      variant: "low",
      from: "2009-03-01",
      to: "2009-03-31",
    };
    const invoice = (rates) => store.rate({ ...C2, ...old, invoice: true, rates });
    expect(amountsOf(await invoice()).excise).toBe("0.66");
    expect(amountsOf(await invoice([{ charge: "excise", from: "2008-07-01", value: "0.70" }])).excise).toBe("0.70");
  });
});

describe("compare", () => {
  test("ranks the tariffs, with the yearly saving against the current one", async () => {
    const { tariffs } = await store.compare({ ...C2, kwh: 100 });
    expect(tariffs.map(({ tariff, total, yearlySaving }) => [tariff, total, yearlySaving])).toEqual([
      ["C1", "12.61", "40.08"],
      ["C2", "15.95", "0.00"],
      ["C3", "34.90", "-227.40"],
    ]);
  });

  test("leaves out tariffs whose conditions the load does not meet", async () => {
    const { tariffs, excluded } = await store.compare({
      decision: "9005/2025/E",
      tariff: "D2",
      from: "2025-01-01",
      to: "2025-06-30",
      kwh: 2000,
    });
    expect(tariffs.map(({ tariff }) => tariff)).toEqual(["D2", "D3"]);
    expect(excluded).toContainEqual({ tariff: "D1", reason: "below 1600 kWh a year" });
  });

  test("finds the cheapest RK, and what poor power factor costs", async () => {
    const meter = fileOf("Mesiac;kWh;Maximum (kW);Jalový odber (kVArh)\n03/2022;10000;30;4500\n04/2022;10000;24;0");
    const { tariffs } = await store.compare({ decision: "9003/2022/E", tariff: "C2", breaker: "3x63", rk: 40, meter });
    expect(tariffs.find(({ isCurrent }) => isCurrent)).toMatchObject({
      powerFactorCost: "72.23",
      bestRk: { rk: 30, yearlySaving: "68.28" },
    });
  });

  test("shows what an amendment does to the load", async () => {
    const { amendment } = await store.compare({
      ...C2,
      decision: "9501/2023/E",
      against: "9503/2023/E",
      from: "2023-03-01",
      to: "2023-03-31",
    });
    expect(amendment.tariffs).toContainEqual(expect.objectContaining({ tariff: "C2", difference: "5.46" }));
  });
});
