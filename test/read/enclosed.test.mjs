import { strToU8 } from "fflate";
import { expect, test } from "vitest";
import { pagesOf } from "../../src/read/page-pictures.ts";
import { readDocument } from "../../src/read/read.ts";
import { containerOf } from "../support/office.mjs";
import { typeset } from "../support/pdf.mjs";
import { parsed } from "../support/project.mjs";
import { decisionWith, OPENING, pricesOf, TABLE_PRICES, TARIFF_TABLE } from "../support/samples.mjs";

const DECISION = await typeset([...OPENING, TARIFF_TABLE]);
const LETTER = await typeset([
  "V prílohe Vám zasielame rozhodnutie.",
  (pdf) => pdf.file(DECISION, { name: "priloha.pdf" }),
]);
const findingsOf = ({ findings }) => findings.map(({ severity, message }) => `${severity}: ${message}`);

test("a signed container gives its decision, and says that the signature was not verified", async () => {
  const decision = await parsed(
    containerOf({ "obalka.xml": strToU8("<Vec>Doručenie</Vec>"), "rozhodnutie.pdf": DECISION }),
  );
  expect(pricesOf(decision)).toEqual(TABLE_PRICES);
  expect(findingsOf(decision)).toEqual([
    "info: The document was read from the enclosed file rozhodnutie.pdf",
    "info: The enclosed file obalka.xml has no amounts of its own, and was passed over",
    "info: The file bears an electronic signature or seal, which was not verified",
  ]);
});

test("a letter's attachment is found within a container, and its pages can be shown", async () => {
  const bytes = containerOf({ "list.pdf": LETTER });
  const { enclosedAs } = await readDocument(bytes);
  expect(enclosedAs).toEqual(["list.pdf", "priloha.pdf"]);
  expect(pricesOf(await parsed(bytes))).toEqual(TABLE_PRICES);
  const [own, enclosed] = [await pagesOf(DECISION), await pagesOf(bytes, enclosedAs)];
  expect((await enclosed.png(1)).equals(await own.png(1))).toBe(true);
  await Promise.all([own.close(), enclosed.close()]);
});

test.each([
  ["holds other amounts", strToU8("Príloha: poplatok 12,50 €"), "though it holds amounts"],
  ["cannot be read", strToU8("{\\rtf1}"), "RTF"],
])("a file beside the decision that %s is a warning", async (_, bytes, cause) => {
  expect(findingsOf(await parsed(containerOf({ "a.pdf": DECISION, priloha: bytes })))).toContainEqual(
    expect.stringMatching(`^warning: The file priloha.*${cause}`),
  );
});

test("two decisions in one container are refused by their names", async () => {
  const other = strToU8(decisionWith("Tarifa za straty je 9,10 €/MWh.").replace("9900", "9902"));
  await expect(parsed(containerOf({ "a.pdf": DECISION, "b.txt": other }))).rejects.toThrow(
    "several documents (a.pdf, b.txt)",
  );
});
