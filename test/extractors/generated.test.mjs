import { expect, test } from "vitest";
import { parse } from "../../src/index.ts";
import { generate } from "../support/generator.mjs";
import { score } from "../support/score.mjs";

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 200) }, (_, index) => index + 1);

async function failures(options, faultsOf) {
  const found = [];
  for (const seed of SEEDS) {
    const { text, labels } = generate(seed, options);
    const decision = await parse({ name: `seed ${seed}`, bytes: Buffer.from(text) });
    const faults = faultsOf(score(decision, labels), decision);
    if (faults.length > 0) found.push(`seed ${seed}: ${faults[0]}`);
  }
  return found;
}

test("a drawn tariff structure in a drawn layout gives its facts back", async () => {
  const unread = ({ findings }) => findings.filter(({ code }) => code === "unread-value").map(({ message }) => message);
  expect(await failures({}, ({ missing, wrong }, decision) => [...wrong, ...unread(decision), ...missing])).toEqual([]);
});

test("a damaged table may be read in part, but never wrongly", async () => {
  expect(await failures({ isDamaged: true }, ({ wrong }) => wrong)).toEqual([]);
});
