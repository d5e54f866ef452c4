import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { decisionSchema } from "../../schemas/index.ts";
import { parse } from "../../src/index.ts";
import { readDocument } from "../../src/read/read.ts";
import { filesOf, ROOT, readJson, withCode } from "../support/project.mjs";
import { score } from "../support/score.mjs";

describe.each(filesOf("corpus/decisions").map((path) => [basename(path), path]))("%s", async (name, path) => {
  const expected = (ending) => join(ROOT, "corpus/expected", name.replace(/\.\w+$/, ending));
  const decision = await parse(path);

  test("gives its labelled facts and no others", () => {
    expect(score(decision, readJson(expected(".json")))).toEqual({ missing: [], wrong: [] });
    expect(decisionSchema.parse(decision)).toEqual(decision);
  });

  test("leaves unread only the figures listed, and raises no error", () => {
    const unread = withCode(decision, "unread-value").map(({ message }) => message.split(" was not read")[0]);
    expect(unread).toEqual(existsSync(expected(".unread.json")) ? readJson(expected(".unread.json")) : []);
    expect(decision.figures.total - decision.figures.read).toBe(unread.length);
    expect(decision.findings.filter(({ severity }) => severity === "error")).toEqual([]);
  });

  test("leads from each price back to its digits", async () => {
    const text = readFileSync(path, "utf8");
    const { blocks } = await readDocument(Buffer.from(text));
    const passages = new Map(
      blocks.flatMap((block) => block.rows?.flat() ?? block).map((each) => [each.id, each.text]),
    );
    expect(text).toMatch(/^VZOR/);
    for (const { value, source } of decision.prices) {
      const printed = passages.get(source.passage).slice(source.start, source.end);
      expect(printed.replace(/\D/g, "")).toBe(value.replace(".", ""));
      expect(text.split("\n")[source.line - 1].replace(/\s/g, " ")).toContain(printed);
    }
  });
});
