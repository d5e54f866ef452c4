import fc from "fast-check";
import { expect, test } from "vitest";
import { placeOf } from "../../base/identity.ts";
import { openStore } from "../../src/index.ts";
import { ruleOfForm } from "../../src/library/rule-form.ts";
import { amountsOf } from "../support/bills.mjs";
import { fileOf, specimen, storeOf, urso, withCode } from "../support/project.mjs";
import { another, MARCH, OTHER, RULE, UNREAD, withSentence } from "../support/sentences.mjs";

const { decision } = MARCH;
const factsOf = (store, id = decision) => {
  const { corrections, events, revision, approval, ...facts } = store.show(id);
  return facts;
};
const change = (store, place, action, more) =>
  store.correct({ decision, place, action, reason: "Why", by: "Analyst", ...more });
const sentenceWith = (store, words, id = decision) =>
  store.sentences(id).find(({ source }) => source.quote.includes(words));
const C2 = "16.3.4:0";
const TAXES = "bez dane";

test("any corrections, taken back in turn, leave the facts as they were; extracting again changes none", async () => {
  const store = await storeOf(withSentence(UNREAD));
  const [original, unread, taxes] = [
    factsOf(store),
    sentenceWith(store, UNREAD).place,
    sentenceWith(store, TAXES).place,
  ];
  const changes = [
    [C2, "correct", { fields: { value: "1.00" } }],
    [C2, "confirm"],
    ["16.2.4:0", "dismiss"],
    [unread, "add", { rules: [RULE] }],
    [unread, "dismiss"],
    [taxes, "reopen"],
    ["validity", "correct", { fields: { to: "2022-06-30" } }],
    ["header", "correct", { fields: { issuedOn: "2022-01-28" } }],
    ["37:3", "add", { list: "relations", fields: { type: "repeals", number: "9030/2017/E" } }],
  ];
  await fc.assert(
    fc.asyncProperty(fc.shuffledSubarray(changes, { minLength: 2 }), async (drawn) => {
      for (const each of drawn) change(store, ...each);
      const corrected = factsOf(store);
      expect([(await store.reextract())[0].status, factsOf(store)]).toEqual(["unchanged", corrected]);
      for (const [place] of drawn) change(store, place, "undo");
      expect(factsOf(store)).toEqual(original);
    }),
    { seed: 17, numRuns: 4 },
  );
});

test("an undo takes back the last correction only, and the log keeps both", async () => {
  const store = await storeOf(9003);
  const run = (...flags) => urso(["correct", "9003/2022", C2, "--reason", "Why", "--db", store.path, ...flags]);
  run("--value", "56", "--by", "First");
  expect(run("--value", "57", "--by", "Second").stderr).toContain("takes the place of the correction by First");
  run("--undo", "--by", "Third");
  expect(amountsOf(await store.rate(MARCH)).distribution).toBe("56.00");
  expect(store.log(decision).map(({ action, by }) => `${action} ${by}`)).toEqual([
    "correct First",
    "correct Second",
    "undo Third",
  ]);
  expect([run("--undo").status, run("--undo")]).toMatchObject([
    0,
    { status: 1, stderr: expect.stringContaining("no correction") },
  ]);
});

test("a settlement is taken back everywhere, from any document that has the sentence", async () => {
  const store = await storeOf(withSentence(UNREAD), another(UNREAD));
  const { place } = sentenceWith(store, UNREAD);
  expect(store.preview({ decision, place, action: "add", rules: [RULE], reason: "" })).toMatchObject({
    documents: [OTHER],
    sample: { changes: expect.arrayContaining([{ component: "losses", before: "11.25", after: "10.12" }]) },
  });
  expect([store.log(), store.queue().items]).toMatchObject([[], [{ documents: 2 }]]);
  change(store, place, "add", { rules: [RULE] });
  expect(store.queue().total).toBe(0);
  change(store, place, "undo", { decision: OTHER });
  expect([store.queue().items, store.settlements()]).toMatchObject([[{ documents: 2 }], { settlements: [] }]);
});

