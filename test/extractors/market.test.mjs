import { describe, expect, test } from "vitest";
import { gridDecision, listOf, REGIONAL, supplyDecision } from "../support/market.mjs";
import { parsed, withCode } from "../support/project.mjs";
import { pricesOf } from "../support/samples.mjs";

const variantsOf = ({ prices }) => prices.map(({ value, variant }) => `${value} ${variant}`);

describe("a large operator's decision", () => {
  test("is read whole, with a tariff in words and one by reference", async () => {
    const decision = await parsed(REGIONAL);
    expect(decision.findings.filter(({ severity }) => severity !== "info")).toEqual([]);
    expect(pricesOf(decision)).toEqual(
      expect.arrayContaining(["Rozbeh vn fixed 30.00 EUR/month", "X2,X2-N capacity 60000.00 EUR/MW/year"]),
    );
    expect(variantsOf(decision)).toContain("1.00 blind");
  });

  const BANDS = "Sadzba\tStála platba (€/mesiac)\tCena vo VT (€/MWh)\tCena v NT (€/MWh)\nDD4\t1,00\t90,00\t60,00";
  test.each([
    [
      "Sadzba DD5 je pre kúrenie. Účtujú sa v nej ceny sadzby DD4.",
      ["DD4,DD5 fixed 1.00 EUR/month", "DD4,DD5 supply 60.00 EUR/MWh NT", "DD4,DD5 supply 90.00 EUR/MWh VT"],
    ],
    [
      "Sadzba DD5 je pre kúrenie. Vo VT platí cena sadzby DD4, v NT stojí elektrina 55,00 €/MWh.",
      [
        "DD4 fixed 1.00 EUR/month",
        "DD4 supply 60.00 EUR/MWh NT",
        "DD4,DD5 supply 90.00 EUR/MWh VT",
        "DD5 supply 55.00 EUR/MWh NT",
      ],
    ],
    [
      "Sadzba DD5 je pre kúrenie. Ceny sadzby DD4 sa v nej nepoužijú.",
      ["DD4 fixed 1.00 EUR/month", "DD4 supply 60.00 EUR/MWh NT", "DD4 supply 90.00 EUR/MWh VT"],
    ],
  ])("lends what „%s“ names", async (sentence, prices) => {
    expect(pricesOf(await parsed(supplyDecision("9711/2025/E", [2025], BANDS, sentence)))).toEqual(prices);
  });

  test("lends through a cell", async () => {
    const table = "Sadzba\tPevná zložka (€/mesiac)\tDistribúcia (€/MWh)\nD1\t2,00\t40,00\nD2\tako D1\t20,00";
    expect(pricesOf(await parsed(gridDecision("9712/2025/E", [2025], table)))).toContain("D2 fixed 2.00 EUR/month");
  });

  test("gives numbered groups the bands that a sentence defines", async () => {
    const { prices } = await parsed(
      gridDecision(
        "9713/2025/E",
        [2025],
        "Skupina 1 má ročný odber do 1 GWh, skupina 2 nad 1 GWh.",
        "Tarifa\tSkupina 1\tSkupina 2\nTPS (€/MWh)\t16,00\t12,00",
      ),
    );
    expect(prices.map(({ consumption }) => consumption)).toEqual([
      { aboveMwh: null, upToMwh: "1000" },
      { aboveMwh: "1000", upToMwh: null },
    ]);
  });

  test("doubts a two-band code whose NT cell is blank", async () => {
    const table = "Sadzba\tCena JT/VT (€/MWh)\tCena NT (€/MWh)\nDD3\t80,00\t50,00\nDD4\t90,00\t";
    expect(pricesOf(await parsed(supplyDecision("9714/2025/E", [2025], table)))).toContain(
      "DD4 supply 90.00 EUR/MWh VT ?",
    );
  });
});

