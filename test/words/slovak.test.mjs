import { expect, test } from "vitest";
import { formula, message } from "../../base/message.ts";
import { openStore } from "../../src/index.ts";
import { wordsIn } from "../../src/words/words.ts";
import { ROOT, storeOf, urso } from "../support/project.mjs";

const { say, money, messages } = wordsIn("sk");
const { path } = await storeOf(`${ROOT}corpus`);
const BILL = [
  "rate",
  "--db",
  path,
  ..."--decision 9003/2022/E --tariff C2 --from 1.3.2022 --to 31.3.2022 --kwh 1000".split(" "),
];
const inLocale = (LC_ALL) => ({ env: { ...process.env, LC_ALL } });

test("figures, units and days are written the Slovak way", () => {
  expect([money("73.05", "EUR"), money("-1234567.50", "SKK")]).toEqual(["73,05 €", "-1 234 567,50 Sk"]);
  expect(say(formula`0.1186 EUR/A/month, 2022-03-01, ${message("verbatim", { text: "bod 2.1" })}`)).toBe(
    "0,1186 €/A/mes., 1. 3. 2022, bod 2.1",
  );
});

test("two to four have their own plural", () => {
  expect([1, 2, 4, 5, 22].map((months) => say(message("whole-months", { months })))).toEqual([
    "1 mesiac",
    "2 mesiace",
    "4 mesiace",
    "5 mesiacov",
    "22 mesiacov",
  ]);
});

test("no plain sentence is left in English", () => {
  const english = wordsIn("en").messages;
  expect(
    Object.keys(messages).filter((code) => typeof messages[code] === "string" && messages[code] === english[code]),
  ).toEqual([]);
});

const ENGLISH =
  /(?<![\p{L}-])(?:the|is|of|and|not|with|for|line|clause|month|months|days|from|price|total|warning|error|note|read|capacity|losses|old|new|low|high|above|business|household)(?![\p{L}-])/iu;

test.each([
  [[...BILL, "--breaker", "3x25", "--invoice"]],
  [BILL],
  [["compare", ...BILL.slice(1), "--breaker", "3x25"]],
  ...["9001/2009/E", "9003/2022/E", "9005/2025/E", "9112/2018/E"].map((number) => [
    ["show", number, "--full", "--db", path],
  ]),
  [["audit", "--db", path]],
  [["list", "--db", path]],
  [["chain", "9501/2023/E", "--db", path]],
  [["diff", "9501/2023/E", "9516/2024/E", "--db", path]],
  [["queue", "--db", path]],
  [["missing", "--db", path]],
  [["sentences", "9003/2022", "--db", path]],
  [["market", "--on", "1.6.2019", "--tariff", "D1", "--kwh", "2000", "--db", path]],
  [["--help"]],
])("%j holds no English", (args) => {
  const { stdout, stderr } = urso(["--lang", "sk", ...args]);
  expect(stdout + stderr).toMatch(/[áčíýž]/);
  expect((stdout + stderr).split("\n").filter((line) => ENGLISH.test(line))).toEqual([]);
});

test("the locale chooses the language, but not that of JSON or CSV", () => {
  const [bill, slovak] = [[...BILL, "--breaker", "3x25"], inLocale("sk_SK.UTF-8")];
  expect(urso(bill, slovak).stdout).toMatch(/Spolu +75,65 €/);
  expect(urso([...bill, "--lang", "en"], slovak).stdout).toMatch(/Total +EUR +75.65/);
  const first = (...flags) => JSON.parse(urso([...bill, "--json", ...flags], slovak).stdout).lines[0];
  expect(first()).toMatchObject({ component: "capacity", description: "Capacity" });
  expect(first("--lang=sk")).toMatchObject({
    component: "capacity",
    description: "Platba za príkon",
    amount: first().amount,
  });
  const heading = (...flags) =>
    urso(["export", "--db", path, "--ico", "99417286", "--format", "csv", ...flags], slovak).stdout.slice(1, 20);
  expect([heading(), heading("--lang", "sk")]).toEqual(["decision;entity;ico", "rozhodnutie;subjekt"]);
  expect(urso([...bill, "--lang", "cs"])).toMatchObject({ status: 2, stderr: expect.stringContaining("en, sk") });
});

test("a program chooses the language of results and refusals", async () => {
  const store = openStore(path, { lang: "sk" });
  await expect(
    store.rate({ decision: "9003/2022", tariff: "C2", from: "1.3.2022", to: "31.3.2022" }),
  ).rejects.toMatchObject({ code: "missing-input", message: expect.stringMatching(/^chýba --breaker: .*ističa/) });
  store.close();
});
