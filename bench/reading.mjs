import remarkParse from "remark-parse";
import { unified } from "unified";
import { forgetWords } from "../dist/extractors/grammar/tokenize.js";
import { forgetMeanings } from "../dist/extractors/slovak/meaning.js";
import { parse } from "../dist/src/index.js";
import { OPTIONS, openPdf } from "../dist/src/read/pdf/open.js";
import { readDocument } from "../dist/src/read/read.js";
import { settable, typeset } from "../test/support/pdf.mjs";
import { documents, isPdf, race, times } from "./measure.mjs";

// Imported after our own modules, which note the built-in functions that it replaces.
const { getDocument } = await import("pdfjs-dist/legacy/build/pdf.mjs");

function forget() {
  forgetMeanings();
  forgetWords();
}

const texts = documents().filter((bytes) => !isPdf(bytes));
const given = documents().filter(isPdf);
const pdfs =
  given.length > 0
    ? given
    : await Promise.all(texts.map(async (bytes) => typeset(settable(await readDocument(bytes)), { fontSize: 7 })));

const ours = (files) => async () => {
  for (const bytes of files) await parse({ name: "document", bytes });
};

let pages = 0;
async function barePdfJs() {
  pages = 0;
  for (const bytes of pdfs) {
    const pdf = await getDocument({ ...OPTIONS, data: new Uint8Array(bytes) }).promise;
    for (let number = 1; number <= pdf.numPages; number += 1) {
      const page = await pdf.getPage(number);
      await Promise.all([page.getTextContent(), page.getOperatorList()]);
    }
    pages += pdf.numPages;
    await pdf.destroy();
  }
}

// Opening a PDF undoes what pdf.js's import did to arrays, which would slow both sides.
await (await openPdf(pdfs[0])).destroy();

const remark = unified().use(remarkParse).freeze();
// Each round starts with no label remembered, as on a first reading.
const text = await race([ours(texts), () => texts.map((bytes) => remark.parse(bytes.toString()))], 31, forget, 10);
console.log(
  `text to facts: ${text[0].toFixed(0)} ms for ${texts.length} files, ${times(text.ratio)} bare remark-parse`,
);

const pdf = await race([ours(pdfs), barePdfJs], 11, forget);
console.log(
  `PDF to facts: ${((1000 * pages) / pdf[0]).toFixed(0)} pages/s, ${times(pdf.ratio)} the time of pdf.js's bare text and operator list`,
);
