import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inflected } from "../../src/amend/inflect.ts";
import { consolidate } from "../../src/index.ts";
import { decreeWith, sectionOf } from "../support/decrees.mjs";
import { fileOf, newPath, urso, written } from "../support/project.mjs";

const BASE = decreeWith([1, 2].map(sectionOf).join("\n\n"));
const amendmentOf = (points) => decreeWith(points.map((point, at) => `${at + 1}.\n\n${point}`).join("\n\n"));
const applied = (...points) => consolidate(fileOf(BASE), [fileOf(amendmentOf(points))]);
const linesOf = ({ text }) => text.trim().split("\n\n");
const before = linesOf(await applied("Príloha č. 9 sa vypúšťa."));

/** The lines that are gone (−) and those that are new (+), each once. */
function changesIn(result) {
  const rest = [...before];
  const added = linesOf(result).filter((line) => !(rest.includes(line) && rest.splice(rest.indexOf(line), 1)));
  return [...rest.map((line) => `− ${line.slice(0, 12)}`), ...added.map((line) => `+ ${line}`)];
}

const FIRST = "− (1) Cena tep";
const [YEAR, COSTS, PROFIT] = [
  "Cena teplej úžitkovej vody sa určí na rok.",
  "Vychádza z nákladov podľa osobitného predpisu.1)",
  "Zisk je najviac 5 %.",
];

test.each([
  ["V § 1 ods. 1 sa vypúšťa druhá veta.", [FIRST, `+ (1) ${YEAR} ${PROFIT}`]],
  ["V § 1 ods. 1 sa vypúšťajú posledné dve vety.", [FIRST, `+ (1) ${YEAR}`]],
  [
    "V § 1 ods. 1 sa za prvú vetu vkladá nová druhá veta, ktorá znie: „Platí v eurách.“.",
    [FIRST, `+ (1) ${YEAR} Platí v eurách. ${COSTS} ${PROFIT}`],
  ],
  [
    "V § 1 ods. 1 prvej vete sa na konci bodka nahrádza bodkočiarkou a pripájajú sa tieto slová: „inak platí stará.“.",
    [FIRST, `+ (1) ${YEAR.replace(".", "; inak platí stará.")} ${COSTS} ${PROFIT}`],
  ],
  [
    "V § 1 ods. 2 písm. a) sa za slovo „mzdy“ vkladá čiarka a slová „odvody a dane“.",
    ["− a) mzdy,", "+ a) mzdy, odvody a dane,"],
  ],
  ["V § 1 ods. 2 písm. c) sa na konci pripájajú tieto slová: „majetku“.", ["− c) odpisy.", "+ c) odpisy majetku."]],
  ["V § 1 ods. 2 písm. b) druhý bod znie:\n\n„2. nádrží,“.", ["− 2. čerpadiel", "+ 2. nádrží,"]],
  ["V § 1 ods. 2 úvodná veta znie: „Oprávnené sú“.", ["− (2) Nákladmi", "+ (2) Oprávnené sú"]],
  ["Nadpis § 2 znie: „Cena tepla“.", ["− # Cena vody", "+ # Cena tepla"]],
  [
    "V § 1 ods. 2 sa vypúšťa písmeno a).\n\nDoterajšie písmená b) a c) sa označujú ako písmená a) a b).",
    ["− a) mzdy,", "− b) opravy", "− c) odpisy.", "+ a) opravy", "+ b) odpisy."],
  ],
  [
    "V § 1 sa za odsek 2 vkladá nový odsek 3, ktorý znie:\n\n„(3) Nový.“.",
    ["− (3) Teplá úž", "+ (3) Nový.", "+ (4) Teplá úžitková voda sa meria."],
  ],
  [
    "Za § 1 sa vkladá § 1a, ktorý vrátane nadpisu znie:\n\n„§ 1a Zľavy (1) Zľavu majú a) školy, b) ústavy podľa písm. a) zákona. (2) Iní nie.“.",
    [
      "+ # § 1a",
      "+ # Zľavy",
      "+ (1) Zľavu majú",
      "+ a) školy,",
      "+ b) ústavy podľa písm. a) zákona.",
      "+ (2) Iní nie.",
    ],
  ],
  [
    "Slová „teplá úžitková voda“ vo všetkých tvaroch sa v celom texte vyhlášky okrem § 2 nahrádzajú slovami „tekutá kvapalina“ v príslušnom tvare.",
    [
      FIRST,
      "− (3) Teplá úž",
      `+ (1) ${YEAR.replace("teplej úžitkovej vody", "tekutej kvapaliny")} ${COSTS} ${PROFIT}`,
      "+ (3) Tekutá kvapalina sa meria.",
    ],
  ],
  [
    "V § 1 ods. 3 a § 2 ods. 3 sa vypúšťa slovo „úžitková“.",
    ["− (3) Teplá úž", "− (3) Teplá úž", "+ (3) Teplá voda sa meria.", "+ (3) Teplá voda sa meria."],
  ],
])("%s", async (point, changes) => {
  const result = await applied(point);
  expect(result.instructions).toMatchObject([{ point: "1", applied: true }]);
  expect(changesIn(result).sort()).toEqual(changes.sort());
});