describe("a price list", () => {
  const PRICES = [
    "DD1 fixed 0.80 EUR/month",
    "DD1 supply 51.20 EUR/MWh",
    "DD4 fixed 0.90 EUR/month",
    "DD4 supply 40.10 EUR/MWh NT",
    "DD4 supply 62.30 EUR/MWh VT",
  ];
  test.each([
    ["glued", "SadzbaStála platba (€/mesiac)Cena VT (€/MWh)Cena NT (€/MWh)\nDD10,8051,20–\nDD40,9062,3040,10"],
    [
      "flattened",
      "Naša ponuka pre vás. Sadzba Stála platba (€/mesiac) Cena VT (€/MWh) Cena NT (€/MWh) DD1 0,80 51,20 - DD4 0,90 62,30 40,10 Ceny sú bez DPH.",
    ],
    [
      "slid",
      "Sadzba\tCena JT/VT (€/MWh)\tCena NT (€/MWh)\tStála platba (€/mesiac)\nDD1\t51,20\t0,80\t\nDD4\t62,30\t40,10\t0,90",
    ],
    [
      "grouped",
      "Meranie\tSadzba\tStála platba (€/mesiac)\tVT (€/MWh)\tNT (€/MWh)\nbežné\tDD1\t0,80\t51,20\t-\nDD4\t0,90\t62,30\t40,10",
    ],
    [
      "branded, with its units in a note",
      "Sadzba\tProdukt\tStála platba\tVT\tNT\nDD1\tLampa\t0,80\t51,20\t-\nDD4\tKotol\t0,90\t62,30\t40,10\n\nCeny elektriny sú v €/MWh.",
    ],
    [
      "with VAT in brackets",
      "Sadzba\tStála platba (€/mesiac)\tVT (€/MWh)\tNT (€/MWh)\nDD1\t0,80 (0,96)\t51,20 (61,44)\t-\nDD4\t0,90 (1,08)\t62,30 (74,76)\t40,10 (48,12)",
    ],
  ])("gives its prices when %s", async (_, table) => {
    expect(pricesOf(await parsed(listOf(table)))).toEqual(PRICES);
  });

  test("leaves glued digits that can be cut in two ways unread", async () => {
    const list = await parsed(listOf("SadzbaStála platba (€/mesiac)Cena (€/MWh)\nLampa (DD1)0,801151,20–"));
    expect([list.prices, withCode(list, "unread-value").length]).toEqual([[], 1]);
  });

  test("reports a figure that is glued to a word", async () => {
    expect(withCode(await parsed(listOf("Za odpočet elektromera2,50 €.")), "unread-value")).toHaveLength(1);
  });

  test.each([
    "Štart sadzba DD1 cena elektriny 51,20 €/MWh.",
    "Sadzba DD1 cena elektriny 51,20 €/MWh Ceny neobsahujú distribučné poplatky.",
  ])("sets no price aside in „%s“", async (line) => {
    expect(pricesOf(await parsed(listOf(line)))).toEqual(["DD1 supply 51.20 EUR/MWh"]);
  });

  test("tells the aided price from the standard one", async () => {
    const list = await parsed(
      listOf("Sadzba\tCena bez energopomoci (€/MWh)\tCena s energopomocou (€/MWh)\nDD1\t110,00\t70,00"),
    );
    expect(variantsOf(list)).toEqual(["110.00 null", "70.00 aid"]);
  });

  test("sets a former price aside, with no warning", async () => {
    const list = await parsed(listOf("Cena elektriny v sadzbe DD1 rastie zo 48,00 €/MWh na 51,20 €/MWh."));
    expect(pricesOf(list)).toEqual(["DD1 supply 51.20 EUR/MWh"]);
    expect(withCode(list, "unbilled-figure").map(({ severity }) => severity)).toEqual(["info"]);
  });

  test("belongs to the supplier, though it names the grid first", async () => {
    const { entity } = await parsed(
      listOf(
        "Platí v sústave spoločnosti Jedľová distribučná, a.s., IČO 99 300 338.",
        "Elektrinu dodáva Brusnica energia, a.s., Lesná 3, IČO 99 500 558.",
        "Cena elektriny v sadzbe DD1 je 51,20 €/MWh.",
      ),
    );
    expect(entity).toMatchObject({ name: "Brusnica energia, a.s.", ico: "99500558" });
  });

  test("a notice of decisions is refused as such", async () => {
    await expect(
      parsed("Oznámenie\n\nÚRSO oznamuje, že vydal rozhodnutie č. 9715/2006/E o cene elektriny."),
    ).rejects.toThrow("only lists or announces");
  });
});
