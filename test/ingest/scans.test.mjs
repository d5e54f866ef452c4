import { expect, test } from "vitest";
import { factsOfDocument } from "../../src/ingest/parse.ts";
import { readDocument } from "../../src/read/read.ts";
import { amendmentWith, decisionWith, pricesOf } from "../support/samples.mjs";

test.each([
  ["a second printing", "61,45", "C1 distribution 61.45 EUR/MWh"],
  ["no other printing", null, "C1 distribution 64.45 EUR/MWh ?"],
])("an unsure figure with %s", async (_, again, price) => {
  const table = "Sadzba\tTarifa za distribúciu (€/MWh)\nC1\t64,45";
  const comparison = again
    ? ["Odôvodnenie:", `Sadzba\tPoložka\t2023\t2024\nC1\tTarifa za distribúciu (€/MWh)\t60,00\t${again}`]
    : [];
  const document = await readDocument(Buffer.from(decisionWith(table, ...comparison)));
  const [, cell] = document.blocks.find(({ rows }) => rows).rows[1];
  Object.assign(cell.anchors[0], { page: 1, confidence: 55, otherReadings: ["61,45"] });
  const { decision } = factsOfDocument(document);
  expect(pricesOf(decision)).toEqual([price]);
  expect(decision.findings.some(({ code }) => code === "reading-chosen")).toBe(again !== null);
});

/** The facts of a text, as if OCR had read it and been sure, but for the words that end in `¿`. */
async function asScanned(text) {
  const document = await readDocument(Buffer.from(text));
  for (const passage of document.blocks.flatMap((block) => block.rows?.flat() ?? block)) {
    passage.anchors = [...passage.text.matchAll(/\S+/g)].map(({ 0: word, index }) => ({
      at: passage.text.slice(0, index).replaceAll("¿", "").length,
      page: 1,
      confidence: word.includes("¿") ? 55 : 90,
    }));
    passage.text = passage.text.replaceAll("¿", "");
  }
  return factsOfDocument(document).decision;
}

const priced = (code, value) => [`a) Sadzba ${code}`, `Tarifa za distribúciu elektriny je ${value} €/MWh.`];

test.each([
  ["garbled is mended", "1Il1. Sadzby pre NN", { variant: null, needsReview: false }],
  ["lost leaves its prices in doubt", "#% sadzby pre NN.", { needsReview: true }],
])("a part's numeral that is %s", async (_, heading, price) => {
  const { prices } = await asScanned(
    decisionWith(
      ...["II. Nadštandardná distribúcia elektriny", ...priced("X2", "10,40")],
      ...[heading, ...priced("C2", "25,90"), "IV. Záverečné ustanovenia"],
    ),
  );
  expect(prices.find(({ value }) => value === "25.90")).toMatchObject(price);
});

test.each([
  [
    "two garbled numerals in a row are mended",
    "I.",
    "tl. Sadzby pre NN",
    ["IV. Záver"],
    { variant: null, needsReview: false },
  ],
  ["a lost last numeral leaves its prices in doubt", "II.", "#% sadzby pre NN.", [], { needsReview: true }],
])("%s", async (_, second, third, rest, price) => {
  const { prices } = await asScanned(
    decisionWith(
      ...["I. Všeobecné podmienky", `${second} Sadzby pre VN`, ...priced("X2", "10,40")],
      ...["b) Nadštandardná distribúcia elektriny", "Tarifa za distribúciu elektriny v sadzbe X2 je 11,40 €/MWh."],
      ...[third, ...priced("C2", "25,90"), ...rest],
    ),
  );
  expect(prices.find(({ value }) => value === "25.90")).toMatchObject(price);
});

test("new wording that has lost its closing mark does not end at a provision with an instruction's verb", async () => {
  const { amendments, findings } = await asScanned(
    amendmentWith(
      "Vo výrokovej časti rozhodnutia sa doterajšie znenie časti I. nahrádza týmto znením:",
      ...[
        "„I. Sadzby",
        "Dobu platnosti NT určuje príslušný prevádzkovateľ distribučnej sústavy.",
        ...priced("C2", "25,90"),
      ],
      "Ostatné časti rozhodnutia zostávajú nezmenené.",
    ),
  );
  expect(amendments.map(({ action }) => action)).toEqual(["replace"]);
  expect(findings.filter(({ code }) => code === "unknown-instruction")).toEqual([]);
});