test.each([
  ["V § 1 ods. 4 sa vypúšťa druhá veta.", /paragraph 4 is not/],
  ["V § 1 ods. 3 sa slovo „mzdy“ nahrádza slovom „platy“.", /„mzdy“ is not in the place/],
  ["V § 1 ods. 2 sa slovo „mzdy“ nahrádza slovom „platy“ a vypúšťa sa písmeno d).", /letter d is not/],
  ["V § 1 ods. 2 sa slovo „mzdy“ nahrádza slovom „platy“, ak to úrad schváli.", /not understood at „ak/],
  ["§ 1 sa dopĺňa odsekom 3, ktorý znie:\n\n„(3) Nový.“.", /unit 3 there already/],
  ["V § 1 ods. 1 vzorec na výpočet C znie:", /picture/],
])("„%s“ changes nothing, and says why", async (point, reason) => {
  const result = await applied(point);
  expect(result.instructions).toMatchObject([
    { applied: false, target: expect.stringContaining("§ 1"), reason: expect.stringMatching(reason) },
  ]);
  expect(changesIn(result)).toEqual([]);
});

test.each([
  ["priamovýhrevný", "priamovýhrevným", "konvekčný", "konvekčným"],
  ["odberné miesto", "odberných miestach", "odovzdávacie miesto", "odovzdávacích miestach"],
  ["hlavný istič", "hlavného ističa", "istiaci prvok", "istiaceho prvku"],
  ["mesačná platba", "mesačnou platbou", "pevný poplatok", "pevným poplatkom"],
  ["odberateľ", "odberateľovi", "užívateľ sústavy", "užívateľovi sústavy"],
  ["päť násobok", "päť násobku", "trojnásobok", "trojnásobku"],
  // `platby` is a genitive singular or a nominative plural, which differ in the new word.
  ["platba", "platby", "poplatok", null],
])("%s as „%s“ gives %s as %s", (old, printed, fresh, form) => expect(inflected(old, printed, fresh)).toBe(form));

test("each stretch is marked by its point, and the page shows a document's words as text", () => {
  const files = [
    written("base.md", BASE),
    written(
      "change.md",
      amendmentOf(["V § 1 ods. 3 sa slovo „meria“ nahrádza slovami „a < b & c“.", "§ 7 sa vypúšťa."]).replace(
        "9900/2024",
        "9901/2024",
      ),
    ),
  ];
  const { blocks } = JSON.parse(urso(["consolidate", ...files, "--json"]).stdout);
  expect(blocks.flatMap(({ stretches }) => stretches).filter(({ point }) => point)).toEqual([
    { text: "a < b & c", document: "9901/2024 Z. z.", point: "1" },
  ]);
  const page = newPath("wording.html");
  const { status, stderr } = urso(["consolidate", ...files, "--html", page]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/point 2 \(§ 7\) was not applied.*1 of 2/s)]);
  expect(readFileSync(page, "utf8")).toMatch(/<mark [^>]*point 1">a &lt; b &amp; c<\/mark>/);
});
