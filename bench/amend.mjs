import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { consolidate, openStore } from "../dist/src/index.js";
import { decreeWith, sectionOf } from "../test/support/decrees.mjs";
import { inProject, race, scratchFolder, times, urso } from "./measure.mjs";

const fileOf = (text) => ({ name: "text", bytes: Buffer.from(text) });

// DECREE names a folder with before.md and amendment.md. Its sections are repeated under new numbers to make it longer.
const folder = process.env.DECREE;
const base = folder
  ? readFileSync(join(folder, "before.md"), "utf8")
  : decreeWith(Array.from({ length: 400 }, (_, at) => sectionOf(at + 1)).join("\n\n"));
const amendment = folder
  ? readFileSync(join(folder, "amendment.md"), "utf8")
  : decreeWith(
      Array.from(
        { length: 60 },
        (_, at) => `${at + 1}.\n\nV § ${at * 6 + 1} ods. 1 sa slovo „vody“ nahrádza slovom „tepla“.`,
      ).join("\n\n"),
    );
const body = base.slice(base.search(/^#+ § 1$/m));
const longer = (copies) =>
  base +
  Array.from(
    { length: copies - 1 },
    (_, copy) =>
      `\n\n${body.replace(/^(#+ § )(\d+)/gm, (_, mark, number) => mark + (Number(number) + 1000 * (copy + 1)))}`,
  ).join("");
const sizes = [1, 4].map((copies) => fileOf(longer(copies)));
const [short, long] = await race(
  sizes.map((text) => () => consolidate(text, [fileOf(amendment)])),
  7,
);
console.log(
  `consolidate: ${(base.length / 1000).toFixed(0)} kB in ${short.toFixed(0)} ms; four times as much takes ${times(long / short)} as long`,
);

const LENGTH = 20;
const decision = readFileSync(inProject("corpus/chains/distribution/9501-2023-E.txt"), "utf8");
const scratch = scratchFolder();
const alone = { path: join(scratch, "alone.db"), files: [fileOf(decision)] };
const [ico, price] = [/IČO:? ([\d ]+\d)/.exec(decision)[1], /\d+,\d{4}(?= €\/MWh)/.exec(decision)[0]];
const priceAfter = (step) => (step === 0 ? price : `${20 + step},5000`);
const amendments = Array.from({ length: LENGTH }, (_, step) => {
  const path = join(scratch, `${step}.txt`);
  writeFileSync(
    path,
    `ROZHODNUTIE\n\nČíslo: ${9601 + step}/2023/E\n\nBratislava ${step + 1}. 1. 2023\n\nÚrad pre reguláciu sieťových odvetví\n\nrozhodol\n\ntak, že pre regulovaný subjekt Vzor, a.s., IČO ${ico} mení rozhodnutie č. 9501/2023/E od ${step + 1}. 2. 2023 takto:\n\nČíslo „${priceAfter(step)}“ sa nahrádza číslom „${priceAfter(step + 1)}“.\n`,
  );
  return path;
});
const chain = { path: join(scratch, "chain.db"), files: [fileOf(decision), ...amendments] };
for (const { path, files } of [alone, chain]) {
  const store = openStore(path, { create: true });
  await store.ingest(files);
  store.close();
}
const BILL =
  "rate --decision 9501/2023/E --tariff C2 --breaker 3x25 --from 2023-06-01 --to 2023-06-30 --kwh 1000".split(" ");
const [one, many] = await race(
  [alone, chain].map(
    ({ path }) =>
      () =>
        urso(...BILL, "--db", path),
  ),
  11,
);
console.log(
  `rate: ${many.toFixed(0)} ms on a chain of ${LENGTH} amendments, ${times(many / one)} its time on one decision`,
);
