import { readFileSync } from "node:fs";
import Database from "better-sqlite3";
import { expect, test } from "vitest";
import { fileOf, specimen, specimenPath, storeOf, urso } from "../support/project.mjs";
import { another, MARCH, OTHER, RULE, UNREAD, withSentence } from "../support/sentences.mjs";

const { decision } = MARCH;
const note = { decision, reason: "Why", by: "Analyst" };
const C2 = { ...note, place: "16.3.4:0" };
const idsOf = (listed) => listed.map(({ id }) => id);

test("an approval is listed, shown and exported, and outlasts all that changes no fact", async () => {
  const store = await storeOf(9003, 9002);
  const json = (...args) => JSON.parse(urso([...args, "--json", "--db", store.path]).stdout);
  json("approve", "9003/2022", "--by", "Analyst");
  store.correct({ ...C2, action: "confirm" });
  await store.reextract();
  const approval = { by: "Analyst", at: expect.stringMatching(/^\d{4}-/) };
  expect([json("show", decision), json("list").decisions, json("export", "--approved").decisions]).toMatchObject([
    { approval },
    [{ approval: null }, { approval }],
    [{ id: decision, approval }],
  ]);
});

test.each([
  ["a correction", (store) => store.correct({ ...C2, action: "correct", fields: { value: "1" } })],
  ["a replaced file", (store) => store.ingest([fileOf(withSentence(UNREAD, ["39,64", "39,65"]))], { replace: true })],
  [
    "a settlement elsewhere",
    (store) =>
      store.correct({
        ...note,
        decision: OTHER,
        place: store.queue(OTHER).items[0].place,
        action: "add",
        rules: [RULE],
      }),
  ],
])("an approval lapses by %s", async (_, act) => {
  const store = await storeOf(withSentence(UNREAD), another(UNREAD));
  store.approve(note);
  await act(store);
  expect([
    store.show(decision).approval,
    idsOf(store.list({ review: "lapsed" })),
    store.log(decision).at(-1).action,
  ]).toEqual([null, [decision], "lapse"]);
});

test("a new extraction says what changed, and that the approval lapsed", async () => {
  const store = await storeOf(9003);
  // As an older release might have read it.
  new Database(store.path).exec("UPDATE prices SET value = '5.08' WHERE value = '55.08'").close();
  store.approve(note);
  expect(urso(["reextract", "--db", store.path]).stdout).toMatch(
    /C2 distribution.*5\.08.*→ 55\.08.*\n.*approval has lapsed/,
  );
});

test("a chain is exported as approved only if all its members are", async () => {
  const store = await storeOf(9501, 9503);
  const chains = () => [...store.consolidated({ review: "approved" })].length;
  store.approve({ ...note, decision: "9501/2023" });
  expect(chains()).toBe(0);
  store.approve({ ...note, decision: "9503/2023" });
  expect(chains()).toBe(1);
});

test("a removed document is gone from every answer, and comes back whole", async () => {
  const store = await storeOf(9003);
  store.correct({ ...C2, action: "correct", fields: { value: "56" } });
  store.approve(note);
  const { events, ...before } = store.show(decision);
  expect(urso(["remove", decision, "--db", store.path]).status).toBe(2);
  store.remove(note);
  expect([store.list({ search: "lipovec" }), store.allPrices({ on: MARCH.from }).prices, store.missing()]).toEqual([
    [],
    [],
    [],
  ]);
  await expect(store.rate(MARCH)).rejects.toThrow("was removed");
  expect(urso(["remove", "9003_2022_e", "--undo", "--db", store.path]).status).toBe(0);
  expect(store.show(decision)).toMatchObject(before);
  store.correct({ ...C2, action: "undo" });
  expect((await store.rate(MARCH)).total).toBe("75.65");
});

test("what comes back inherits what was settled meanwhile, and never displaces another file", async () => {
  const store = await storeOf(withSentence(UNREAD), another(UNREAD));
  store.remove(note);
  store.correct({ ...note, decision: OTHER, place: store.queue(OTHER).items[0].place, action: "dismiss" });
  store.remove({ decision, undo: true });
  expect(store.queue().total).toBe(0);
  store.remove(note);
  await store.ingest([fileOf(specimen(9003))]);
  expect(() => store.remove({ decision, undo: true })).toThrow("stored again");
});

