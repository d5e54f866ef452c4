import { type Block, mapText, passagesOf, type Text } from "../../../base/document.ts";
import { endsInAbbreviation } from "../../../base/marker.ts";
import { pattern } from "../../../base/pattern.ts";
import { isScanned } from "../../../base/scanned.ts";
import { replace } from "../../../base/text-edit.ts";
import { respellingsOf, WORD } from "./respell.ts";

// Slips of OCR that only a whole paragraph or the whole document shows. Nothing here turns one digit into another.

type Slip = [expression: RegExp, right: string | ((match: RegExpExecArray) => string)];
const slip = (expression: RegExp, example: string, right: Slip[1]): Slip => [
  pattern(expression, { finds: [example] }),
  right,
];

const SPACED_VERBS = ["rozhodol", "zrušuje", "určuje", "schvaľuje", "mení"];

const AFTER_VERB = String.raw`(?:od|na|podľa|rozhodnutie)(?!\p{L})`;

const SLIPS = [
  slip(/^\W{1,3}(?=(?:Odôvodnenie|Poučenie|Číslo)(?: spisu)?\W)/g, "„Odôvodnenie:", ""),
  slip(/(?<=^(?:Odôvodnenie|Poučenie))\W{0,3}$/g, "Odôvodnenie;", ":"),
  slip(/(?<=^| )["“'«»:;,]+(?=\p{L}{2}(?![^„]*[“"]))/gu, 'pre "všetkých', ""),
  slip(/(?<=^(?:\d{1,2}|[IVX]{1,4}))[.,][.,:]+(?= \p{L})/gu, "2.. orientované", "."),
  slip(/(?<=^(?:\d{1,2}|[IVX]{1,4})),(?= \p{L})/gu, "4, RK je", "."),
  slip(/^\d\d?(?:[.,]\d\d?){1,3}[.,](?= \p{Lu}\p{Ll}(?!r\b))/gu, "1,2, Maximálna", ([clause]) =>
    clause.replaceAll(",", "."),
  ),
  slip(/(?<=^\d\d?)(?= [A-Z]{1,3}\d\d? (?:-|je) )/g, "2 DD2 - Sadzba", "."),
  slip(/(?<=^\d\d?)[.,](?=[A-Z]{1,3}\d|\p{Lu}\p{Ll})/gu, "3.DD3 - Sadzba", ". "),
  slip(/(?<=(?<![Z.]\.?) (?:[vza]|[zv]o|na|od|do|dňa))[.,:·] ?(?=\p{Ll}{2}|\d)/gu, "2017 v. znení", " "),
  slip(/(?<=\d{4}\/[EPTV])(?:[.:·]|F)(?= z|,|$)(?<!\.$)/g, "9078/2018/E. z 18.", ""),
  slip(/(?<= č)[:,;](?= ?\d)/g, "rozhodnutia č: 9116", "."),
  slip(/(?<=\d{4}\/)(?:2 0\d\d|20 \d\d|20\d \d)(?=\/[EPTV])/g, "9003/202 1/E", ([year]) => year.replace(" ", "")),
  slip(/(?<=\d{4}\/[EPTV])(?=zo?\b|zo?\d)|(?<= zo?)(?=\d\d?[.,])|(?<=\b20\d\d)(?=[vz]\b)/g, "9003/2021/Ez 11.", " "),
  slip(/(?<=konca \d)(?:,|\.[.,]|) ?(?=regula)/g, "do konca 5, regulačného", ". "),
  slip(/(?<=\bs\. r\.)(?=o\.)|(?<=\bs\.)(?=r\. o\.)/g, "s. r.o.", " "),
  slip(/(?<=€) ?\/+ | \/+(?=[kM]W|A\/)/g, "[€ /kW]", "/"),
  slip(/^[\]|Il1] ?2(?=-mesa)/g, "] 2-mesačná", "12"),
  slip(/(?<=\]|\(€\)) ?[*+»«x%"“”'?4#]{1,3}(?=$| )/g, "[€/kW]»+", "*"),
  slip(/^(?=[1Il|\]]*[Il|\]])[1Il|\]]{2,3}(?=[.,] \p{Lu})/gu, "11]. Sadzba", ([numeral]) => "I".repeat(numeral.length)),
  slip(/^[.·'‚](?=[a-z]\) |\d{1,2}\. )/g, ".s) V prípade", ""),
  slip(/^[+#]{1,3}(?=\p{L})/gu, "+Prekročenie", ([marks]) => "*".repeat(marks.length)),
  slip(/(?<=\p{Ll}{3}[hk])(?=(?:tg|cos) )/gu, "Rozsahtg 0", " "),
  slip(/\bzal?a?[l1I]a? ?(?=A$|kW$)/g, "zalaA", "za 1 "),
  slip(/(?<=\b(?:cos|tg) ?)(?:\(?p|[goeóô©04689§$&@]|ep)(?![\p{L}\d]|,\d)/gu, "cos g sa", "φ"),
  slip(/(?<=^| )[[\]|](?=\p{Lu}\p{L}+[ ,.](?![^[]{0,40}\]))/gu, "subjekt [AVOR, s.r.o.", "J"),
  slip(/(?<=\bs\.r)(?=o\.)|(?<=\bs)(?=r\.o\.)|(?<=\b\d\d\.[01]\d)(?=20\d\d\b)/g, "Javor, s.ro. dňa 29.012025", "."),
  slip(/\b[sS]{1,2}(\. ?)[rR](\. ?)[0Oo](?=\.)/g, "S. r. 0.", ([, first, second]) => `s${first}r${second}o`),
  slip(
    /(?<=\b\d\d?[.,] ?[01]?\d),(?= ?(?:19|20)\d\d\b)|(?<=\b\d\d?),(?= [01]?\d[.,] ?(?:19|20)\d\d\b)/g,
    "01. 02,2022",
    ".",
  ),
  slip(
    /(?<=(?:\b(?:od|do|zo?|dňa|Bratislava,?) ))-?(\d\d?)[.,:;]{1,2}( ?)([01]?\d)(?:[.,:;]{1,2}|(?= ))( ?)(?=(?:19|20)\d\d(?!\d))/g,
    "od 01: 02. 2022",
    ([, day, first, month, second]) => `${day}.${first}${month}.${second}`,
  ),
  slip(/(?<=\b20\d\d)[.,:](?=do )|(?<=\b[A-Z]{1,3}\d\d?)\.(?=\p{Ll}{2})/gu, "2022.do konca", " "),
  slip(/(?<=\b[13]x) (?=\d+A)/g, "3x 10A", ""),
  slip(/(?<=\b(?:nad|do))[-.](?=[13]x)|(?<=\dA)\.(?=a )/g, "nad.3x16A", " "),
  slip(/(?<=\d{4}\/)€E?|(?<=\d{4}\/)E \/E/g, "0145/2020/€E", "E"),
  slip(/(?<=\bvo?)(?=[VN]T\b)/g, "odobratú voVT", " "),

  slip(/(?<=^C)[il](?=,| - |$)/g, "Ci, tarifa", "1"),
  slip(/^(?:[Il|]\.|1:)(?= \p{Ll}{3})/gu, "I. pevnej zložky", "1."),
  slip(/(?<=\bza )[|Il](?= (?:A|kW|[kM]Wh)\b)/g, "za | A", "1"),
  slip(/(?<=\b(?:od|do) \d\d?)[,:](?= \p{Ll}{3,9} (?:19|20)\d\d)/gu, "do 31, decembra 2021", "."),
  slip(/(?<=\[€) €(?=\/)/g, "[€ €/kW]", ""),
  slip(/(?<=\bs\. ?r\. ?o)(?= |,|$)/g, "Javor, s.r.o Lúčna", "."),
  slip(/(?<= a)(?=v znení)/g, "2019 av znení", " "),
  slip(/(?<=\/[kM]V) (?=Ar)/g, "€/kV Arh", ""),
  slip(/(?<=^1)[\]|](?=\. \p{Ll})/gu, "1]. neorientované", ""),
  slip(/\bH[l1]\b/g, "hodnotou Hl,", "HI"),
  slip(/(?<=zah)í(?=ň)/g, "zahíňa", "ŕ"),
  slip(/(?<=sp)í(?=ňa)/g, "spíňajú", "ĺ"),
  slip(/štv[irí]ť ?(?=hod)/g, "štviť hodinový", "štvrť"),
  slip(/(?<= (?:za|na|pre|pri|do|od|zo|vo))\.(?= \S)|(?<= )[„.·](?=\p{Ll}{3}(?![^„]*“))/gu, "tarify za. RK", ""),
  slip(/(?<=\p{L}\.)-(?=\p{Lu})|(?<= a)(?=zo? \d)/gu, "MRK.-RK", " "),
  slip(/(?<=\p{Ll}{5})\.(?= \p{Ll}{2})/gu, "rezervovaná. kapacita", ({ input, index }) =>
    endsInAbbreviation(input.slice(0, index + 1)) ? "." : "",
  ),
  slip(/(?<=kV ?)[Il1](?:0O?|O0?) ?k[vVy]y?|\b[Il](?:0O?|O0?) ?k[vVy]y?/g, "6kVI0Oky", " 10 kV"),
  slip(/(?<=\d ?kV)(?=\d)/g, "3kV6kV", " "),
  slip(/(?<=\[k?V?Ar?h?)(?: (?=r?\])|j$)/g, "[kVA r]", ([found]) => (found === "j" ? "]" : "")),
  ...SPACED_VERBS.map(
    (verb): Slip => [
      new RegExp(
        `(?<=\\d)${verb}|${verb}(?=${AFTER_VERB})|(?<!\\p{L})(?!${verb})${[...verb].join("[ .]{0,2}")}(?=$|\\P{L}|${AFTER_VERB})`,
        "gu",
      ),
      ` ${verb} `,
    ],
  ),
];

/** In a header, where no price stands. */
const HEADER_SLIPS = [
  slip(/(?<=^[A-Z]\d) (?=[A-Z]\d?$)/g, "X2 S", "-"),
  slip(/(?<=\] \d+,) (?=\d+$)/g, "[€/kW] 0, 1826", ""),
  slip(/(?<=^| )[„"“.](?=[\p{L}\d][^“"]*$)|(?<= V?[VN]N)[:,]$/gu, "nad „3x230A", ""),
  slip(
    /(?<=^|\p{L} )[[|1FI](?:€E?|E)[/vzl]?(?:([kM])W[wW]?(h?)|(A))(?:[/ sv]?(mesiac))?(?:[\]|j)]+|$)/gu,
    "prácu FEzkWwh]",
    ([, scale, hours, amperes, month]) => `[€/${amperes ?? `${scale}W${hours}`}${month ? "/mesiac" : ""}]`,
  ),
];

const NUMBER = pattern(/(?<![\d/])(\d{4}\/20\d\d) ?\/([EPTV])\b/g, {
  finds: ["9031/2018/E"],
  skips: ["250/2012 Z. z."],
});
const WITHOUT_LETTER = pattern(/(?<![\d/])(\d{4}\/20\d\d)(?:\/[^\sA-Z]{0,2}|\/?[F£]|[1I]E)?(?=,? z|,? v)/g, {
  finds: ["9031/2018 z 12. 12. 2017", "9031/2018/F z"],
  skips: ["9031/2018/E z"],
});

/** A decision's number that has lost its letter takes it from another printing. */
function lostLetters(texts: Text[]): Slip {
  const letters = new Map(
    texts.flatMap(({ text }) => [...text.matchAll(NUMBER)].map(([, number, letter]) => [number, letter])),
  );
  return [WITHOUT_LETTER, ([read, number]) => (letters.has(number) ? `${number}/${letters.get(number)}` : read)];
}

export function proofread(blocks: Block[]): Block[] {
  const scanned = blocks.flatMap(passagesOf).filter(isScanned);
  const [corrections, ofNumbers] = [respellingsOf(scanned.map(({ text }) => text)), lostLetters(scanned)];
  return blocks.map((block) =>
    mapText(block, (passage) => {
      const slips: Slip[] = [
        ...SLIPS,
        ofNumbers,
        ...(block.kind === "table" ? HEADER_SLIPS : []),
        [WORD, ([word]) => corrections.get(word) ?? word],
      ];
      return isScanned(passage)
        ? slips.reduce<Text>((text, [expression, right]) => replace(text, expression, right), passage)
        : passage;
    }),
  );
}
