import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import Ajv from "ajv/dist/2020.js";
import { describe, expect, test } from "vitest";
import { amountsOf } from "../support/bills.mjs";
import { csvOf, plainMeter, quarterHours } from "../support/meter.mjs";
import { ROOT, readJson, storeOf, urso, written } from "../support/project.mjs";
import { RARE_BILLS } from "../support/rare-bills.mjs";
import { RARE_SPECIMENS } from "../support/rare-specimens.mjs";

const store = await storeOf(RARE_SPECIMENS.list.text);
const EXAMPLE = join(ROOT, "docs/examples/point.json");
const POINT = readJson(EXAMPLE);
const APRIL = { from: "2025-04-01", to: "2025-04-30" };

test("the published schema takes every point that the tests bill, and no misspelt field", () => {
  const isValid = new Ajv({ strict: false }).compile(readJson(join(ROOT, "dist/json-schema/point.schema.json")));
  expect([POINT, ...Object.values(RARE_BILLS).map(({ point }) => point)].filter((each) => !isValid(each))).toEqual([]);
  expect(isValid({ ...POINT, rkMonth: 3 })).toBe(false);
});

test("a flag overrides the file, and its later changes", async () => {
  expect(amountsOf(await store.rate({ point: EXAMPLE, ...APRIL })).capacity).toBe("679.34");
  expect(amountsOf(await store.rate({ point: EXAMPLE, ...APRIL, rk: 130 })).capacity).toBe("735.96");
  expect(amountsOf(await store.rate({ point: EXAMPLE, ...APRIL, kwh: 1000 })).distribution).toBe("11.27");
});

test("a bill for two months is the sum of its months' bills", async () => {
  const months = [{ from: "2025-03-01", to: "2025-03-31" }, APRIL];
  const [whole, ...parts] = await Promise.all([{}, ...months].map((days) => store.rate({ point: POINT, ...days })));
  expect(Number(whole.total)).toBeCloseTo(Number(parts[0].total) + Number(parts[1].total), 1);
});

describe("a faulty file is refused with its name, the place and the cause", () => {
  test.each([
    ["{ tariff: X2 }", /JSON/],
    [{ rkMonth: 3 }, /rkMonth/],
    [{ rk: "many" }, /rk.*many/],
    [
      {
        readings: [
          { month: "2025-03", kwh: 1 },
          { month: "2025-04", kwh: -5 },
        ],
      },
      /readings #2 kwh/,
    ],
    [{ readings: [{ month: "2025-13", kwh: 1 }] }, /readings #1 month/],
    [
      {
        readings: [
          { month: "2025-03", kwh: 1 },
          { from: "2025-03-20", to: "2025-04-10", kwh: 1 },
        ],
      },
      /2025-03-20/,
    ],
    [{ waivers: [{ reason: "rain", ...APRIL }] }, /reason/],
  ])("%j", async (fault, cause) => {
    const point = written("hall.json", typeof fault === "string" ? fault : JSON.stringify({ ...POINT, ...fault }));
    const { message } = await store.rate({ point }).catch((error) => error);
    expect(message).toMatch(cause);
    expect(message).toContain("hall.json");
  });
});

test("a field that stands twice is refused, not taken from its last place", () =>
  expect(
    store.rate({ point: written("hall.json", readFileSync(EXAMPLE, "utf8").replace('"mrk"', '"rk": 90, "mrk"')) }),
  ).rejects.toThrow(/rk/));

test("days with no reading are asked for", () =>
  expect(store.rate({ point: POINT, from: "2025-04-01", to: "2025-05-31" })).rejects.toThrow(/2025-05-01/));

test("a meter file is found from the point's folder", async () => {
  const meter = written(
    "day.csv",
    plainMeter(quarterHours("2025-03-01T23:00Z", "2025-03-02T23:00Z"), () => 50),
  );
  const point = join(dirname(meter), "hall.json");
  writeFileSync(point, JSON.stringify({ ...POINT, readings: undefined, meter: "day.csv" }));
  expect(amountsOf(await store.rate({ point })).distribution).toBe("13.52");
});

test("a portfolio's row may name a point's file", () => {
  const sheet = written(
    "points.csv",
    csvOf([
      ["id", "point-file", "from", "to"],
      ["Hall", EXAMPLE, APRIL.from, APRIL.to],
    ]),
  );
  const { stdout } = urso(["portfolio", sheet, "--format", "jsonl", "--db", store.path]);
  expect(JSON.parse(stdout)).toMatchObject({ id: "Hall", status: "ok", total: "872.52" });
});

test("an agreed fee is printed with no clause, and bears VAT", async () => {
  const point = written(
    "hall.json",
    JSON.stringify({ ...POINT, fees: [{ name: "Profile", amount: 100, per: "month" }] }),
  );
  const { stdout } = urso(["rate", "--point", point, "--from", APRIL.from, "--to", APRIL.to, "--db", store.path]);
  expect(stdout).toMatch(/Agreed fee.*Profile.*100\.00\n.*100 EUR\/month × 1.*\n─/);
  const [plain, withFee] = await Promise.all(
    [EXAMPLE, point].map((each) => store.rate({ point: each, ...APRIL, invoice: true })),
  );
  expect(amountsOf(withFee).vat - amountsOf(plain).vat).toBeCloseTo(23, 1);
});

describe("compare never recommends a tariff that the point may not have", () => {
  const ranked = async (point) =>
    (await store.compare({ point: { decision: POINT.decision, ...point } })).tariffs.map(({ tariff }) => tariff);
  const home = { tariff: "D3", breaker: "3x25", readings: [{ month: "2025-08", kwh: 200 }] };

  test.each([
    [{}, ["D2", "D3"]],
    [{ use: ["charging"] }, ["D3"]],
    [{ production: { mrk: 5 } }, ["D3"]],
  ])("a home with %j", async (more, tariffs) => expect((await ranked({ ...home, ...more })).sort()).toEqual(tariffs));

  test("a year that fails the seasonal test", async () => {
    const year = (kwhOf) =>
      Array.from({ length: 12 }, (_, at) => ({ month: `${at + 1}/2025`, kwh: kwhOf(at), peak: 100 }));
    const hall = { tariff: "X2", rk: 100, rkMonths: 12, mrk: 150, use: ["seasonal"] };
    expect(await ranked({ ...hall, readings: year(() => 1000) })).not.toContain("X2-S");
    expect(await ranked({ ...hall, readings: year((at) => (at < 4 ? 1000 : 0)) })).toContain("X2-S");
  });
});
