import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";

const found = vi.hoisted(() => []);
vi.mock("../../base/pattern.ts", () => ({
  pattern(expression, examples) {
    found.push([String(expression).slice(0, 60), expression, examples]);
    return expression;
  },
}));

const files = ["base", "extractors", "src"]
  .flatMap((top) => readdirSync(top, { recursive: true }).map((name) => join(process.cwd(), top, name)))
  .filter((path) => path.endsWith(".ts") && readFileSync(path, "utf8").includes("base/pattern.ts"));
for (const path of files) await import(path);

test.each(found)("%s finds its examples, and no false match", (_, expression, { finds, skips = [] }) => {
  expect(finds).not.toEqual([]);
  expect([...finds, ...skips].filter((text) => text.search(expression) >= 0)).toEqual(finds);
});
