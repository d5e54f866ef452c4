import { describe, expect, test } from "vitest";
import { decisionOf, gridDecision, householdTable, listOf, REGIONAL, supplyDecision } from "../support/market.mjs";
import { fileOf, storeOf } from "../support/project.mjs";

const amountsOf = ({ lines }) => Object.fromEntries(lines.map(({ component, amount }) => [component, amount]));
const march = (year) => ({ from: `${year}-03-01`, to: `${year}-03-31` });

describe("a regional operator", async () => {
  const adopting = decisionOf(
    {
      number: "9720/2025/E",
      years: [2025],
      entity: "Areál Šiška, s.r.o., Dvor 1, IČO 99 074 630",
      about: "distribúciu elektriny",
    },
    "Subjekt účtuje tarify schválené prevádzkovateľovi regionálnej distribučnej sústavy rozhodnutím č. 9710/2025/E.",
  );
  const store = await storeOf(REGIONAL, adopting);
  const X2 = { decision: "9710/2025/E", tariff: "X2", rk: 200, mrk: 300, kwh: 10_000, ...march(2025) };

  test.each([
    [{}, { capacity: "1000.00", distribution: "100.00", losses: "50.00" }],
    [{ utilisation: 50 }, { capacity: "1000.00", distribution: "90.00", losses: "50.00" }],
    [{ variant: "above-standard" }, { capacity: "150.00", distribution: "100.00", losses: "50.00" }],
    [
      { reservedMva: 2 },
      { capacity: "1000.00", "transformer-capacity": "500.00", distribution: "100.00", losses: "50.00" },
    ],
    [{ decision: "9720/2025/E" }, { capacity: "1000.00", distribution: "100.00", losses: "50.00" }],
  ])("bills X2 with %j", async (options, amounts) => {
    const bill = await store.rate({ ...X2, ...options });
    expect([amountsOf(bill), bill.warnings]).toEqual([amounts, []]);
  });

  test("holds RK against the decree's minimum", async () => {
    await expect(store.rate({ ...X2, rk: 100 })).rejects.toThrow("154/2024");
  });

  test("an adopting operator is refused with the number that is missing", async () => {
    await expect((await storeOf(adopting)).rate({ ...X2, decision: "9720/2025/E" })).rejects.toThrow(
      "takes over the tariffs of 9710/2025/E",
    );
  });

  test("says up to when the law was checked", async () => {
    expect((await store.rate({ ...X2, ...march(2027) })).assumptions).toContainEqual(
      expect.stringContaining("checked up to"),
    );
  });

  test("compare ranks whole invoices across suppliers, and finds one by its name", async () => {
    const offer = (name, price) =>
      listOf(
        `Dodávateľ: ${name}`,
        `Sadzba\tStála platba (€/mesiac)\tCena elektriny (€/MWh)\nDD1\t1,00\t${price}\nDMP1\t1,00\t10,00`,
      ).replace("2021", "2025");
    const market = await storeOf(REGIONAL, offer("Drahý prúd, a.s.", "90,00"), offer("Lacný prúd, a.s.", "80,00"));
    const { tariffs } = await market.compare({
      decision: "9710/2025/E",
      tariff: "D1",
      kwh: 1000,
      ...march(2025),
      suppliers: true,
    });
    // (2 + 40 + 12 + 1 + 80 + 3.27) × 1.19
    expect(tariffs.map(({ supplier, total }) => [supplier.name, total])).toEqual([
      ["Lacný prúd, a.s.", "164.54"],
      ["Drahý prúd, a.s.", "176.44"],
    ]);
    const named = { entity: "lacny", tariff: "DD1", kwh: 1000 };
    expect(await market.rate({ ...named, ...march(2025) })).toMatchObject({ total: "81.00", warnings: [] });
    expect((await market.rate({ ...named, ...march(2029) })).warnings).toEqual([
      expect.stringContaining("prints no end"),
    ]);
    await expect(market.rate({ ...named, entity: "prúd", ...march(2025) })).rejects.toThrow("fits several");
  });
});