test("a reopened sentence is unread in stored and later documents, until it is settled", async () => {
  const store = await storeOf(withSentence("Úrad to oznámi."));
  const { place, fate } = sentenceWith(store, TAXES);
  expect(fate).toBe("no-effect");
  change(store, place, "reopen");
  await store.ingest([fileOf(another("Úrad to oznámi."))]);
  for (const id of [decision, OTHER])
    expect((await store.rate({ ...MARCH, decision: id })).warnings.join()).toContain(TAXES);
  change(store, place, "add", { rules: [RULE] });
  expect(amountsOf(await store.rate({ ...MARCH, decision: OTHER })).losses).toBe("10.12");
});

test("a price added at any place is billed, and leads back there, under an amendment too", async () => {
  const store = await storeOf(9501, 9503);
  const base = "9501/2023/E";
  const { place, source } = store.sentences(base).findLast(({ fate }) => fate === "no-effect");
  change(store, place, "add", {
    decision: base,
    fields: { component: "fixed", unit: "EUR/month", value: "2.50", tariffs: ["C2"] },
  });
  const { lines } = await store.rate({ ...MARCH, decision: base, from: "2023-05-01", to: "2023-05-31" });
  expect(lines.find(({ component }) => component === "fixed")).toMatchObject({
    amount: "2.50",
    price: { source: { quote: source.quote }, review: { action: "add" } },
  });
});

test("a tariff's condition can be added, and then excludes it", async () => {
  const store = await storeOf(9003);
  change(store, "37:3", "add", { list: "conditions", fields: { for: ["C3"], kind: "yearly-kwh-from", kwh: "50000" } });
  expect((await store.compare(MARCH)).excluded).toMatchObject([{ tariff: "C3" }]);
});

test("a corrected number moves the document with its log, and an undo moves it back", async () => {
  const store = await storeOf(9003, 9002);
  change(store, C2, "confirm");
  expect(() => change(store, "header", "correct", { fields: { number: "9002/2018/E" } })).toThrow("another document");
  change(store, "header", "correct", { fields: { number: "9008/2022/E" } });
  expect([store.list({ search: "9008/2022" }).length, store.log("9008/2022").length]).toEqual([1, 2]);
  change(store, "header", "undo", { decision: "9008/2022" });
  expect(store.list().map(({ id }) => id)).toEqual(["9002/2018/E", decision]);
});

test("a correction is refused where somebody has changed its place, and only there", async () => {
  const store = await storeOf(9003);
  const [colleague, { revision }] = [openStore(store.path), store.show(decision)];
  change(colleague, C2, "correct", { fields: { value: "56" } });
  colleague.close();
  expect(() => change(store, C2, "correct", { fields: { value: "57" }, revision })).toThrow("Analyst changed");
  expect(() => store.approve({ decision, by: "Second", revision })).toThrow("Analyst changed");
  change(store, "16.2.4:0", "confirm", { revision });
  await store.ingest([fileOf(specimen(9003, ["39,64", "39,65"]))], { replace: true });
  expect(() => change(store, "validity", "confirm", { revision })).toThrow("replaced");
});

test.each([
  [{ effect: "discount", percent: "10", tariffs: "c2" }, { losses: "10.12" }],
  [{ effect: "discount", percent: "10", tariffs: "C1" }, { losses: "11.25" }],
  [{ effect: "surcharge", percent: "100", measure1: "kwh", is1: ">", bound1: "500" }, { losses: "22.49" }],
  [{ effect: "waive", month: "4", percent: "left over" }, { losses: "11.25" }],
  [{ effect: "waive", from: "1.3.2022" }, { losses: undefined }],
  [{ effect: "add", amount: "-1,246", unit: "EUR/MWh" }, { losses: "10.00" }],
  [{ effect: "own-price", amount: "7", unit: "EUR/MWh" }, { losses: "7.00" }],
  [{ effect: "price-of", lender: "C1", charges: "distribution" }, { distribution: "61.45" }],
  [{ effect: "cap", amount: "5" }, { losses: "5.00" }],
  [{ effect: "floor", amount: "2000", quantity: "kwh" }, { losses: "22.49" }],
  [{ effect: "tolerate", amount: "500", quantity: "kwh" }, { losses: "5.62" }],
  [{ effect: "tolerate", amount: "500" }, { losses: "5.62" }],
  [{ effect: "forgive", amount: "15" }, { losses: "0.00" }],
  [{ effect: "round", amount: "1", way: "up" }, { losses: "12.00" }],
  [
    { effect: "block", above: "600", amount: "30", unit: "EUR/MWh", charges: "distribution" },
    { distribution: "45.05" },
  ],
])("the form %j gives %j", async (fields, amounts) => {
  const store = await storeOf(withSentence(UNREAD));
  const form = new URLSearchParams({ charges: "losses", ...fields });
  const [{ source }] = withCode(store.show(decision), "unread-rule");
  change(store, placeOf(source), "add", { rules: [ruleOfForm((name) => form.getAll(name))] });
  const billed = amountsOf(await store.rate({ ...MARCH, strict: true }));
  for (const [component, amount] of Object.entries(amounts)) expect(billed[component]).toBe(amount);
});

