import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import { strToU8 } from "fflate";
import sharp from "sharp";
import { expect, test } from "vitest";
import { docxOf } from "../support/docx.mjs";
import { containerOf, workbookOf } from "../support/office.mjs";
import { typeset } from "../support/pdf.mjs";
import { ROOT, written } from "../support/project.mjs";

const many = (count, make) => Array.from({ length: count }, (_, at) => make(at));

/** A small PNG whose header claims 100,000 pixels a side. */
async function hugePicture() {
  const png = await sharp({ create: { width: 8, height: 8, channels: 3, background: "white" } })
    .png()
    .toBuffer();
  for (const at of [16, 20]) png.writeUInt32BE(100_000, at);
  png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
  return png;
}

test.each([
  ["levels of nested elements", () => `<!doctype html>${"<div>".repeat(200_000)}`],
  ["levels of nested elements", () => `<!doctype html>${"<table><tr><td>".repeat(200_000)}`],
  ["levels of nested elements", () => docxOf([{ xml: "<w:sdt>".repeat(200_000) }])],
  ["one merged cell", () => "<!doctype html><table><tr><td colspan=100000>a</table>"],
  ["one merged cell", () => docxOf([[[{ text: "a", columns: 100_000 }]]])],
  [
    "one merged cell",
    () => workbookOf({ rows: [["a"]], after: '<mergeCells><mergeCell ref="A1:A100000"/></mergeCells>' }),
  ],
  ["style rules", () => `<!doctype html><style>${"a{color:red}".repeat(20_001)}</style>`],
  ["sheets", () => workbookOf(...many(201, () => ({ rows: [] })))],
  ["filled cells", () => workbookOf({ rows: many(2001, () => many(100, () => 1)) })],
  ["enclosed files", () => containerOf(Object.fromEntries(many(101, (at) => [`${at}.txt`, strToU8("a")])))],
  [
    "enclosed files",
    () => typeset(["List", (pdf) => many(101, (at) => pdf.file(Buffer.from(`${at}`), { name: `${at}.txt` }))]),
  ],
  ["files within each other", () => many(5, Number).reduce((inner) => containerOf({ "a.asice": inner }), strToU8("a"))],
  ["pixels", hugePicture],
])("too many %s are refused in a heap of 512 MB (%#)", async (limit, make) => {
  const args = [
    "--max-old-space-size=512",
    join(ROOT, "dist/src/cli/launch.cjs"),
    "parse",
    written("file", await make()),
    "--lang",
    "en",
  ];
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  expect([status, stderr]).toEqual([1, expect.stringMatching(`^urso: .*more than the limit of .*${limit}.*\n$`)]);
});
