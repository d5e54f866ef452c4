import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inspect } from "../../src/index.ts";
import { INPUTS } from "../../src/library/inputs.ts";
import { rateTerms } from "../../src/library/rating.ts";
import { flagOf } from "../../src/words/words.ts";
import { fileOf, specimenPath, storeOf, urso } from "../support/project.mjs";

const store = await storeOf(9003, 9005);
const MARCH = { from: "2025-03-01", to: "2025-03-31" };

test("a program lists, exports and inspects what the commands do", async () => {
  const json = (...args) => JSON.parse(urso([...args, "--json", "--db", store.path]).stdout);
  expect(store.list({ search: "9003" })).toEqual(json("list", "--search", "9003").decisions);
  let exported = "";
  for await (const piece of store.export({ consolidated: true })) exported += piece;
  expect(JSON.parse(exported)).toEqual(json("export", "--consolidated"));
  expect(await inspect(specimenPath(9003))).toEqual(json("inspect", specimenPath(9003)));
  expect(await store.reextract(["9003/2022"])).toMatchObject([{ status: "unchanged" }]);
});

test("a program rates a portfolio", async () => {
  const rows = "id;istič;spotreba;poznámka\na;3x25;1000;\nb;;1000;";
  const { ignoredColumns, results } = await store.portfolio(fileOf(rows), {
    decision: "9003/2022/E",
    tariff: "C2",
    from: "1.3.2022",
    to: "31.3.2022",
  });
  const rated = [];
  for await (const result of results) rated.push(result);
  expect(ignoredColumns).toEqual(["poznámka"]);
  expect(rated).toMatchObject([
    { total: "75.65" },
    { status: "error", error: expect.stringContaining("--breaker is needed") },
  ]);
});

test("every input is a flag", () => {
  const flags = readFileSync("test/fixtures/flags.txt", "utf8").split(/\s/);
  expect(
    Object.keys(INPUTS)
      .map(flagOf)
      .filter((flag) => !flags.includes(flag)),
  ).toEqual([]);
});

test("saved terms rate a request in its released shape as the store does", async () => {
  const point = { tariff: "X2", rk: "100", rkMonths: 12, mrk: "150", ...MARCH };
  const totals = { kwh: "10000", kvarh: "2000" };
  const terms = JSON.parse(JSON.stringify(store.terms({ decision: "9005/2025/E", ...MARCH })));
  const saved = rateTerms(terms, {
    ...point,
    transformer: { kva: 250, core: "old", kv: 22, lossesPercent: "3" },
    readings: [{ ...MARCH, ...totals }],
  });
  expect(saved).toEqual(
    await store.rate({
      decision: "9005/2025/E",
      ...point,
      ...totals,
      transformer: 250,
      transformerCore: "old",
      transformerKv: 22,
      transformerLosses: 3,
    }),
  );
});
