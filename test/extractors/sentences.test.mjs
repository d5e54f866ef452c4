import fc from "fast-check";
import { expect, test } from "vitest";
import { parsed, specimen, withCode } from "../support/project.mjs";
import { decisionWith } from "../support/samples.mjs";
import { RULE_SENTENCES, withSentence } from "../support/sentences.mjs";

test.each([
  "Faktúra je splatná do 14 dní od jej vystavenia.",
  "Tarifa za straty sa na faktúre uvádza ako samostatná položka.",
  "O prekročení RK prevádzkovateľ informuje odberateľa do piatich dní.",
  "Pracovným dňom sa rozumie každý deň okrem soboty, nedele a sviatku.",
  "Odberateľ môže do piatich dní po skončení roka bezplatne nahlásiť samoodpočet.",
])("„%s“ has no effect, and is counted", async (text) => {
  const [plain, edited] = [await parsed(specimen(9003)), await parsed(withSentence(text))];
  expect(edited).toMatchObject({ findings: [], sentences: { read: plain.sentences.read + 1 } });
  expect(edited.rules).toHaveLength(plain.rules.length);
});

test.each([
  "Mláka žblnkoce.",
  "Tarifa za straty sa znižuje o 10 %, ak svieti slnko.",
  "Celková mesačná platba v sadzbe C1 je najmenej 10 €.",
  "Tarifa za systémové služby je 6,30 €/MWh; to sa netýka záhradkárov.",
])("„%s“ is unread, and gives no rule", async (text) => {
  const decision = await parsed(withSentence(text));
  expect(withCode(decision, "unread-rule")).toMatchObject([{ source: { clause: "3.8", quote: text } }]);
  expect(decision.sentences.total - decision.sentences.read).toBe(1);
  expect(decision.rules.filter(({ source }) => source.clause === "3.8")).toEqual([]);
});

test("two rules that answer one question differently are a finding", async () => {
  const decision = await parsed(withSentence("RK nemôže byť nižšia ako 30 % MRK."));
  expect(withCode(decision, "contradictory-rules")).toMatchObject([{ source: { clause: "3.8" } }]);
});

test("RK and MRK may each print a base price of their own", async () => {
  const { rules, findings } = await parsed(
    specimen(
      9003,
      ["tarify za prekročenie z bodu 2.2.", "tarify 2,0000 €/kW."],
      ["tej istej tarify", "tarify 3,0000 €/kW"],
    ),
  );
  expect(rules.filter(({ kind }) => kind === "exceedance-multiple").map(({ price }) => price.value)).toEqual([
    "2.0000",
    "3.0000",
  ]);
  expect(findings).toEqual([]);
});

// Whatever is put into a rule's sentence must show: in the rule, or as an unread sentence.

const VERB = /(?<!\p{L})(?:\p{Ll}+(?:uje|ujú|íta|ásobí)|platí|ocení|stojí|patrí|zvýšia)(?!\p{L})/gu;
const NUMBER = /(?<![\d.,/x]|bodu |\p{L})\d+(?![\d./x]| [A-Z] sa)/gu;
const EXCEPTIONS = [
  " okrem sadzby C3",
  "; to neplatí v júli",
  " s výnimkou záhradkárov",
  ", nie však pri jednofázovom ističi",
  "; to sa netýka škôl",
];
const CONDITIONS = [
  "Ak odber presiahne 7 MWh za mesiac, ",
  "Ak svieti slnko, ",
  "Len v auguste ",
  "Do 30. 6. 2022 ",
  "Pri ističi nad 3x80 A ",
];

function replaced(text, pattern, pick, change) {
  const matches = [...text.matchAll(pattern)];
  const match = matches[pick % matches.length];
  return match && text.slice(0, match.index) + change(match[0]) + text.slice(match.index + match[0].length);
}

const MUTATIONS = {
  negation: (text, pick) => replaced(text, VERB, pick, (verb) => (verb.startsWith("ne") ? verb.slice(2) : `ne${verb}`)),
  exception: (text, pick) => `${text.slice(0, -1)}${EXCEPTIONS[pick % EXCEPTIONS.length]}.`,
  condition: (text, pick) => CONDITIONS[pick % CONDITIONS.length] + text[0].toLowerCase() + text.slice(1),
  number: (text, pick) => replaced(text, NUMBER, pick, (digits) => String(Number(digits) + 1 + (pick % 3))),
};

const meaningOf = ({ rules, prices, findings }) =>
  JSON.stringify([[...rules, ...prices].map(({ source, ...fact }) => fact), findings.map(({ code }) => code)]);

const own = (await parsed(specimen(9003))).rules.map(({ source }) => source.quote);
const printed = [...new Set(own)].filter((quote) => /^\p{Lu}[^$]*\.$/u.test(quote) && specimen(9003).includes(quote));
const CASES = [
  ...printed.map((text) => [text, (changed) => specimen(9003, [text, changed])]),
  ...RULE_SENTENCES.map(([text]) => [text, withSentence]),
];

test.each(CASES)("nothing put into „%s“ is lost", async (text, documentWith) => {
  const before = meaningOf(await parsed(documentWith(text)));
  for (const mutate of Object.values(MUTATIONS))
    for (const pick of fc.sample(fc.nat(), { seed: text.length, numRuns: Number(process.env.SEEDS ?? 3) })) {
      const changed = mutate(text, pick);
      if (changed) expect(meaningOf(await parsed(documentWith(changed))), changed).not.toBe(before);
    }
});

test("a product of three factors, parted by a comma, is one rule", async () => {
  const { rules } = await parsed(
    decisionWith(
      "1. Sadzba C2",
      "Tarifa za príkon je 0,25 €/A/mesiac.",
      "2. Pri ističoch nad 3x160A sa mesačná platba určí ako súčin tarify za 1A, počtu fáz a menovitej prúdovej hodnoty ističa.",
    ),
  );
  expect(rules.map(({ kind }) => kind)).toEqual(["amperes-times-phases"]);
});
