import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { newPath, ROOT, readJson, specimen, specimenPath, storeOf, urso, written } from "../support/project.mjs";

const { path } = await storeOf(9003, 9501, 9503);
const run = (line, db = path) => urso([...line.split(" "), "--db", db]);

test("--version is the package's", () => {
  expect(urso(["--version"]).stdout.trim()).toBe(readJson(join(ROOT, "package.json")).version);
});

test.each([
  [`parse ${specimenPath(9003)}`, "100 of 100 figures read"],
  [`inspect ${specimenPath(9003)}`, /table, \d+ × 7/],
  ["list", /9003\/2022\/E +LIPOVEC PARK/],
  ["show 9003_2022_E", "LIPOVEC PARK"],
  ["prices --ico 99300338 --on 1.3.2022", /C2 +distribution +55\.08/],
  ["chain 9003/2022/E", /○ 9031\/2018\/E .* not stored/],
  ["diff 9501/2023/E 9503/2023/E", /12\.4730 EUR\/MWh +→ +17\.9260/],
  ["diff 9501/2023/E 1.1.2023 1.5.2023", /\+43\.72 %/],
  ["audit", "0 errors"],
  [
    "rate --decision 9003/2022/E --tariff C2 --breaker 3x25 --from 1.3.2022 --to 31.3.2022 --kwh 1000",
    /Total +EUR +75\.65/,
  ],
  ["compare --decision 9003/2022/E --breaker 3x25 --from 1.3.2022 --to 31.3.2022 --kwh 100", /1 +C1 +12\.61/],
])("%s prints for people, and JSON on request", (line, expected) => {
  const { status, stdout } = run(line);
  expect([status, stdout]).toEqual([0, expect.stringMatching(expected)]);
  expect(JSON.parse(run(`${line} --json`).stdout)).toBeTypeOf("object");
});

test.each([
  ["show 9999/2022/E", 1, "9999/2022/E is not in"],
  ["parse package.json", 1, "package.json: not an ÚRSO decision"],
  ["prices --decision 9003/2022/E --on 2023-01-01", 1, "2022-02-01 to 2022-12-31"],
  ["prices --decision 9003/2022/E --on zajtra", 2, "--on must be a date"],
  ["rate --colour", 2, "unknown option"],
])("%s exits %i with its cause, and no stack", (line, status, words) => {
  const result = run(line);
  expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(words) });
  expect(result.stderr).not.toMatch(/\n\s+at /);
});

test("ingest goes on past a refused file, sums up, and takes the store from URSO_DB", () => {
  const db = newPath("env.db");
  const { status, stdout, stderr } = urso(["ingest", "package.json", specimenPath(9002)], {
    env: { ...process.env, URSO_DB: db },
  });
  expect([status, existsSync(db)]).toEqual([1, true]);
  expect(stderr).toContain("refused: package.json");
  expect(stdout).toContain("2 files, 1 refused, 1 stored, 29 of 29 figures read");
});

test("audit exits 1 on an error, and its report is one file in which text stays text", async () => {
  const store = await storeOf(
    specimen(9003, ["55,08\t-", "55,09\t-"], ["z bodu 3.3", "<script>x</script> z bodu 3.9"]),
  );
  const report = newPath("audit.html");
  expect(run(`audit --html ${report}`, store.path).status).toBe(1);
  expect(readFileSync(report, "utf8")).toContain("55.09 EUR/MWh ≠ 55.0800 EUR/MWh");
  expect(readFileSync(report, "utf8")).not.toMatch(/<script|<link|src=|href=/);
});

test("a document's control characters do not reach the terminal", () => {
  const file = written("a.txt", specimen(9003, ["LIPOVEC PARK", "LIPOVEC \u001b[31mPARK"]));
  expect(urso(["parse", file]).stdout).not.toContain("\u001b");
});

test.each(readFileSync(join(ROOT, "test/fixtures/flags.txt"), "utf8").match(/^[a-z]+/gm))(
  "the help of %s has an example",
  (name) => {
    expect(urso([name, "--help"]).stdout).toContain(`Example:\n  urso ${name}`);
  },
);
