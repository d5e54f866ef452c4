import { expect, test } from "vitest";
import { placeOf } from "../../base/identity.ts";
import { factsOfDocument } from "../../src/ingest/parse.ts";
import { readDocument } from "../../src/read/read.ts";
import { storeOf } from "../support/project.mjs";
import { amendmentWith, decisionWith } from "../support/samples.mjs";

const PRICED = ["a) Sadzba C1", "Tarifa za distribúciu elektriny je 61,45 €/MWh."];
const CLOSING = "Toto rozhodnutie tvorí neoddeliteľnú súčasť rozhodnutia č. 9900/2024/E z 12. 12. 2023.";
const AMENDMENT = amendmentWith("Vo výrokovej časti rozhodnutia sa slová „61,45“ nahrádzajú slovami „62,00“.");

async function outcomeOf(text) {
  const { relations, findings } = factsOfDocument(await readDocument(Buffer.from(text))).decision;
  return [
    ...relations.filter(({ type }) => type !== "upstream").map(({ type, number }) => `${type} ${number}`),
    ...findings.filter(({ code }) => code === "doubtful-header").map(({ source }) => `doubts ${source.quote}`),
  ];
}

const VERB_LOST = AMENDMENT.replace("mení", "m e n");

test.each([
  ["its closing words", `${VERB_LOST}\n\n${CLOSING}`],
  [
    "its preamble, with a speck",
    VERB_LOST.replace("r o z h o d o l", "vo veci zmeny, rozhodnutia č. 9900/2024/E\n\nr o z h o d o l"),
  ],
])("an amendment that lost its verb is known by %s", async (_, text) => {
  expect(await outcomeOf(text)).toEqual(["amends 9900/2024/E"]);
});

const closingWith = (sentence) => decisionWith(...PRICED, sentence);

test.each([
  ["an amendment's verb", VERB_LOST, "9900/2024/E"],
  ["its verb and its noun", VERB_LOST.replace("rozhodnutie č. 9900/2024/E", "rozhodutie č9900-2024-E"), "9900-2024-E"],
  ["its base's number", AMENDMENT.replace("9900/2024/E", "9900/2024E"), "9900/2024E"],
  ["all of that number", AMENDMENT.replace("9900/2024/E", "####"), "mení rozhodnutie"],
  ["a repeal's verb", closingWith("Úrad rozhodnutie č. 9800/2023/E zrušujc od 1. 1. 2024."), "9800/2023/E"],
  ["most of it", closingWith("Úrad zmšujc svoje rozhodnutie č. 9800/2023/E."), "9800/2023/E"],
  ["the shape of its letters", closingWith("Úrad zmšuje rozhodnutie 6. 9800/2023/E."), "9800/2023/E"],
  ["its spacing", closingWith("Súčasne sa zru šuje roz hodnutie č. 980 0/2023/E."), "980 0/2023/E"],
  ["the repealed number", closingWith("Úrad zrušuje rozhodnutie č. 98O0/2023/E od 1. 1. 2024."), "98O0/2023/E"],
])("where %s is damaged, the document does not pass for one that stands alone", async (_, text, quote) => {
  expect(await outcomeOf(text)).toEqual([`doubts ${quote}`]);
});

test.each([
  "Tarifa za systémové služby sa účtuje podľa rozhodnutia č. 9700/2024/E.",
  "Príloha tvorí neoddeliteľnú súčasť rozhodnutia č. 9900/2024/E.",
  "Úrad tým nezrušuje rozhodnutie č. 9700/2024/E.",
  "Ak sa počas roka zrušuje rozhodnutie č. 9700/2024/E, ceny platia ďalej.",
  "Prípadné zrušenie rozhodnutia č. 9700/2024/E sa týchto cien netýka.",
  "Platí aj rozhodnutie č. 9701/2024/E, ktorým sa zrušuje rozhodnutie č. 9700/2024/E.",
  "Subjekt neporušuje rozhodnutie č. 9700/2024/E.",
])("„%s“ is no repeal, and raises no doubt", async (sentence) => {
  expect(await outcomeOf(closingWith(sentence))).toEqual([]);
});

test.each([
  [
    "in the next sentence",
    closingWith("Úrad zrušuje rozhodnutie č. 9800/2023/E. Systémové služby upravuje rozhodnutie č. 9700/2024/E."),
    "repeals 9800/2023/E",
  ],
  [
    "as an exception",
    closingWith("Úrad zrušuje rozhodnutie č. 9800/2023/E, nie však rozhodnutie č. 9700/2024/E."),
    "repeals 9800/2023/E",
  ],
  [
    "with a negated verb",
    AMENDMENT.replace(" takto:", ", pričom rozhodnutie č. 9700/2024/E sa nemení. Zmena znie:"),
    "amends 9900/2024/E",
  ],
  [
    "before a verb that has its object",
    AMENDMENT.replace("mení", "ktorému bolo vydané aj rozhodnutie č. 9700/2024/E, mení"),
    "amends 9900/2024/E",
  ],
  ["as a ground", AMENDMENT.replace("mení", "v súlade s rozhodnutím č. 9700/2024/E mení"), "amends 9900/2024/E"],
])("a decision that is cited %s is left alone", async (_, text, relation) => {
  expect(await outcomeOf(text)).toEqual([relation]);
});

