import { describe, expect, test } from "vitest";
import { condition } from "../../src/words/en/format.ts";
import { rule as inWords } from "../../src/words/en/rules.ts";
import { parsed, specimen, withCode } from "../support/project.mjs";
import { amendmentWith, decisionWith, pricesOf } from "../support/samples.mjs";

test("other figures, names and numbers give other facts", async () => {
  const decision = await parsed(
    specimen(
      9003,
      ["9003/2022/E", "9777/2022/E"],
      ["LIPOVEC PARK, a.s.", "Iný Dvor, s.r.o."],
      ["C3\tJednopásmová", "QX7\tJednopásmová"],
      ["39,64\t-", "12,345\t-"],
      ["je to pätnásťnásobok", "je to desaťnásobok"],
    ),
  );
  expect(decision).toMatchObject({ number: "9777/2022/E", entity: { name: "Iný Dvor, s.r.o." } });
  expect(pricesOf(decision)).toContain("QX7 distribution 12.345 EUR/MWh");
  expect(decision.rules.map(fieldsOf)).toContain("exceedance-multiple: limit mrk, multiple 10");
});

test.each([
  ["a sentence", "4. Dane", "3.8. Poplatok za plombovanie elektromera je 17,50 €.\n\n4. Dane"],
  ["a sentence with a known unit", "4. Dane", "3.8. Príplatok za zelenú elektrinu je 17,50 €/MWh.\n\n4. Dane"],
  ["a row", "\n\n3. Účinník", "\nPoplatok za odpočet\t\t-\t17,50\t-\t-\t-\n\n3. Účinník"],
])("an unknown fee in %s is reported, and is no price", async (_, old, replacement) => {
  const decision = await parsed(specimen(9003, [old, replacement]));
  expect(withCode(decision, "unread-value")).toMatchObject([{ source: { quote: expect.stringContaining("17,50") } }]);
  expect(pricesOf(decision)).toEqual(pricesOf(await parsed(specimen(9003))));
  expect(decision.figures).toEqual({ read: 100, total: 101 });
});

test.each([
  ["█████", "redacted"],
  ["55,O8", "garbled"],
])("a price printed as %s is reported", async (printed, cause) => {
  const decision = await parsed(specimen(9003, ["55,08\t-", `${printed}\t-`]));
  expect(withCode(decision, "unread-value")).toMatchObject([{ message: expect.stringContaining(cause) }]);
  expect(pricesOf(decision).filter((price) => price.startsWith("C2 distribution"))).toEqual([]);
});

test("each document's billing rules are its own", async () => {
  const rulesOf = async (serial) => (await parsed(specimen(serial))).rules.map(fieldsOf);
  expect(await rulesOf(9001)).toEqual(
    expect.arrayContaining(["single-phase-share: divisor 3", "calendar-month-billed-whole"]),
  );
  expect(await rulesOf(9004)).toEqual(["daily-proration: appliesTo every-day, daysPerYear 365, daysPerLeapYear 366"]);
  expect(await rulesOf(9003)).toContain("surcharge-term: base energy, percent -100, reference transmission");
  expect(await rulesOf(9005)).toContain("exceedance-waiver: limit rk (X2-S)");
});

test.each([
  [9004, "DD3", ["needs D3 or D4", "NT 8 h a day"]],
  [9004, "DD7", ["needs D7", "NT Fri 15:00-Mon 06:00"]],
  [9005, "D1", ["below 1600 kWh a year"]],
  [9681, "DD5", ["NT 20 h a day"]],
])("the conditions in %i of %s", async (serial, code, conditions) => {
  const tariff = (await parsed(specimen(serial))).tariffs.find((each) => each.code === code);
  expect(tariff.conditions.map(condition)).toEqual(conditions);
});

describe("a price of losses in a merged cell, where the text has no spans", () => {
  const lossesOf = async (cells) => {
    const rows = cells.map((cell, index) => `C${index + 1}\t5${index},10\t${cell}`);
    const table = ["Sadzba\tTarifa za distribúciu (€/MWh)\tTarifa za straty (€/MWh)", ...rows].join("\n");
    return pricesOf(await parsed(decisionWith(table))).filter((price) => price.includes("losses"));
  };
  test("stands first", async () => expect(await lossesOf(["9,10", "", ""])).toEqual(["C1,C2,C3 losses 9.10 EUR/MWh"]));
  test("is centred", async () =>
    expect(await lossesOf(["", "9,10", "", "", "4,20", ""])).toEqual([
      "C1,C2,C3 losses 9.10 EUR/MWh",
      "C4,C5,C6 losses 4.20 EUR/MWh",
    ]));
});

test("cells that ran together are reported where VAT does not prove a reading", async () => {
  const table = (cells) =>
    `Sadzba\tCena elektriny bez DPH (€/kWh)\tCena elektriny s DPH (€/kWh)\tMesačná platba bez DPH (€/mes.)\tMesačná platba s DPH (€/mes.)\nDD1\t0,051000\t0,061200\t0,65\t0,78\nDD2\t${cells}`;
  const [proven, unproven] = await Promise.all(
    ["0,0499500,0599400,650,78", "0,0499500,0699400,650,78"].map((cells) => parsed(decisionWith(table(cells)))),
  );
  expect(proven.prices.filter(({ tariffs }) => tariffs[0] === "DD2")).toMatchObject([
    { value: "0.049950", withVat: "0.059940" },
    { value: "0.65", withVat: "0.78" },
  ]);
  expect(unproven.prices.flatMap(({ tariffs }) => tariffs)).not.toContain("DD2");
  expect(withCode(unproven, "unread-value")).toHaveLength(1);
});

