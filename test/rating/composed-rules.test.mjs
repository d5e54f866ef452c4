import { expect, test } from "vitest";
import { amountsOf } from "../support/bills.mjs";
import { storeOf } from "../support/project.mjs";
import { MARCH, RULE_SENTENCES, withSentence } from "../support/sentences.mjs";

const rate = async (text, options) => (await storeOf(withSentence(text))).rate({ ...MARCH, ...options });

test.each(RULE_SENTENCES.map(([text, due, options]) => [text, due, options]))("%s", async (text, due, options) => {
  const bill = await rate(text, options);
  const amounts = amountsOf(bill);
  expect(Object.fromEntries(Object.keys(due).map((name) => [name, amounts[name]]))).toEqual(due);
  expect(bill.warnings).toEqual([]);
  expect(JSON.stringify(bill)).toContain("3.8");
});

test("an addition comes before a factor, and a cap after both", async () => {
  const changes = "Tarifa za distribúciu sa znižuje o 50 %. K tarife za distribúciu sa pripočíta 4,92 €/MWh.";
  expect(amountsOf(await rate(changes)).distribution).toBe("30.00");
  expect(amountsOf(await rate(`${changes} Platba za distribúciu nepresiahne 25 € mesačne.`)).distribution).toBe(
    "25.00",
  );
});

test("the narrower rule wins, in whichever order they stand", async () => {
  const rules = ["Tarifa za straty sa znižuje o 10 %.", "V sadzbe C2 sa tarifa za straty znižuje o 50 %."];
  for (const text of [rules.join(" "), rules.toReversed().join(" ")]) {
    expect(amountsOf(await rate(text)).losses).toBe("5.62");
    expect(amountsOf(await rate(text, { tariff: "C1" })).losses).toBe("10.12");
  }
});

test("a monthly rule leaves one line for a price, rounded once", async () => {
  const { lines } = await rate("Za prvých 200 kWh v mesiaci sa tarifa za distribúciu neúčtuje.", { to: "2022-05-31" });
  expect(lines.filter(({ component }) => component === "distribution")).toMatchObject([{ amount: "22.03" }]);
});

test("a condition on a quantity that was not given asks for it", async () => {
  await expect(rate("Ak nameraný výkon presiahne 10 kW, platba za príkon sa zvyšuje o 10 %.")).rejects.toMatchObject({
    code: "missing-input",
    message: expect.stringContaining("--peak"),
  });
});

test.each([
  ["V sadzbe C2 sa tarifa za straty lunárne znižuje.", {}, { tariff: "C1" }],
  ["Od 1. júla 2022 sa tarifa za straty lunárne znižuje.", { from: "2022-07-01", to: "2022-07-31" }, {}],
  ["Ak mesačný odber presiahne 5 MWh, tarifa za straty sa lunárne znižuje.", { kwh: 6000 }, {}],
  ["Pri jednofázovom ističi sa platba za príkon lunárne zvyšuje.", { breaker: "1x25" }, {}],
  ["Tarifa za prekročenie RK sa lunárne zvyšuje.", { rk: 10, peak: 12 }, {}],
])("„%s“ is quoted only by the bills that it may touch", async (text, touched, untouched) => {
  expect((await rate(text, touched)).warnings).toEqual([expect.stringContaining(text)]);
  await expect(rate(text, { ...touched, strict: true })).rejects.toThrow(text);
  expect((await rate(text, { ...untouched, strict: true })).warnings).toEqual([]);
});

test("an unread sentence that keeps a charge to one tariff touches the others", async () => {
  expect((await rate("Tarifa za straty sa lunárne účtuje len v sadzbe C1.")).warnings).toHaveLength(1);
});
