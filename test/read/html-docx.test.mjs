import { expect, test } from "vitest";
import { docxOf } from "../support/docx.mjs";
import { parsed } from "../support/project.mjs";
import { OPENING, placed, pricesOf, TABLE_PRICES, TARIFF_TABLE } from "../support/samples.mjs";

const cell = ({ text, rows, columns }) => `<td rowspan="${rows}" colspan="${columns}">${text}</td>`;
const TABLE = `<table>${placed(TARIFF_TABLE)
  .map((cells) => `<tr>${cells.map(cell).join("")}`)
  .join("\n")}</table>`;
const page = (content, around = "") =>
  `<!doctype html><html><body>${around}<div>${OPENING.map((text) => `<p>${text}</p>`).join("\n")}\n${content}</div>${around}`;

test("HTML gives merged cells their spans, and sources their lines", async () => {
  const decision = await parsed(page(TABLE));
  expect(pricesOf(decision)).toEqual(TABLE_PRICES);
  expect(decision.prices[0].source.line).toBe(9);
});

test("a site's menus, scripts and hidden text are not the document", async () => {
  const offer = "Tarifa za straty 99,99 €/MWh";
  const around = `<nav>${offer}</nav><ul class="menu"><li><a href="/">${offer}</a></ul><script>"${offer}"</script><p hidden>${offer}</p>`;
  const decision = await parsed(page(TABLE, around));
  expect(pricesOf(decision)).toEqual(TABLE_PRICES);
  expect(decision.findings).toMatchObject([1, 2].map(() => ({ code: "unseen-figure", severity: "info" })));
});

test("a raised footnote mark does not join the figure before it", async () => {
  expect(pricesOf(await parsed(page(TABLE.replace("61,45", "61,45<sup>1</sup>"))))).toEqual(TABLE_PRICES);
});

test("ordered lists number their clauses", async () => {
  const list = '<ol start="3"><li>Straty<ol type="a"><li>Úvod.<li>Tarifa za straty je 9,10 €/MWh.</ol></ol>';
  expect((await parsed(page(list))).prices).toMatchObject([{ value: "9.10", source: { clause: "3.b" } }]);
});

test("Word gives merged cells their spans, and clauses their automatic numbers", async () => {
  const clauses = [
    { text: "Podmienky", level: 0 },
    { text: "Sadzby", level: 0 },
    { text: "Úvod", level: 1 },
    { text: "Ceny", level: 1 },
    { text: "Základné sadzby", level: 2 },
  ];
  const decision = await parsed(docxOf([...OPENING, ...clauses, TARIFF_TABLE]));
  expect(pricesOf(decision)).toEqual(TABLE_PRICES);
  expect(decision.prices[0].source.clause).toBe("2.2.a");
});
