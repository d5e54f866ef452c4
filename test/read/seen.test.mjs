import { describe, expect, test } from "vitest";
import { passagesOf } from "../../base/document.ts";
import { readDocument } from "../../src/read/read.ts";
import { docxOf } from "../support/docx.mjs";
import { rawPdf } from "../support/office.mjs";
import { parsed } from "../support/project.mjs";
import { OPENING, pricesOf } from "../support/samples.mjs";

/** The words that were read, and each figure that was left out with its cause. */
async function seenIn(content) {
  const { blocks, remarks } = await readDocument(Buffer.from(content));
  const words = blocks.flatMap(passagesOf).map(({ text }) => text);
  return [words.join(" "), ...remarks.map(({ message: { values } }) => `${values.quote} ${values.why}`)];
}

describe("a PDF", () => {
  const text = (words, x = 100) => `BT /F 10 Tf ${x} 700 Td (${words}) Tj ET`;
  const [OLD, NEW] = [text("51,92", 200), text("54,36")];
  const BOX = "195 695 40 15 re";
  const blend = { resources: "/ExtGState << /Half << /ca 0.4 >> /Mark << /BM /Multiply >> >>" };
  const layers = {
    catalog: "/OCProperties << /OCGs [6 0 R] /D << /OFF [6 0 R] >> >>",
    resources: "/Properties << /Draft 6 0 R >>",
    objects: ["<< /Type /OCG /Name (Draft) >>"],
  };

  test.each([
    ["covered", `${OLD} 1 g ${BOX} f`],
    ["covered", `${OLD} 0.2 0.3 0.8 rg 190 690 m 250 690 l 245 720 l 185 720 l f`],
    ["blank", `1 g ${OLD}`],
    ["blank", `${BOX} f ${OLD}`],
    ["clipped", `0 0 150 842 re W n ${OLD}`],
    ["clipped", OLD, { page: "/CropBox [0 0 150 842]" }],
    ["hidden", `3 Tr ${OLD}`],
    ["layer", `/OC /Draft BDC ${OLD} EMC`, layers],
    ["struck", `${OLD} 200 703 m 225 703 l S`],
  ])("leaves out a figure that is %s (%#)", async (why, content, options) => {
    expect(await seenIn(rawPdf(`${NEW} ${content}`, options))).toEqual(["54,36", `51,92 ${why}`]);
  });

  test.each([
    ["white on a dark cell", `95 695 40 15 re f 1 g ${NEW}`],
    ["under a tint", `${NEW} /Half gs 95 695 40 15 re f`, blend],
    ["under a highlighter", `${NEW} /Mark gs 1 1 0 rg 95 695 40 15 re f`, blend],
    ["within a filled frame", `${NEW} 80 680 80 50 re 90 690 60 30 re f*`],
    ["underlined", `${NEW} 100 698 m 125 698 l S`],
    ["printed twice", `${NEW} ${text("54,36", 100.35)}`],
    [
      "typed as an annotation",
      "",
      { page: "/Annots [<< /Subtype /FreeText /Rect [100 695 140 710] /Contents (54,36) /DA (/F 10 Tf) >>]" },
    ],
    [
      "filled into a field",
      "",
      { page: "/Annots [<< /Subtype /Widget /FT /Tx /T (a) /V (54,36) /Rect [100 695 160 710] /DA (/F 10 Tf 0 g) >>]" },
    ],
    [
      "beside a hidden annotation",
      NEW,
      { page: "/Annots [<< /Subtype /FreeText /F 2 /Rect [200 695 240 710] /Contents (51,92) >>]" },
    ],
  ])("keeps a figure that is %s", async (_, content, options) => {
    expect(await seenIn(rawPdf(content, options))).toEqual(["54,36"]);
  });
});

