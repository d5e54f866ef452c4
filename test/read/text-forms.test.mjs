import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { differences, parsed, specimen } from "../support/project.mjs";
import { decisionWith, pricesOf, TABLE_PRICES } from "../support/samples.mjs";

const wrapped = (width) => (text) =>
  text.replace(/^[^\t|\n]+$/gm, (line) => line.replace(new RegExp(`(.{1,${width}})(?: |$)`, "g"), "$1\n").trimEnd());

const FORMS = {
  "UTF-8 with a BOM": (text) => `\ufeff${text}`,
  "UTF-16 with a BOM": (text) => iconv.encode(text, "utf-16le", { addBOM: true }),
  "UTF-16 BE without one": (text) => iconv.encode(text, "utf-16be"),
  "windows-1250": (text) => iconv.encode(text.replaceAll("φ", "fi"), "windows-1250"),
  "ISO-8859-2": (text) =>
    iconv.encode(
      text.replaceAll("€", "Eur").replaceAll("–", "-").replace(/[„“]/g, '"').replaceAll("φ", "fi"),
      "iso-8859-2",
    ),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "decomposed accents": (text) => text.normalize("NFD"),
  "non-breaking spaces": (text) => text.replace(/(?<=\d|č\.) /g, "\u00a0"),
  "lines wrapped at 72": wrapped(72),
  "lines wrapped at 100": wrapped(100),
};

describe.each([9001, 9002, 9003, 9004, 9005])("specimen %i gives the same facts", (serial) => {
  test.each(Object.entries(FORMS))("in %s", async (_, resave) => {
    expect(await differences(specimen(serial), resave(specimen(serial)))).toEqual([]);
  });
});

test("a table aligned with spaces, with a wrapped code and a centred merged cell", async () => {
  const table = `
             Pevná zložka     Tarifa za distribúciu (€/MWh)     Tarifa za straty
 Sadzba       (€/mesiac)          VT/JT           NT                (€/MWh)
   C1            1,25             61,45            -
   C4            2,50             66,15          6,27                11,24
   X2-        1 120,00            30,74            -
    S`;
  expect(pricesOf(await parsed(decisionWith("1. Sadzby", table)))).toEqual(TABLE_PRICES);
});

test("a crowded table whose header a converter has let drift to the right", async () => {
  const table = `
                                           Veľkosť hlavného ističa (€/mesiac)
Sadzba   Od hodnoty      -       3x10A      3x25A      3x50A      3x100A   3x160A
         Do hodnoty    3x10A     3x25A      3x50A      3x100A     3x160A   3x230A
C1       Pevná zložka 1,3200 2,6500 3,9800 7,9600 10,9500 13,2700
C2       Pevná zložka 2,3200 4,6500 6,9800 9,9600 14,9500 19,2700`;
  const { prices } = await parsed(decisionWith("1. Sadzby", table));
  expect(
    prices.filter(({ tariffs }) => tariffs[0] === "C2").map(({ value, breakers }) => [value, breakers[0].upTo]),
  ).toEqual([
    ["2.3200", 10],
    ["4.6500", 25],
    ["6.9800", 50],
    ["9.9600", 100],
    ["14.9500", 160],
    ["19.2700", 230],
  ]);
});
