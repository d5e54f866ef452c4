import fc from "fast-check";
import { expect, test } from "vitest";
import { consolidate } from "../../src/index.ts";
import { decreeWith } from "../support/decrees.mjs";
import { fileOf } from "../support/project.mjs";
import { decisionWith } from "../support/samples.mjs";

// A model of a text (parts of clauses of sentences) is edited at random. Each edit is worded as a point, and the engine
// must reach the model's text.

const [NTH, IN_NTH] = [
  ["prvá", "druhá", "tretia", "štvrtá", "piata", "šiesta", "siedma", "ôsma", "deviata"],
  ["prvej", "druhej", "tretej", "štvrtej", "piatej", "šiestej", "siedmej", "ôsmej", "deviatej"],
];

const STYLES = {
  decree: {
    wrap: decreeWith,
    part: (at) => `# § ${at + 1}`,
    mark: (at) => `(${at + 1})`,
    inPart: (at) => `V § ${at + 1}`,
    inClause: "ods.",
    clause: "odsek",
    clauses: "odseky",
  },
  decision: {
    wrap: (body) => decisionWith(body),
    part: (at) => `# ${["I", "II", "III"][at]}. Podmienky`,
    mark: (at) => `${at + 1}.`,
    inPart: (at) => `V časti ${["I", "II", "III"][at]}.`,
    inClause: "bode",
    clause: "bod",
    clauses: "body",
  },
};

const printed = (parts, style) =>
  parts
    .flatMap((clauses, at) => [
      style.part(at),
      ...clauses.map((sentences, nth) => `${style.mark(nth)} ${sentences.join(" ")}`),
    ])
    .join("\n\n");

function renumbering({ clause, clauses }, first, last, shift) {
  if (first > last) return "";
  const span = (by) =>
    first === last
      ? `${clause} ${first + by}`
      : `${clauses} ${first + by} ${last === first + 1 ? "a" : "až"} ${last + by}`;
  return first === last
    ? `\n\nDoterajší ${span(0)} sa označuje ako ${span(shift)}.`
    : `\n\nDoterajšie ${span(0)} sa označujú ako ${span(shift)}.`;
}

/** Each edits the model and gives its wording, or null where it would leave a unit empty. */
const EDITS = [
  ({ sentences, nth, at, word, old }) => {
    sentences[nth] = sentences[nth].replace(old, word);
    return `${at} ${IN_NTH[nth]} vete sa slovo „${old}“ nahrádza slovom „${word}“.`;
  },
  ({ sentences, nth, at, word, old }) => {
    sentences[nth] = sentences[nth].replace(old, `${old}, ${word}`);
    return `${at} sa za slovo „${old}“ vkladá čiarka a slovo „${word}“.`;
  },
  ({ sentences, nth, at, word, old }) => {
    sentences[nth] = sentences[nth].replace(old, `${word} ${old}`);
    return `${at} sa pred slovo „${old}“ vkladá slovo „${word}“.`;
  },
  ({ sentences, nth, at, word }) => {
    sentences[nth] = sentences[nth].replace(/\.$/, `; ${word} platí.`);
    return `${at} ${IN_NTH[nth]} vete sa na konci bodka nahrádza bodkočiarkou a pripájajú sa tieto slová: „${word} platí.“.`;
  },
  ({ sentences, nth, at, sentence }) => {
    const name = nth === sentences.length - 1 ? "posledná" : NTH[nth];
    sentences[nth] = sentence;
    return `${at} ${name} veta znie: „${sentence}“.`;
  },
  ({ sentences, nth, at }) =>
    sentences.length > 1 && sentences.splice(nth, 1) ? `${at} sa vypúšťa ${NTH[nth]} veta.` : null,
  ({ sentences, at, sentence }) => sentences.push(sentence) && `${at} sa na konci pripája táto veta: „${sentence}“.`,
  ({ clauses, index, inPart, style, sentence }) => {
    clauses[index] = [sentence];
    return `${inPart} ${style.clause} ${index + 1} znie:\n\n„${style.mark(index)} ${sentence}“.`;
  },
  ({ clauses, index, inPart, style, sentence }) => {
    clauses.splice(index + 1, 0, [sentence]);
    const renumbered = renumbering(style, index + 2, clauses.length - 1, 1);
    return `${inPart} sa za ${style.clause} ${index + 1} vkladá nový ${style.clause} ${index + 2}, ktorý znie:\n\n„${style.mark(index + 1)} ${sentence}“.${renumbered}`;
  },
  ({ clauses, index, inPart, style }) =>
    clauses.length > 1 && clauses.splice(index, 1)
      ? `${inPart} sa vypúšťa ${style.clause} ${index + 1}.${renumbering(style, index + 2, clauses.length + 1, -1)}`
      : null,
];

test.each(Object.keys(STYLES))("drawn edits of a %s, worded as points, give the edited text", async (name) => {
  const style = STYLES[name];
  const draws = fc.array(fc.tuple(fc.nat(EDITS.length - 1), fc.nat(), fc.nat(), fc.nat()), {
    minLength: 1,
    maxLength: 6,
  });
  const property = fc.asyncProperty(draws, async (drawn) => {
    let count = 0;
    const newWord = () => `znak${String(100 + count++).replace(/\d/g, (digit) => "bcdfghjklm"[digit])}`;
    const newSentence = () => `Odber má ${newWord()} vždy.`;
    const parts = Array.from({ length: 3 }, () =>
      Array.from({ length: 3 }, () => Array.from({ length: 3 }, newSentence)),
    );
    const base = style.wrap(printed(parts, style));
    const points = drawn.flatMap(([edit, part, clause, sentence]) => {
      const clauses = parts[part % 3];
      const index = clause % clauses.length;
      const [sentences, inPart] = [clauses[index], style.inPart(part % 3)];
      const nth = sentence % sentences.length;
      const [old] = /znak\w+/.exec(sentences[nth]);
      const at = `${inPart} ${style.inClause} ${index + 1}`;
      return (
        EDITS[edit]({
          clauses,
          index,
          sentences,
          nth,
          old,
          at,
          inPart,
          style,
          word: newWord(),
          sentence: newSentence(),
        }) ?? []
      );
    });
    fc.pre(points.length > 0);
    const amendment = decreeWith(points.map((point, at) => `${at + 1}. ${point}`).join("\n\n"));
    const { text, instructions } = await consolidate(fileOf(base), [fileOf(amendment)]);
    expect(
      instructions.filter(({ applied }) => !applied),
      amendment,
    ).toEqual([]);
    expect(text.slice(text.indexOf(style.part(0))).trim(), amendment).toBe(printed(parts, style));
  });
  await fc.assert(property, { seed: 14, numRuns: 150 });
});