test("of a name's printings in a scan, the commonest counts", async () => {
  const named = "Čerešňová sieť, s.r.o., Sadová 1, 900 01 Čerešňov, IČO 99 300 338";
  const reasons = ["Odôvodnenie:", ...[1, 2].map((n) => `${n}. Návrh podal regulovaný subjekt ${named}.`)];
  const { entity } = await asScanned(
    decisionWith(...priced("C2", "25,90"), ...reasons).replace("Čerešňová", "[erešňová"),
  );
  expect(entity.name).toMatch(/^Čerešňová sieť/);
});

test("a tariff's code that a scan garbles is taken from its series", async () => {
  const parts = ["DD1", "DD2", "DD3", "DD4", "DDS"].flatMap((code, at) => [
    `${at + 1}. Sadzba ${code}`,
    `Tarifa za distribúciu elektriny je 4${at},50 €/MWh.`,
  ]);
  const { prices } = await asScanned(decisionWith(...parts, "Sadzba DD5 je určená pre elektrické vykurovanie."));
  expect(prices.find(({ value }) => value === "44.50").tariffs).toEqual(["DD5"]);
});

const series = (...headings) =>
  headings.flatMap((heading, at) => [heading, `Tarifa za distribúciu elektriny je 4${at},50 €/MWh.`]);

test.each([
  ["a digit read twice", "5. Sadzba DDS5", "DD5 distribution 44.50 EUR/MWh"],
  ["a smudged stop", "5: DD5 je sadzba pre vykurovanie", "DD5 distribution 44.50 EUR/MWh"],
  ["a changed letter", "5. Sadzba DO5", "DO5 distribution 44.50 EUR/MWh ?"],
  ["an added letter", "5. Sadzba DDJ5", "DDJ5 distribution 44.50 EUR/MWh ?"],
  ["a code of another family", "5. Sadzba X2", "X2 distribution 44.50 EUR/MWh"],
])("a scanned heading with %s", async (_, heading, price) => {
  const sound = [1, 2, 3, 4].map((number) => `${number}. Sadzba DD${number}`);
  expect(pricesOf(await asScanned(decisionWith(...series(...sound, heading)))).at(-1)).toBe(price);
});

test("a scan's code with letters for digits, and a citation with a damaged date, are in doubt", async () => {
  const repeal = "Úrad zrušuje rozhodnutie č. 9031/2018/E zo dňa 29.012018.";
  const { prices, relations } = await asScanned(
    decisionWith(...priced("C9", "25,90"), ...priced("CII", "46,93"), repeal),
  );
  expect([prices.map(({ needsReview }) => needsReview), relations]).toMatchObject([
    [false, true],
    [{ needsReview: true }],
  ]);
});

test("a row's code that a scan misreads is taken from the prose", async () => {
  const table = ["Sadzba\tTarifa za distribúciu (€/MWh)", "X1\t8,10", "K2-S\t29,50"].join("\n");
  const { prices } = await asScanned(
    decisionWith("Sadzba X2-S je sezónna. Sadzba X2-S sa prideľuje na žiadosť.", table),
  );
  expect(prices.find(({ value }) => value === "29.50").tariffs).toEqual(["X2-S"]);
});

const tableOf = (...rows) => rows.map((row) => row.replaceAll(" | ", "\t")).join("\n");
const DISTRIBUTION = "Sadzba | Tarifa za distribúciu (€/MWh)";
const causesOf = ({ findings }) =>
  findings.filter(({ code }) => code === "doubtful-value").map(({ message }) => message.values.doubt.says);

test("a sure code that is printed only in its row is not taken for its neighbour", async () => {
  const { prices } = await asScanned(
    decisionWith(
      "Sadzba X2-S je sezónna. Sadzba X2-S sa prideľuje.",
      tableOf(DISTRIBUTION, "X2 | 8,10", "X2-D | 27,10"),
    ),
  );
  expect(prices.map(({ tariffs }) => tariffs)).toEqual([["X2"], ["X2-D"]]);
});

test("an unsure code puts its row in doubt, though that code is sure elsewhere", async () => {
  const decision = await asScanned(
    decisionWith("Sadzba C1 sa prideľuje na žiadosť.", tableOf(DISTRIBUTION, "C1¿ | 61,45", "C2 | 50,10")),
  );
  expect([pricesOf(decision), causesOf(decision)]).toEqual([
    ["C1 distribution 61.45 EUR/MWh ?", "C2 distribution 50.10 EUR/MWh"],
    ["ocr-label-unsure"],
  ]);
});

