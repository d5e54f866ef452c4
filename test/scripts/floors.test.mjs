import { expect, test } from "vitest";
import { faultsOf } from "../../scripts/floors.mjs";

test.each([
  ["src/rating/a.ts", 'import { a } from "../billing/a.ts";', /src\/billing is not below src\/rating/],
  ["src/ingest/a.ts", 'import type { A } from "../audit/a.ts";', /src\/audit is not below src\/ingest/],
  ["src/web/a.ts", 'await import("../store/a.ts");', /goes through the library/],
  ["extractors/a.ts", 'import { readFile } from "node:fs";', /is pure/],
  ["src/meter/a.ts", 'const hint = "--meter-unit";', /names a flag/],
  ["src/helpers/a.ts", "", /is on no floor/],
])("%s may not hold %s", (file, source, fault) => {
  expect(faultsOf(file, source)).toEqual([expect.stringMatching(fault)]);
});

test("a room imports from itself and from below", () => {
  expect(faultsOf("src/cli/print/a.ts", 'import "../b.ts"; import { c } from "../../library/c.ts"; // --json')).toEqual(
    [],
  );
});
