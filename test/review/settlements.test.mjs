import { expect, test } from "vitest";
import { amountsOf } from "../support/bills.mjs";
import { fileOf, storeOf, urso, withCode, written } from "../support/project.mjs";
import { another, MARCH, OTHER, RULE, UNREAD, withSentence } from "../support/sentences.mjs";

function settle(store, fields) {
  const [{ source }] = withCode(store.show(MARCH.decision), "unread-rule");
  return store.correct({
    decision: MARCH.decision,
    place: `${source.passage}:${source.start}`,
    reason: "Read",
    ...fields,
  });
}
const lossesOf = async (store, decision) => amountsOf(await store.rate({ ...MARCH, decision, strict: true })).losses;

test("a dismissed sentence no longer warns", async () => {
  const store = await storeOf(withSentence(UNREAD));
  settle(store, { action: "dismiss" });
  expect(await lossesOf(store, MARCH.decision)).toBe("11.25");
  const { sentences } = store.show(MARCH.decision);
  expect(sentences.read).toBe(sentences.total);
});

test.each([RULE, { kind: "composed", charges: ["losses"], effect: { does: "scale", by: "0.9" } }])(
  "a stated rule is billed, and outlives a new extraction: %j",
  async (rule) => {
    const store = await storeOf(withSentence(UNREAD));
    settle(store, { action: "add", rules: [rule] });
    await store.reextract();
    expect(await lossesOf(store, MARCH.decision)).toBe("10.12");
  },
);

test("a stated rule that cannot be read whole is refused", async () => {
  const store = await storeOf(withSentence(UNREAD));
  expect(() => settle(store, { action: "add", rules: [UNREAD] })).toThrow(UNREAD);
});

test("stored and later documents inherit a settlement, but not with another figure", async () => {
  const [stored, later] = [await storeOf(withSentence(UNREAD), another(UNREAD)), await storeOf(withSentence(UNREAD))];
  for (const store of [stored, later]) settle(store, { action: "add", rules: [RULE] });
  await later.ingest([fileOf(another(UNREAD))]);
  for (const store of [stored, later]) {
    expect(await lossesOf(store, OTHER)).toBe("10.12");
    expect(store.show(OTHER).rules.at(-1).review).toMatchObject({ inheritedFrom: MARCH.decision });
  }
  await later.ingest([fileOf(another(UNREAD.replace("10", "20")))], { replace: true });
  await expect(lossesOf(later, OTHER)).rejects.toThrow("20 %");
});

test("a colleague imports the settlements, once", async () => {
  const [ours, theirs] = [await storeOf(withSentence(UNREAD)), await storeOf(another(UNREAD))];
  const [{ source }] = withCode(ours.show(MARCH.decision), "unread-rule");
  urso([
    "correct",
    MARCH.decision,
    `${source.passage}:${source.start}`,
    "--rule",
    RULE,
    "--reason",
    "Read",
    "--db",
    ours.path,
  ]);
  const file = written("settled.json", urso(["settlements", "--json", "--db", ours.path]).stdout);
  const imported = () => JSON.parse(urso(["settlements", "--import", file, "--json", "--db", theirs.path]).stdout);
  expect([imported(), imported()]).toMatchObject([
    { added: 1, documents: [OTHER] },
    { added: 0, skipped: 1 },
  ]);
  expect(await lossesOf(theirs, OTHER)).toBe("10.12");
  expect(urso(["settlements", "--import", written("bad.json", "{"), "--db", theirs.path])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("bad.json"),
  });
});
