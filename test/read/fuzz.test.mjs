import { readFileSync } from "node:fs";
import fc from "fast-check";
import { unzipSync, zipSync } from "fflate";
import sharp from "sharp";
import { expect, test } from "vitest";
import { meaningOf } from "../../extractors/slovak/meaning.ts";
import { decimalOf } from "../../extractors/slovak/numbers.ts";
import { decisionSchema } from "../../schemas/index.ts";
import { readMeter } from "../../src/meter/read-meter.ts";
import { decoding, pagesOfPicture } from "../../src/read/pictures/picture-file.ts";
import { docxOf } from "../support/docx.mjs";
import { generate } from "../support/generator.mjs";
import { plainMeter, quarterHours } from "../support/meter.mjs";
import { containerOf, workbookOf } from "../support/office.mjs";
import { typeset } from "../support/pdf.mjs";
import { fileOf, filesOf, parsed } from "../support/project.mjs";
import { randomOf } from "../support/random.mjs";
import { OPENING, TARIFF_TABLE } from "../support/samples.mjs";

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 1);
const SHARDS = [
  "\t",
  "\n",
  "|",
  "   ",
  "„",
  "“",
  ",",
  "0",
  "-",
  "€/",
  "3x",
  "**",
  "$",
  "<td>",
  "\f",
  "1.1.",
  "█",
  " až ",
  "%",
];

function mutated(original, random) {
  let bytes = Buffer.from(original);
  for (let count = random.between(1, 12); count > 0; count -= 1) {
    const [at, from] = [0, 0].map(() => random.between(0, bytes.length));
    const inserted = random.pick([
      [],
      random.pick(SHARDS),
      bytes.subarray(from, from + random.between(1, 200)),
      [random.between(0, 255)],
    ]);
    bytes = Buffer.concat([
      bytes.subarray(0, at),
      Buffer.from(inserted),
      bytes.subarray(at + random.pick([0, 1, 5, 80])),
    ]);
  }
  return bytes;
}

/** A refusal is fine. One that only wraps a fault of ours is a crash. */
async function crashesOf(originals, seeds, read) {
  const crashes = [];
  for (let seed = 1; seed <= seeds * ROUNDS; seed += 1) {
    const random = randomOf(seed);
    await read(mutated(random.pick(originals), random)).catch((error) => {
      if (error.name !== "UrsoError" || error.cause) crashes.push(`seed ${seed}: ${(error.cause ?? error).stack}`);
    });
  }
  return crashes;
}

const readsValid = async (bytes) => decisionSchema.parse(await parsed(bytes));

test("mutated specimens give valid facts or a refusal", async () => {
  const texts = ["decisions", "chains/distribution", "chains/supply"].flatMap((folder) => filesOf(`corpus/${folder}`));
  const drawn = Array.from({ length: 20 }, (_, seed) => generate(seed).text);
  expect(await crashesOf([...texts.map((path) => readFileSync(path)), ...drawn], 400, readsValid)).toEqual([]);
});

test(
  "so do mutated PDF and Word files",
  async () => {
    const blocks = [...OPENING, TARIFF_TABLE];
    expect(
      await crashesOf([await typeset(blocks, { compress: false, font: "Helvetica" }), docxOf(blocks)], 30, readsValid),
    ).toEqual([]);
  },
  ROUNDS * 120_000,
);

test(
  "so do web pages, workbooks, containers and attachments, and Word's markup within its archive",
  async () => {
    const page = `<!doctype html><style>.a{display:none}@media screen{td>i{vertical-align:super}}</style><p>${OPENING.join("<p>")}<table><tr><td rowspan=2>C1<td class=a>1,25<i>1</i><tr><td colspan=2>2,50</table><ol type=a><li>a</ol>`;
    const workbook = workbookOf({
      rows: [["Cenník elektriny"], ["C1", 1.25, { value: 45_292, style: "date" }]],
      after: '<mergeCells><mergeCell ref="A1:C1"/></mergeCells>',
    });
    const text = Buffer.from(OPENING.join("\n\n"));
    const letter = await typeset(["List", (pdf) => pdf.file(text, { name: "a.txt" })], {
      compress: false,
      font: "Helvetica",
    });
    expect(await crashesOf([page, workbook, containerOf({ "a.txt": text }), letter], 120, readsValid)).toEqual([]);
    for (const [file, part] of [
      [workbook, "xl/sheet0.xml"],
      [docxOf([...OPENING, { text: "a", level: 1 }, TARIFF_TABLE]), "word/document.xml"],
    ]) {
      const parts = unzipSync(file);
      expect(await crashesOf([parts[part]], 100, (bytes) => readsValid(zipSync({ ...parts, [part]: bytes })))).toEqual(
        [],
      );
    }
  },
  ROUNDS * 120_000,
);

test("mutated pictures give pixels or a refusal", async () => {
  const blank = () => sharp({ create: { width: 40, height: 40, channels: 3, background: "grey" } });
  const pictures = await Promise.all(["png", "jpeg", "tiff"].map((format) => blank().toFormat(format).toBuffer()));
  const decode = async (bytes) =>
    Promise.all((await pagesOfPicture(bytes)).map(({ image }) => decoding(image.raw().toBuffer())));
  expect(await crashesOf(pictures, 150, (bytes) => decode(bytes))).toEqual([]);
});

test("mutated meter files give a load or a refusal", async () => {
  const file = plainMeter(quarterHours("2022-10-29T22:00Z", "2022-10-30T23:00Z"), () => "1,5");
  expect(await crashesOf([file], 200, (bytes) => readMeter(fileOf(bytes), {}))).toEqual([]);
});

// A pattern that backtracks would not finish on these at all.
test.each([
  "1",
  "1 ",
  "1,",
  "a",
  "za ",
  "€/",
  "3x",
  "od 1. ",
  "„",
  "*a",
  "C1, ",
  "1,1 € ",
  "\t",
  "a) ",
  "bod 1. ",
  "IČO ",
  "0001/2020/E ",
])("a long run of %j is read to its end", async (piece) => {
  const decision = await parsed(
    [...OPENING, `Text ${piece.repeat(20_000)}`, "Tarifa za straty je 9,10 €/MWh."].join("\n\n"),
  );
  expect(decision.number).toBe("9900/2024/E");
});

test("the Slovak parsers take any text, and a number keeps its digits", () => {
  const text = fc
    .array(fc.oneof(fc.string({ unit: "grapheme" }), fc.constantFrom(...SHARDS)))
    .map((parts) => parts.join(""));
  fc.assert(
    fc.property(text, (label) => meaningOf(label).unknownWords >= 0),
    { seed: 1 },
  );
  fc.assert(
    fc.property(
      fc.nat(),
      fc.stringMatching(/^\d{1,6}$/),
      (whole, fraction) => decimalOf(`${whole.toLocaleString("sk")},${fraction}`) === `${whole}.${fraction}`,
    ),
    { seed: 1 },
  );
});