test("a decision on one line gives its header", async () => {
  const decision = await parsed(decisionWith("Tarifa za straty je 9,10 €/MWh.").replace(/\n+/g, " "));
  expect(decision).toMatchObject({
    number: "9900/2024/E",
    issuedOn: "2023-12-12",
    entity: { ico: "99300338" },
    validity: { from: "2024-01-01", to: "2024-12-31" },
  });
});

test("operating rules give no prices", async () => {
  const decision = await parsed(decisionWith("Tarifa za straty je 9,10 €/MWh.").replace("2024/E", "2024/E-PP"));
  expect(decision).toMatchObject({ activity: "other", prices: [], figures: { read: 0, total: 1 } });
});

test.each([
  ["Tarifa za systémové služby 6,30 €/MWh sa už neuplatňuje.", "unread-value"],
  ["Pevná zložka v sadzbe C1 je 2,20 € štvrťročne.", "unread-value"],
  ["Za každú kWh sa platí navyše 0,5 centa.", "unread-value"],
  ["Za každé odberné miesto sa platí päť eur mesačne.", "unread-value"],
  ["V zime sa tarifa za distribúciu v sadzbe C3 účtuje v dvojnásobnej výške.", "unread-rule"],
])("„%s“ is reported, and sets no price", async (sentence, code) => {
  const decision = await parsed(specimen(9003, ["4. Dane", `3.8. ${sentence}\n\n4. Dane`]));
  expect(decision.findings.map((finding) => finding.code)).toContain(code);
  expect(pricesOf(decision)).toEqual(pricesOf(await parsed(specimen(9003))));
});

test.each([
  ["a cell is lost from its row", "0,1243\t0,5689\t", "0,1243\t", "C2 capacity 55.08 EUR/kW/month ?"],
  ["the document says that it includes VAT", "sú bez dane", "sú vrátane dane", "C2 distribution 55.08 EUR/MWh ?"],
])("a price is in doubt where %s", async (_, old, replacement, price) => {
  expect(pricesOf(await parsed(specimen(9003, [old, replacement])))).toContain(price);
});

test.each([
  ["v zátvorke je cena s DPH", "Sadzba\tPevná zložka (€/mesiac)\nC1\t1,50 (1,80)"],
  ["v zátvorke je cena bez DPH", "Sadzba\tPevná zložka (€/mesiac)\nC1\t1,80 (1,50)"],
  ["v zátvorke je cena s DPH", "Pevná zložka v sadzbe C1 je 1,50 €/mesiac (1,80 €/mesiac)."],
])("a note that „%s“ tells the two figures apart", async (note, printed) => {
  const { prices } = await parsed(decisionWith(printed, `Pri každej cene platí, že ${note}.`));
  expect(prices).toMatchObject([{ value: "1.50", withVat: "1.80", needsReview: false }]);
});

test("a quoted tariff's heading ends with its quotation", async () => {
  const { tariffs, prices } = await parsed(
    amendmentWith(
      "1. V článku III. písmeno a) znie:",
      "„a) Sadzba C2",
      "Tarifa za výkon je 0,2315 €/A/mesiac za každý ampér.“.",
      "2. V článku III. písm. b) (nemerané odbery) sa slová „do 1 kW“ nahrádzajú slovami „do 2 kW“.",
    ),
  );
  expect(tariffs).toMatchObject([{ code: "C2", conditions: [] }]);
  expect(pricesOf({ prices })).toEqual(["C2 capacity 0.2315 EUR/A/month"]);
});

test("losses printed for VT alone are in doubt where other tariffs have them by band", async () => {
  const rows = [
    "C4 – dvojpásmová\tVT\t63,81\t8,14",
    "\tNT\t5,36\t4,10",
    "C5 – dvojpásmová\tVT\t60,10\t8,14",
    "\tNT\t5,10\t",
  ];
  const table = ["Sadzba\tPásmo\tTarifa za distribúciu (€/MWh)\tTarifa za straty (€/MWh)", ...rows].join("\n");
  expect(pricesOf(await parsed(decisionWith(table))).filter((price) => price.startsWith("C5 losses"))).toEqual([
    "C5 losses 8.14 EUR/MWh VT ?",
  ]);
});

function fieldsOf({ source, needsReview, ...rule }) {
  const { kind, customer, tariffs, ...content } = rule;
  if (kind === "composed" || "when" in content || "price" in content || "atLeast" in content) return inWords(rule);
  const fields = Object.entries(content).filter(([, value]) => value !== null && value !== false);
  const details = fields.map(([name, value]) => (value === true ? name : `${name} ${value}`));
  const scope = tariffs.length > 0 ? tariffs.join(", ") : customer;
  return `${kind}${details.length > 0 ? `: ${details.join(", ")}` : ""}${scope ? ` (${scope})` : ""}`;
}
