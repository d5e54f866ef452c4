import Database from "better-sqlite3";
import { expect, test } from "vitest";
import { placeOf } from "../../base/identity.ts";
import { amountsOf } from "../support/bills.mjs";
import { fileOf, specimen, storeOf, urso, withCode } from "../support/project.mjs";

const decision = "9003/2022/E";
const MARCH = { decision, tariff: "C2", breaker: "3x25", from: "2022-03-01", to: "2022-03-31", kwh: 1000 };
const priceAt = (store, value, id = decision) => store.show(id).prices.find((price) => price.value === value);

async function corrected() {
  const store = await storeOf(9003);
  const place = placeOf(priceAt(store, "55.08").source);
  store.correct({ decision, place, action: "correct", fields: { value: "55.18" }, reason: "Erratum" });
  return { store, place };
}

test("a correction keeps the printed value, and bills and exports mark it", async () => {
  const { store } = await corrected();
  const review = { action: "correct", printed: { value: "55.08" }, reason: "Erratum" };
  expect((await store.rate(MARCH)).lines[1]).toMatchObject({ amount: "55.18", price: { review } });
  expect(priceAt(store, "55.18")).toMatchObject({ review, source: { quote: "55,08" } });
  expect(urso(["export", "--format", "csv", "--db", store.path]).stdout).toContain(";correct;55,08;");
});

test("the history only grows, and survives extracting again", async () => {
  const { store, place } = await corrected();
  store.correct({ decision, place, action: "correct", fields: { value: "55.28" }, reason: "Second erratum" });
  expect(urso(["reextract", "--db", store.path]).status).toBe(0);
  expect(store.show(decision).corrections.map(({ reason }) => reason)).toEqual(["Erratum", "Second erratum"]);
  expect(priceAt(store, "55.28").review.printed).toEqual({ value: "55.08" });
  const sqlite = new Database(store.path);
  expect(() => sqlite.exec("DELETE FROM corrections")).toThrow("append-only");
  sqlite.close();
});

test("a correction whose figure a replacing file lacks is reported", async () => {
  const { store } = await corrected();
  await store.ingest([fileOf(specimen(9003, ["55,08\t-", "57,00\t-"]))], { replace: true });
  expect(withCode(store.show(decision), "correction-not-applied")).toHaveLength(1);
});

test("an unread figure can be added from the command line", async () => {
  const store = await storeOf(specimen(9003, ["55,08\t-", "█████\t-"]));
  const [{ source }] = withCode(store.show(decision), "unread-value");
  const fields = ["--value", "55,08", "--set", "component=distribution", "--set", "unit=EUR/MWh"];
  expect(
    urso(["correct", decision, placeOf(source), "--add", ...fields, "--reason", "Paper copy", "--db", store.path])
      .status,
  ).toBe(0);
  expect(amountsOf(await store.rate(MARCH)).distribution).toBe("55.08");
  expect(store.show(decision).figures).toEqual({ read: 100, total: 100 });
});

test("a correction holds where an amendment inherits the figure", async () => {
  const store = await storeOf(9501, 9503);
  const place = placeOf(priceAt(store, "54.72", "9501/2023/E").source);
  store.correct({ decision: "9501/2023/E", place, action: "correct", fields: { value: "54.00" }, reason: "Erratum" });
  const bill = await store.rate({ ...MARCH, decision: "9503/2023/E", from: "2023-05-01", to: "2023-05-31" });
  expect(amountsOf(bill).distribution).toBe("54.00");
});

test.each([
  [{ reason: " " }, "needs a reason"],
  [{ fields: { value: "lacno" } }, "must be a number"],
  [{ fields: { band: "XT" } }, "valid fact"],
  [{ fields: { source: null } }, "not a field"],
  [{ place: "1:1" }, "no fact at 1:1"],
])("the correction %j is refused, and not recorded", async (change, words) => {
  const { store, place } = await corrected();
  expect(() =>
    store.correct({ decision, place, action: "correct", fields: { value: "1" }, reason: "Why", ...change }),
  ).toThrow(words);
  expect(store.show(decision).corrections).toHaveLength(1);
});