test("the prices under a lost heading do not pass for those of the tariff before it", async () => {
  const decision = await asScanned(
    decisionWith(
      ...["1. Sadzba C1", "Tarifa za distribúciu elektriny je 40,50 €/MWh."],
      ...["~ sadzba c?.", "Pevná zložka tarify je 3,10 €/mesiac."],
      ...["3. Sadzba C3", "Tarifa za distribúciu elektriny je 30,50 €/MWh."],
    ),
  );
  expect([pricesOf(decision), causesOf(decision)]).toEqual([
    ["C1 distribution 40.50 EUR/MWh ?", "C1 fixed 3.10 EUR/month ?", "C3 distribution 30.50 EUR/MWh"],
    ["ocr-heading-unsure", "ocr-heading-unsure"],
  ]);
});

test.each([
  ["has lost its comma is in doubt", "5010", "C2 distribution 5010 EUR/MWh ?"],
  ["is unsure, and printed surely elsewhere, is upheld", "61,45¿", "C2 distribution 61.45 EUR/MWh"],
  ["is unsure, and printed nowhere else, is in doubt", "61,75¿", "C2 distribution 61.75 EUR/MWh ?"],
])("a price that %s", async (_, figure, price) => {
  const table = tableOf(DISTRIBUTION, "C1 | 61,45", `C2 | ${figure}`, "C3 | 40,20");
  expect(pricesOf(await asScanned(decisionWith(table)))[1]).toBe(price);
});

test("a price that has lost the months of its reservation is in doubt", async () => {
  const header = ["12-mesačná", "3-mesačná", "mesxxná"].map((months) => `${months} rezervovaná kapacita (€/kW/mesiac)`);
  const { prices } = await asScanned(
    decisionWith(tableOf(`Sadzba | ${header.join(" | ")}`, "X2 | 4,10 | 5,20 | 6,30")),
  );
  expect(prices.map(({ reservationMonths, needsReview }) => [reservationMonths, needsReview])).toEqual([
    [12, false],
    [3, false],
    [null, true],
  ]);
});

const LOSSES = ["Výkon kVA | Staré plechy kVArh | Nové plechy kVArh", " | 22 kV | 22 kV"];

test("a speck between thousands is a space", async () => {
  const rows = ["250 | 9 300 | 3 400", "400 | 16,400 | 4 300", "630 | 23 900 | 5 500"];
  const { transformerLosses } = await asScanned(decisionWith(tableOf(...LOSSES, ...rows)));
  expect(transformerLosses[2]).toMatchObject({ kvarh: "16400", needsReview: false });
});

test("figures that look like years are no header in a row of other figures", async () => {
  const { transformerLosses } = await asScanned(
    decisionWith(tableOf(...LOSSES, "400 | 1339 | 1339", "630 | 1918 | 1918")),
  );
  expect(transformerLosses.map(({ kvarh }) => kvarh)).toEqual(["1339", "1339", "1918", "1918"]);
});

test.each([
  ["52 3589", { after: "52.3589", needsReview: false }],
  ["52", { needsReview: true }],
])("a compared figure that reads %s", async (after, comparison) => {
  const table = tableOf("Sadzba | 2023 | 2024 | Rozdiel", `C1 | 70,7616 | ${after} | -18,4027`);
  const { comparisons } = await asScanned(decisionWith(...priced("C1", "52,3589"), "Odôvodnenie:", table));
  expect(comparisons).toMatchObject([comparison]);
});

test("an earlier amendment whose `v znení` is broken is not a sure second base", async () => {
  const text = amendmentWith().replace(
    "2023 s účinnosťou",
    "2023 y zncní rozhodnutia č. 9910/2024/E z 1. 2. 2024 s účinnosťou",
  );
  expect((await asScanned(text)).relations).toMatchObject([{ needsReview: true }, { needsReview: true }]);
});

test("a sound citation settles an unsure one", async () => {
  const repeal = (day) => `Úrad zrušuje rozhodnutie č. 9031/2018/E zo dňa ${day} 1. 2018.`;
  const { relations } = await asScanned(decisionWith(...priced("C2", "25,90"), repeal("29.¿"), repeal("29.")));
  expect(relations).toMatchObject([{ issuedOn: "2018-01-29", needsReview: false }]);
});

test("an unsure day of issue is a finding", async () => {
  const { findings } = await asScanned(
    decisionWith(...priced("C2", "25,90")).replace("Bratislava 12.", "Bratislava 12.¿"),
  );
  expect(findings.filter(({ code }) => code === "missing-header")).toMatchObject([
    { message: { says: "ocr-header-unsure" } },
  ]);
});

test.each(["Číslo: 9901/7202 4/E", "Číslo: 9901/2024/EF", "9#01 2024"])(
  "an amendment headed %s is refused, not stored under its base's number",
  (line) =>
    expect(asScanned(amendmentWith().replace("Číslo: 9901/2024/E", line))).rejects.toMatchObject({ code: "not-urso" }),
);