describe("a Word file", () => {
  const run = (words, properties = "") => `<w:r><w:rPr>${properties}</w:rPr><w:t>${words}</w:t></w:r>`;
  const field = (type) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
  const style = (id, properties, base = "") =>
    `<w:style w:styleId="${id}"><w:basedOn w:val="${base}"/><w:rPr>${properties}</w:rPr></w:style>`;
  const styles =
    style("Old", "<w:strike/>") +
    style("Older", "", "Old") +
    style("Mark", '<w:vertAlign w:val="superscript"/>') +
    style("Loop", "", "Loop");
  const word = (xml) => docxOf([{ xml: `<w:p>${xml}</w:p>` }], { styles });

  test.each([
    ["hidden", run("51,92", "<w:vanish/>")],
    ["struck", run("51,92", "<w:dstrike/>")],
    ["struck", run("51,", '<w:rStyle w:val="Older"/>') + run("92", "<w:strike/>")],
    ["struck", "<w:del><w:r><w:delText>51,92</w:delText></w:r></w:del>"],
    ["struck", `<w:moveFrom>${run("51,92")}</w:moveFrom>`],
    ["blank", run("51,92", '<w:color w:val="FFFFFF"/>')],
  ])("leaves out a figure that is %s (%#)", async (why, xml) => {
    expect(await seenIn(word(xml + run("54,36")))).toEqual(["54,36", `51,92 ${why}`]);
  });

  test.each([
    ["54,36", `<w:fldSimple w:instr="REF a">${run("54,36")}</w:fldSimple>`],
    [
      "54,36",
      [
        field("begin"),
        field("begin"),
        field("separate"),
        run("51,92"),
        field("end"),
        field("separate"),
        run("54,36"),
        field("end"),
      ].join(""),
    ],
    ["54,36", run("54,36", '<w:rStyle w:val="Old"/><w:strike w:val="0"/>')],
    ["54,36", `<w:pPr><w:pStyle w:val="Old"/></w:pPr>${run("54,36", '<w:rStyle w:val="Older"/>')}`],
    ["54,36", run("54,36", '<w:rStyle w:val="Loop"/><w:color w:val="FFFFFF"/><w:shd w:val="clear" w:fill="003366"/>')],
    [
      "54,36",
      `<w:r><w:fldChar w:fldCharType="begin"><w:ffData><w:ddList><w:result w:val="1"/><w:listEntry w:val="51,92"/><w:listEntry w:val="54,36"/></w:ddList></w:ffData></w:fldChar></w:r>${field("end")}`,
    ],
    ["54,36 ^1", run("54,36") + run("1", '<w:rStyle w:val="Mark"/>')],
    [
      "54,36",
      `<w:r><mc:AlternateContent>${["Choice", "Fallback"].map((name) => `<mc:${name}><w:txbxContent><w:p>${run("54,36")}</w:p></w:txbxContent></mc:${name}>`).join("")}</mc:AlternateContent></w:r>`,
    ],
  ])("shows %s (%#)", async (shown, xml) => {
    expect(await seenIn(word(xml))).toEqual([shown]);
  });

  test("has its footnotes where they are cited", async () => {
    const cites = {
      xml: `<w:p>${run("Tarifa za straty je uvedená v poznámke.")}<w:r><w:footnoteReference w:id="2"/></w:r></w:p>`,
    };
    const footnotes = `<w:footnote w:id="2"><w:p>${run("Tarifa za straty je 9,10 €/MWh.")}</w:p></w:footnote>`;
    expect(pricesOf(await parsed(docxOf([...OPENING, cites, "Odôvodnenie:"], { footnotes })))).toEqual([
      "losses 9.10 EUR/MWh",
    ]);
  });

  test("has rows that start in a later column, and no deleted ones", async () => {
    const row = (properties, ...cells) =>
      `<w:tr><w:trPr>${properties}</w:trPr>${cells.map((each) => `<w:tc><w:p>${run(each)}</w:p></w:tc>`).join("")}</w:tr>`;
    const xml = `<w:tbl>${row('<w:gridBefore w:val="1"/>', "VT")}${row("<w:del/>", "C1", "1,00")}${row("", "C2", "2,00")}</w:tbl>`;
    const [{ rows }] = (await readDocument(docxOf([{ xml }]))).blocks;
    expect(rows.flat().map(({ text, column }) => `${column} ${text}`)).toEqual(["1 VT", "0 C2", "1 2,00"]);
  });
});

describe("a web page", () => {
  const page = (css, body) => `<!doctype html><style>${css}</style><article>${body}</article>`;
  const BOTH = '<p id="a"><span class="old">51,92</span> <span class="new">54,36</span>';

  test.each([
    ["hidden", ".old { display: none }"],
    ["hidden", "#a span { display: none } p#a .new { display: inline } .new { display: none }"],
    ["hidden", ".old { display: none !important } #a .old { display: inline } :unknown() { display: none }"],
    ["hidden", "p { visibility: hidden } .new { visibility: visible }"],
    [
      "hidden",
      "@media (min-width: 768px) { .old { display: none } } @media print, (max-width: 40em) { .new { display: none } }",
    ],
    ["hidden", ".old { position: absolute; left: -9999px }"],
    ["struck", "span:first-child { text-decoration-line: line-through }"],
    ["blank", ".old { color: #fff }"],
  ])("leaves out a figure that is %s (%#)", async (why, css) => {
    expect(await seenIn(page(css, BOTH))).toEqual(["54,36", `51,92 ${why}`]);
  });

  test.each([
    ["54,36 ^1", "i { vertical-align: super }", "54,36<i>1</i>"],
    ["54,36 ^1", "i { position: relative; top: -.5em; font-size: 70% }", "54,36<i>1</i>"],
    ["54,36", "p { color: white; background: #036 }", "<p>54,36"],
    ["Straty. 54,36", "", "<p>Straty.<aside>54,36</aside>"],
  ])("shows %s (%#)", async (shown, css, body) => {
    expect(await seenIn(page(css, body))).toEqual([shown]);
  });

  test("a span of 0 rows ends with its group of rows", async () => {
    const { blocks } = await readDocument(
      Buffer.from(page("", "<table><tr><td rowspan=0>a<td>b<tr><td>c<tbody><tr><td>d<td>e</table>")),
    );
    expect(blocks[0].rows.flat().map(({ text, column, rowSpan }) => text + column + rowSpan)).toEqual([
      "a02",
      "b11",
      "c11",
      "d01",
      "e11",
    ]);
  });
});