test("the queue puts what may change the most bills first, and an approval accepts the audit's errors", async () => {
  const sentences = [
    "Pri sadzbe C1 sa tarifa za prekročenie RK lunárne umenšuje o 5 %.",
    UNREAD,
    "V sadzbe C1 sa tarifa za distribúciu lunárne umenšuje o 7 %.",
  ];
  const store = await storeOf(withSentence(sentences.join("\n\n3.9. "), ["55,08\t-", "55,80\t-"]));
  expect(store.queue().items.map(({ kind, source }) => (kind === "audit" ? kind : source.quote))).toEqual([
    UNREAD,
    sentences[2],
    "audit",
    sentences[0],
  ]);
  store.approve(note);
  expect([store.queue().total, store.queue(decision).total]).toEqual([3, 3]);
});

test.each(["903/2022", "0903_2022_E", "903-2022-e.pdf", "č. 903 / 2022", "0903 2022 E"])(
  "%s finds its document",
  async (typed) => {
    const store = await storeOf(specimen(9003, ["9003/2022/E", "0903/2022/E"]), 9002);
    expect([idsOf(store.list({ search: typed })), store.show(typed).id, store.chain({ decision: typed }).ico]).toEqual([
      ["0903/2022/E"],
      "0903/2022/E",
      "99300338",
    ]);
  },
);

test("a number without its letter finds a decision of another kind", async () => {
  expect((await storeOf(readFileSync(specimenPath(9238), "utf8"))).show("9238/2021").id).toBe("9238/2021/P");
});

test("the library is filtered by its state of review, and names what it lacks", async () => {
  const store = await storeOf(9003, 9112, 9503);
  store.approve({ ...note, decision: "9503/2023" });
  expect(["open", "ready", "approved"].map((review) => idsOf(store.list({ review })))).toEqual([
    ["9112/2018/E"],
    [decision],
    ["9503/2023/E"],
  ]);
  const missing = store.missing();
  expect(missing[0]).toMatchObject({
    number: "9501/2023/E",
    neededFor: "bills",
    citedBy: [{ decision: "9503/2023/E", type: "amends" }],
  });
  expect(missing.at(-1).neededFor).toBe("audit");
});

test.each([
  ["a letter in its number", ["Číslo: 9003/2022/E", "Číslo: 9003/2O22/E"], decision, "header"],
  ["a misprinted year", ["Číslo: 9003/2022/E", "Číslo: 9003/2202/E"], "9003/2202/E", "header"],
  [
    "a start that is years before its issue",
    ["od 01. 02. 2022 do konca 5. regulačného obdobia takto:", "takto:\n\nCeny platia od 01. 01. 2005."],
    decision,
    "header",
  ],
  ["a garbled price", ["55,08\t-", "5S,O8\t-"], decision, "figure"],
  [
    "a discount beside advances",
    [
      "4. Dane",
      "3.8. Preddavky sa platia mesačne a kto ich platí inkasom, má distribúciu o polovicu lacnejšiu.\n\n4. Dane",
    ],
    decision,
    "sentence",
  ],
])("a document with %s waits in the queue", async (_, edit, id, kind) => {
  expect((await storeOf(specimen(9003, edit))).queue().items).toContainEqual(
    expect.objectContaining({ decision: id, kind }),
  );
});

test("a document whose own number is lost never takes that of one that it cites", async () => {
  await expect(storeOf(specimen(9003, ["Číslo: 9003/2022/E", "Číslo: 9#03/2022/E"]))).rejects.toThrow("9#03/2022/E");
});

test("wrong arguments are refused in words", async () => {
  const store = await storeOf(9003);
  for (const call of [
    () => store.show(9003),
    () => store.list({ ico: 99300338 }),
    () => store.approve(),
    () => store.allPrices({ on: MARCH.from, ico: "1" }),
  ])
    expect(call).toThrow(expect.objectContaining({ code: "invalid-input" }));
  await expect(store.ingest("file")).rejects.toMatchObject({ code: "invalid-input" });
});
