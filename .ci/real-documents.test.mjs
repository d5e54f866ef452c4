import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "../src/index.ts";
import { readDocument } from "../src/read/read.ts";
import { readJson, storeOf, urso } from "../test/support/project.mjs";

const real = (path) => join(process.env.REAL_DOCUMENTS, path);

test("the audit leaves nothing unread, raises no error, and reports the known oddities", async () => {
  const findings = (await storeOf(real("decisions/text"))).audit();
  expect(findings.filter(({ severity, code }) => severity === "error" || code === "unread-value")).toEqual([]);
  const messages = findings.map(({ decision, message }) => `${decision}: ${message}`);
  const count = (pattern) => messages.filter((message) => pattern.test(message)).length;
  expect(count(/^0135\/2009.* assume 33 % NT, but they follow from 37 %/)).toBe(1);
  expect(count(/^0135\/2009.* postcode is printed in two ways/)).toBe(1);
  expect(count(/^cennik.* share is given for X1/)).toBe(1);
  expect(count(/^cennik.* before its decision/)).toBe(1);
  expect(count(/^0118\/2022.* which is not stored/)).toBe(4);
});

test.each(["text", "pdf", "docx", "html"])(
  "as %s, they leave nothing in the queue",
  async (form) => {
    expect((await storeOf(real(`decisions/${form}`))).queue().items).toEqual([]);
  },
  120_000,
);

test("no worked bill carries a warning", async () => {
  const store = await storeOf(real("decisions/text"));
  for (const { name, args } of readJson(real("acceptance/bills.json")).cases.filter(({ total }) => total))
    expect(JSON.parse(urso(["rate", ...args, "--json", "--db", store.path]).stdout).warnings, name).toEqual([]);
}, 120_000);

test("another regulator's PDF gives its merged cells, and is refused", async () => {
  const path = real("outside/eru-8-2025.pdf");
  const tables = (await readDocument(readFileSync(path))).blocks.filter(({ kind }) => kind === "table");
  const on = (page) => tables.filter(({ rows }) => rows[0][1]?.anchors[0]?.page === page);
  const spansIn =
    (wanted) =>
    ({ rows }) =>
      rows.flat().flatMap(({ column, rowSpan }) => (column === wanted ? rowSpan : []));
  expect(on(4).map(spansIn(1))).toEqual([[2, 1, 1, 3, 3, 12]]);
  expect(on(6).map(spansIn(1))).toEqual([
    [2, 1, 4, 8],
    [2, 1, 3, 3],
  ]);
  expect(on(6).map(spansIn(4))[0]).toEqual([1, 1, 1, 4, 4, 4]);
  expect([...on(4), ...on(6)].map(({ rows }) => rows[0].map(({ columnSpan }) => columnSpan).join(""))).toEqual([
    "112111",
    "112211",
    "112211",
  ]);
  await expect(parse(path)).rejects.toMatchObject({ code: "not-urso" });
});
