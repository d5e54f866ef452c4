import { expect, test } from "vitest";
import { IDIOMS } from "../../extractors/grammar/idioms.ts";
import { phrasesOf } from "../../extractors/grammar/parse.ts";
import { PHRASES } from "../../extractors/grammar/phrases.ts";
import { ATTRIBUTES, withTests } from "../../extractors/grammar/tests.ts";

const phrases = (text, onUse) =>
  withTests(phrasesOf({ id: "0", text, anchors: [] }, { start: 0, end: text.length }, onUse), onUse);

test("every rewrite is used by its example", () => {
  const unused = [...IDIOMS, ...PHRASES, ...ATTRIBUTES].filter((rewrite) => {
    const used = [];
    phrases(`a ${rewrite.example}`, (each) => used.push(each));
    return !used.includes(rewrite);
  });
  expect(unused.map(({ pattern, example }) => `${pattern} ← ${example}`)).toEqual([]);
});

test.each([
  ["pätnásťnásobok", "15"],
  ["dvaapolnásobok", "2.5"],
  ["tri štvrtiny", "0.75"],
  ["dvadsaťpäť percent", "0.25"],
  ["1 500 %", "15"],
])("„%s“ is the factor %s", (text, value) => {
  expect(phrases(text)).toMatchObject([{ is: "FACTOR", value }]);
});