test.each([
  ["confirming the header", () => ({ place: "header", action: "confirm" }), 0],
  [
    "adding the relation",
    (place) => ({ place, action: "add", list: "relations", fields: { type: "repeals", number: "9800/2023/E" } }),
    0,
  ],
  ["another day of issue", () => ({ place: "header", action: "correct", fields: { issuedOn: "2023-12-13" } }), 1],
])("the doubt is on the bill and in the queue; after %s", async (_, answer, left) => {
  const decision = "9900/2024/E";
  const store = await storeOf(decisionWith(...PRICED, "Úrad zrušuje rozhodnutie č. 98O0/2023/E od 1. 1. 2024."));
  const doubts = async () => {
    const { warnings } = await store.rate({ decision, tariff: "C1", from: "2024-03-01", to: "2024-03-31", kwh: 1000 });
    return [
      warnings.filter((each) => JSON.stringify(each).includes("amends or repeals")).length,
      store.queue(decision).items.filter(({ code }) => code === "doubtful-header").length,
    ];
  };
  expect(await doubts()).toEqual([1, 1]);
  const { source } = store.show(decision).findings.find(({ code }) => code === "doubtful-header");
  store.correct({ decision, reason: "Seen on the page", by: "Analyst", ...answer(placeOf(source)) });
  expect(await doubts()).toEqual([left, left]);
});

test("a decree's title amends nothing", async () => {
  const grounds =
    "podľa vyhlášky, ktorou sa mení a dopĺňa vyhláška č. 18/2017 Z. z., a podľa rozhodnutia č. 9700/2024/E";
  expect(await outcomeOf(decisionWith(...PRICED).replace("schvaľuje", `${grounds} schvaľuje`))).toEqual([]);
});

test.each([
  ["a list", ["Od 1. 2. 2024 sa zrušujú:", "a) rozhodnutie č. 9800/2023/E,", "b) cenové rozhodnutie č. 9801/2023/E."]],
  ["an enumeration", ["Rozhodnutie č. 9800/2023/E a rozhodnutie č. 9801/2023/E sa zrušujú od 1. 2. 2024."]],
])("each decision of %s is repealed", async (_, paragraphs) => {
  const text = decisionWith(...PRICED, ...paragraphs, "Ďalej platí rozhodnutie č. 9700/2024/E.");
  const { relations } = factsOfDocument(await readDocument(Buffer.from(text))).decision;
  expect(relations).toMatchObject(
    ["9800/2023/E", "9801/2023/E"].map((number) => ({
      type: "repeals",
      number,
      effectiveOn: "2024-02-01",
      needsReview: false,
    })),
  );
});

test("two unrelated citations that share a verb are in doubt until a person has chosen", async () => {
  const decision = "9900/2024/E";
  const store = await storeOf(
    closingWith("Úrad zrušuje rozhodnutie č. 9800/2023/E, ktoré kedysi nahradilo rozhodnutie č. 9700/2022/E."),
  );
  const warned = async () => {
    const { warnings } = await store.rate({ decision, tariff: "C1", from: "2024-03-01", to: "2024-03-31", kwh: 1000 });
    return JSON.stringify(warnings).includes("amends or repeals");
  };
  const { relations } = store.show(decision);
  expect([relations.map(({ needsReview }) => needsReview), await warned()]).toEqual([[true, true], true]);
  for (const [at, action] of ["confirm", "dismiss"].entries())
    store.correct({
      decision,
      place: placeOf(relations[at].source),
      list: "relations",
      action,
      reason: "Read",
      by: "Analyst",
    });
  expect([store.show(decision).relations.map(({ number }) => number), await warned()]).toEqual([
    ["9800/2023/E"],
    false,
  ]);
});

test.each([
  [["Zrušujú sa body 2 a 3 rozhodnutia č. 9800/2023/E."]],
  [["Úrad rozhodol aj o zrušení bodu 2 rozhodnutia č. 9800/2023/E."]],
  [["Zrušuje sa:", "a) rozhodnutie č. 9800/2023/E z 12. 12. 2022 v časti II."]],
])("%j repeals no whole decision, and is reported", async (paragraphs) => {
  const text = decisionWith(...PRICED, ...paragraphs);
  const { relations, findings } = factsOfDocument(await readDocument(Buffer.from(text))).decision;
  expect(relations).toEqual([]);
  expect(findings.map(({ code }) => code)).toContain("unknown-instruction");
});

test("an amendment of an amendment may name their base without doubt", async () => {
  const text = AMENDMENT.replace(" s účinnosťou", ", ktorým úrad zmenil rozhodnutie č. 9800/2023/E, s účinnosťou");
  const { relations } = factsOfDocument(await readDocument(Buffer.from(text))).decision;
  expect(relations.map(({ needsReview }) => needsReview)).toEqual([false, false]);
});