describe("crisis prices", async () => {
  const later = gridDecision("9731/2023/E", [2023, 2024], householdTable("3,00", "30,00", "50,00"));
  const supplier = supplyDecision(
    "9732/2023/E",
    [2023, 2026],
    "Sadzba\tStála platba (€/mesiac)\tCena elektriny (€/MWh)\nDMP1\t1,00\t400,00\nDSS1\t2,00\t131,24",
  );
  const store = await storeOf(
    gridDecision("9730/2022/E", [2022], householdTable("2,00", "40,00", "12,00")),
    later,
    supplier,
  );
  const D1 = { decision: "9731/2023/E", tariff: "D1", kwh: 1000 };

  test("a plain bill follows the decision and names the regulation", async () => {
    expect(await store.rate({ ...D1, ...march(2023) })).toMatchObject({
      total: "83.00",
      warnings: [expect.stringContaining("465/2022")],
    });
  });

  test.each([
    [2023, { fixed: "3.00", distribution: "30.00", losses: "12.00" }],
    [2024, { fixed: "2.00", distribution: "30.00", losses: "12.00" }],
  ])("an invoice of %i applies it, and keeps a lower price where it may", async (year, amounts) => {
    const bill = await store.rate({ ...D1, ...march(year), invoice: true });
    expect(amountsOf(bill)).toMatchObject({ ...amounts, "system-services": "6.30", "system-operation": "15.90" });
    expect(bill.warnings).toEqual([]);
  });

  test("an invoice warns where the prices of 2022 are not stored", async () => {
    const bill = await (await storeOf(later)).rate({ ...D1, ...march(2023), invoice: true });
    expect([amountsOf(bill).losses, bill.warnings]).toEqual([
      "50.00",
      [expect.stringContaining("2022-12-31 is not stored")],
    ]);
  });

  test.each([
    [{ tariff: "DMP1", yearlyKwh: 9000, ...march(2023) }, "199.00", 0],
    [{ tariff: "DMP1", ...march(2023) }, "400.00", 1],
    [{ tariff: "DMP1", yearlyKwh: 90_000, ...march(2023) }, "400.00", 0],
    [{ tariff: "DSS1", ...march(2026) }, "100.00", 0],
  ])("supply with %j costs %s", async (options, supply, warnings) => {
    const bill = await store.rate({ decision: "9732/2023/E", kwh: 1000, invoice: true, ...options });
    expect([amountsOf(bill).supply, bill.warnings.length]).toEqual([supply, warnings]);
  });
});

describe("a dynamic tariff", async () => {
  const store = await storeOf(
    supplyDecision(
      "9740/2025/E",
      [2025],
      "1. Sadzba DD9 má dynamickú cenu. Stála platba je 1,00 €/mesiac. K cene denného trhu sa pripočíta 10,00 €/MWh. Vážený priemer cien nesmie presiahnuť 150,00 €/MWh.",
      "2. Za každý deň neúplného mesiaca sa účtuje 1/365 súčtu dvanástich mesačných platieb.",
    ),
  );
  const hours = (count, row) => Array.from({ length: count }, (_, hour) => row(hour));
  const at = (hour) => `3.3.2025 ${String(hour).padStart(2, "0")}:00`;
  const meter = fileOf(
    ["Začiatok;Odber (kWh)", ...hours(24, (hour) => `${at(hour)};${hour < 12 ? 10 : 30}`)].join("\n"),
    "meter.csv",
  );
  const rate = (rows) =>
    store.rate({ decision: "9740/2025/E", tariff: "DD9", meter, spot: fileOf(rows.join("\n"), "spot.csv") });

  test.each([
    // 0.12 MWh × (−20 + 10) + 0.36 MWh × (100 + 10)
    [
      "hourly prices, some negative",
      ["Čas;Cena (EUR/MWh)", ...hours(24, (hour) => `${at(hour)};${hour < 12 ? "-20,00" : "100,00"}`)],
      "38.40",
    ],
    [
      "numbered quarter-hours",
      [
        "Deň;Perióda;Cena (€/kWh)",
        ...hours(96, (quarter) => `3.3.2025;${quarter + 1};${quarter < 48 ? "-0,02" : "0,1"}`),
      ],
      "38.40",
    ],
    ["prices above the cap", ["Čas;Cena (EUR/MWh)", ...hours(24, (hour) => `${at(hour)};500`)], "72.00"],
  ])("is billed from %s", async (_, rows, supply) => {
    const bill = await rate(rows);
    expect([amountsOf(bill).supply, bill.warnings]).toEqual([supply, []]);
  });

  test.each([
    [["Čas;Cena", ...hours(23, (hour) => `${at(hour)};50`)], "spot.csv has no price for 2025-03-03T23:00"],
    [["Čas;Cena", `${at(0)};50`, `${at(1)};n/a`], "row 3"],
    [["Čas;Cena", `${at(0)};50`, `${at(0)};60`], "a second price"],
    [["Čas;Cena (CZK/MWh)", `${at(0)};50`], "in euros"],
  ])("refuses prices that cannot serve", async (rows, cause) => {
    await expect(rate(rows)).rejects.toThrow(cause);
  });

  test("is refused from a total", async () => {
    await expect(store.rate({ decision: "9740/2025/E", tariff: "DD9", kwh: 100, ...march(2025) })).rejects.toThrow(
      "dynamic price",
    );
  });
});