test("a number under a misread label is still the document's own", async () => {
  expect((await asScanned(amendmentWith().replace("Číslo:", "Čísln:"))).number).toBe("9901/2024/E");
});

test("a last day of validity that cannot be read is no open end", async () => {
  const { validity } = await asScanned(decisionWith(...priced("C2", "25,90")).replace("31. 12. 2024", "31. 1Z. 2024"));
  expect(validity).toMatchObject({ from: "2024-01-01", to: null, needsReview: true });
});

test("a code in the middle of its rows does not lend its neighbour the rows above it", async () => {
  const rows = ["C1 | 61,45", " | 1,10", " | 2,20", "C2 | 50,10", " | 3,30"];
  const table = tableOf("Sadzba | 2023 | 2024", ...rows.map((row) => `${row} | ${row.split("| ")[1]}`));
  const { comparisons } = await asScanned(decisionWith(...priced("C3", "25,90"), "Odôvodnenie:", table));
  expect(comparisons.filter(({ needsReview }) => !needsReview).map(({ after }) => after)).toEqual(["61.45", "50.10"]);
});

test("a figure that is a decimal short of all its peers is in doubt", async () => {
  const rows = ["61,45", "50,10", "1,2", "40,20", "30,75"].map((figure, at) => `C${at + 1} | ${figure}`);
  const { prices } = await asScanned(decisionWith(tableOf(DISTRIBUTION, ...rows)));
  expect(prices.filter(({ needsReview }) => needsReview).map(({ value }) => value)).toEqual(["1.2"]);
});

test.each([
  ["Čerešová sieť, s.r.o.", "Čerešňová sieť, s.r.o."],
  ["Čerešňová sieň, s.r.o.", "Čerešňová sieň, s.r.o."],
])("an operator read as %s, and elsewhere otherwise, is %s", async (read, name) => {
  const again = Array(2).fill("Meradlá odpočítava Čerešňová sieť, s.r.o. raz za rok.");
  const { entity } = await asScanned(
    decisionWith(...again, ...priced("C2", "25,90")).replace("Čerešňová sieť, s.r.o.", read),
  );
  expect(entity.name).toBe(name);
});

test.each([
  ["a root of three heads no tariff", "I [A] P [kW] / (V3 * U [kV] cos φ)", "C2 reactive 39.50 EUR/MVArh"],
  [
    "another sign leaves what follows in doubt",
    "I [A] P [kW] / (N3 * U [kV] cos φ)",
    "C2,N3 reactive 39.50 EUR/MVArh ?",
  ],
])("in a scanned formula, %s", async (_, formula, price) => {
  const after = "Za dodávku kapacitnej jalovej energie sa platí 39,50 €/MVArh.";
  expect(pricesOf(await asScanned(decisionWith(...priced("C2", "25,90"), formula, after))).at(-1)).toBe(price);
});

test.each([
  ["5 - 75", ["800"]],
  ["55 - 751", ["800"]],
  ["55 - 75", []],
])("a scanned range %s among 37 - 62 and 68 - 89 leaves in doubt the rows %j", async (range, doubted) => {
  const { capacitors } = await asScanned(
    decisionWith(
      ...priced("C2", "25,90"),
      "Transformátory s neorientovanými plechmi",
      tableOf(
        "Výkon transformátorov [kVA] | Výkon kompenzačného kondenzátora [kVAr] | Kapacitný prúd [A]",
        ...["400 | 24 (25) | 27 - 42", "500 | 30 (30) | 41 - 51", "630 | 40 (40) | 37 - 62"],
        ...[`800 | 44 (45) | ${range}`, "1 000 | 56 (55) | 68 - 89"],
      ),
    ),
  );
  expect(capacitors).toHaveLength(5);
  expect(capacitors.filter(({ needsReview }) => needsReview).map(({ minKva }) => String(minKva))).toEqual(doubted);
});

test.each([
  ["1. 7. 2024", { from: "2024-07-01", needsReview: false }],
  ["01. 0.7. 2024", { needsReview: true }],
])("an amendment from %s does not take the period that it cites for its own", async (day, expected) => {
  const cited =
    "vo veci zmeny rozhodnutia, ktorým boli schválené ceny na obdobie od 1. 1. 2024 do 31. 12. 2024, rozhodol";
  const { validity } = await asScanned(
    amendmentWith()
      .replace("r o z h o d o l\n\nPre", `Úrad ${cited} tak, že pre`)
      .replace("s účinnosťou od 1. 7. 2024", `na obdobie od ${day}`),
  );
  expect(validity).toMatchObject(expected);
});