test("a price that an amendment sets by replacing words is corrected where it is printed", async () => {
  const store = await storeOf(9501, 9503, 9506, 9508, 9511, 9513, 9516);
  const id = "9516/2024/E";
  const losses = () =>
    store
      .prices({ decision: id, on: "2024-08-01", tariff: "C2" })
      .prices.filter(({ component }) => component === "losses");
  const [{ source, value }] = losses();
  expect([store.show(id).amendedPrices.map((each) => each.value), store.sentences(id).map(({ fate }) => fate)]).toEqual(
    [expect.arrayContaining([value]), expect.arrayContaining(["instruction"])],
  );
  store.approve({ decision: id, by: "Analyst" });
  change(store, placeOf(source), "correct", { decision: id, fields: { value: "14,6450" } });
  await store.reextract([id]);
  expect([losses(), store.show(id).approval]).toMatchObject([
    [{ value: "14.6450", review: { printed: { value } } }],
    null,
  ]);
  expect(store.wording({ decision: id, on: "2024-08-01" }).warnings.join()).toContain("as printed");
  expect(withCode({ findings: store.audit(id) }, "correction-not-applied")).toEqual([]);
  change(store, placeOf(source), "undo", { decision: id });
  expect(losses()).toMatchObject([{ value }]);
});

test("a corrected validity brings back the prices that lay outside the misprinted one", async () => {
  const store = await storeOf(specimen(9003, ["od 01. 02. 2022", "od 01. 02. 2032"]));
  expect(store.show(decision).prices).toEqual([]);
  change(store, "validity", "correct", { fields: { from: "1.2.2022", to: "31.12.2022" } });
  await store.reextract();
  expect([(await store.rate({ ...MARCH, strict: true })).total, store.queue().total]).toEqual(["75.65", 0]);
});

test("a figure that was read as a price goes to the rule that is stated for its sentence", async () => {
  const sentence = "Kto v sadzbe C3 prekoná hranicu 2 MWh, ten má zvyšok po 30 €/MWh.";
  const store = await storeOf(withSentence(sentence));
  const { place } = sentenceWith(store, sentence);
  change(store, place, "reopen");
  const effect = { does: "block", above: "2000", upTo: null, by: "1", price: { value: "30", unit: "EUR/MWh" } };
  change(store, place, "add", {
    rules: [{ kind: "composed", tariffs: ["C3"], charges: ["distribution"], quantity: "kwh", effect }],
  });
  expect(amountsOf(await store.rate({ ...MARCH, tariff: "C3", kwh: 3000, strict: true })).distribution).toBe("109.28");
});

test.each([
  [C2, { fields: { unit: "EUR/month" } }, "cannot be in EUR/month"],
  [C2, { fields: { tariffs: ["C22"] } }, "no tariff C22"],
  [C2, { fields: { value: "-55.08" } }, "cannot be negative"],
  [C2, { fields: { from: "2022-05-01", to: "2022-04-01" } }, "before"],
  [C2, { fields: { value: "1" }, dryRun: true }, "no option dryRun"],
  ["37:3", { action: "add", list: "relations", fields: { type: "repeals", number: "banana" } }, "a decision's number"],
  ["37:3", { action: "add", list: "relations", fields: { type: "repeals", number: "9003/2022" } }, "itself"],
])("at %s, %j is refused", async (place, request, words) => {
  const store = await storeOf(9003);
  expect(() => change(store, place, "correct", request)).toThrow(words);
  expect(store.log()).toEqual([]);
});
