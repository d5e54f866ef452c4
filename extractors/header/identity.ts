import { type Passage, passagesOf } from "../../base/document.ts";
import { UrsoError } from "../../base/errors.ts";
import type { Activity } from "../../base/kinds.ts";
import { flatMapped } from "../../base/mapped.ts";
import { message } from "../../base/message.ts";
import { pattern } from "../../base/pattern.ts";
import type { Decision } from "../../schemas/decision.ts";
import { foldedOf } from "../figures.ts";
import { ENACTS } from "../outline.ts";
import type { Reading } from "../reading.ts";
import { DATE, dateOf } from "../slovak/dates.ts";
import { codesIn, isSupplyCode } from "../slovak/tariff-codes.ts";
import { damagedNumberBefore } from "./damaged-number.ts";
import { findAll, findFirst } from "./search.ts";

/** Letters have numbers of five digits, or other suffixes: `43344/2017/E`, `119/2022/BA`. */
export const DECISION_NUMBER = String.raw`(?<![\d/])\d{4} ?/ ?(?:19|20)\d\d ?/ ?[eptv](?:-[a-z]{1,3})?(?![a-z\d])`;
export const tidyNumber = (printed: string): string => printed.replaceAll(" ", "").replace("–", "-").toUpperCase();

const OWN_NUMBER = new RegExp(
  `(?:^|(?:(?<!rozhodnuti[aum]{1,2} )(?:cislo(?: rozhodnutia)?|\\bc\\.)|rozhodnutie) ?:? ?)(${DECISION_NUMBER})`,
  "dg",
);
const FILE_NUMBER =
  /(?:(?:cislo|c\.) spisu|spis(?:ova znacka)?(?: c\.)?|sp\. ?zn\.) ?:? ?(\d{1,6} ?[-/] ?\d{4}(?: ?[-/] ?[a-z]{2,3}\b)?)/dg;
const ISSUED_ON = new RegExp(
  `(?:\\b(?:bratislav[ae]|martine?),?(?: dna)?|^dna|datum(?: vydania)?|^v [a-z]+,? dna) ?:? ?(${DATE})`,
  "dg",
);
const DATED = new RegExp(`(?<=/ ?[a-z-]{1,5}),? (?:zo? |(?:zo|vydan[a-z]+) dna |dna )?(${DATE})`, "dg");
const REGULATOR = /urad[a-z]* pre regulaciu sietovych odvetvi|\burso\b/dg;
const OPENING_BLOCKS = 25;
const LONGEST_NUMBER_LINE = 120;
const OPENS_WITH_NUMBER = pattern(/^(?:cislo|c\.|(?:cenove )?rozhodnutie|\d{4} ?\/)/, {
  finds: ["rozhodnutie c. 9001/2009/e"],
  skips: ["schvalene rozhodnutim"],
});
const DECIMAL = pattern(/\d[,.]\d\d/, { finds: ["0,68"], skips: ["12. 5. 2006"] });
const EURO = pattern(/€|\beur|\bsk\//, { finds: ["v eurach"], skips: ["slovensko"] });
const PRICED_BY = pattern(/[km]wh|watthodin|mesiac/, { finds: ["za kwh"], skips: ["100 €"] });
const NOTICE = pattern(/^(?:\d+ )?oznamenie\b/, { finds: ["oznamenie"], skips: ["po oznameni"] });
const ANNOUNCES = pattern(/(?:oznamuje|na vedomie|zoznam|prehlad)[^:]{0,120}rozhodnut/, {
  finds: ["oznamuje, ze vydal rozhodnutie"],
});
const NAMES_TARIFFS = pattern(/sadzb|tarif|\bd(?:d|mp) ?\d/, { finds: ["sadzby", "dd2"], skips: ["cena"] });
const IS_A_BILL = pattern(/^(?:vyuctovacia )?faktura\b|variabilny symbol/, {
  finds: ["faktura c. 1"],
  skips: ["na fakture"],
});
const OF_ELECTRICITY = pattern(/elektri|systemov[a-z]+ sluz|prevadzkovani[a-z]+ systemu|\bd(?:d|mp) ?\d/, {
  finds: ["dd2"],
  skips: ["zemny plyn"],
});

export type Identity = Pick<Decision, "kind" | "number" | "fileNumber" | "issuedOn" | "headerSources">;

/** The header and the enacting words: all that stands before the first clause or table of prices. */
export function openingOf(reading: Reading): { header: Passage[]; enacting: Passage[] } {
  const header = reading.blocksOf("header").flatMap(passagesOf);
  const operative = reading.blocksOf("operative").slice(0, OPENING_BLOCKS);
  if (header.length === 0) return { header, enacting: flatMapped(operative, passagesOf) };
  const paragraphs = operative.filter((block) => block.kind === "paragraph");
  const find = (pattern: RegExp): number =>
    paragraphs.slice(0, 6).findIndex((paragraph) => pattern.test(foldedOf(paragraph)));
  const first = Math.max(0, find(ENACTS), find(/\b(?:schvaluj[eu]|urcuj[eu]|meni|zrusuje|opravuje|predlzuje)\b/));
  const last = paragraphs.findIndex(
    ({ text }, index) => index >= first && /[:.]$/.test(text) && !/subjekt:$|^rozhodol ?:$/.test(text),
  );
  return { header, enacting: paragraphs.slice(0, (last < 0 || last > first + 5 ? first + 1 : last) + 1) };
}

export function extractIdentity(reading: Reading): Identity {
  const { header, enacting } = openingOf(reading);
  const top = header.length > 0 ? [...header, ...enacting.slice(0, 1)] : enacting;
  const sound = findFirst(top, OWN_NUMBER);
  const isInSentence =
    !sound ||
    (sound.passage.text.length >= LONGEST_NUMBER_LINE && !foldedOf(sound.passage).startsWith("cislo", sound.start));
  const number = (header.length > 0 && isInSentence ? damagedNumberBefore(reading, top, sound) : null) ?? sound;
  const calledList = findFirst(top, /\bcennik/dg);
  const all = flatMapped(reading.blocks, passagesOf);
  const has = (words: RegExp): boolean => all.some((passage) => words.test(foldedOf(passage)));
  const printsPrices = has(DECIMAL) && has(EURO) && has(PRICED_BY);
  const isHeadedByNumber =
    number !== null &&
    top.slice(0, top.indexOf(number.passage) + 1).some((passage) => foldedOf(passage).search(REGULATOR) >= 0) &&
    ((number.passage.text.length < LONGEST_NUMBER_LINE && OPENS_WITH_NUMBER.test(foldedOf(number.passage))) ||
      /^cislo ?:/.test(foldedOf(number.passage).slice(number.start)));
  if (
    !printsPrices &&
    (top.slice(0, 3).some((passage) => NOTICE.test(foldedOf(passage))) ||
      (header.length === 0 && !calledList && !isHeadedByNumber && has(ANNOUNCES)))
  )
    throw new UrsoError("not-urso", message("not-urso", { cause: message("only-announces") }));
  const isUnnamedList =
    printsPrices &&
    !isHeadedByNumber &&
    has(NAMES_TARIFFS) &&
    !has(IS_A_BILL) &&
    !top.some(({ text }) => /^rozhodnutie$/i.test(text));
  if (header.length === 0 && (calledList || isUnnamedList) && has(OF_ELECTRICITY)) {
    reading.isPriceList = true;
    return {
      kind: "price-list",
      number: null,
      fileNumber: null,
      issuedOn: null,
      headerSources: { number: null, fileNumber: null, issuedOn: null },
    };
  }
  if (!number || !(findFirst(top, REGULATOR) || header.length > 0)) {
    const cause = findFirst(top, REGULATOR) ? message("no-decision-number") : message("no-header");
    throw new UrsoError("not-urso", message("not-urso", { cause }));
  }
  const dated = [...findAll([number.passage], DATED)].find(({ start }) => start === number.end);
  const [fileNumber, issuedOn] = [findFirst(top, FILE_NUMBER), dated ?? findFirst(top, ISSUED_ON)];
  const day = dateOf(issuedOn?.groups[0] ?? "");
  if (!day) reading.report("missing-header", "warning", message("missing-day-of-issue"), issuedOn);
  return {
    kind: "decision",
    number: tidyNumber(number.groups[0] ?? ""),
    fileNumber: fileNumber?.groups[0]?.replaceAll(" ", "").replaceAll("–", "-") ?? null,
    issuedOn: day,
    headerSources: {
      number: reading.source(number),
      fileNumber: fileNumber && reading.source(fileNumber),
      issuedOn: issuedOn && reading.source(issuedOn),
    },
  };
}

const SUBJECTS: [Activity, RegExp][] = [
  ["supply", /dodavk[a-z]+ elektri|silov[a-z]+ elektri|cennik elektriny/],
  ["distribution", /distribuci[a-z]+ elektri|pristup[a-z]* do (?:(?:miestnej |regionalnej )?distribucnej|prenosovej)/],
  ["system", /systemov[a-z]+ sluz|prevadzkovani[a-z]+ systemu/],
  [
    "other",
    /c[ei]e?n[a-z]* za pripojenie|stanovenie doplatku|prevadzkov[a-z]+ poriad(?:ok|ku)(?= prevadzkovatela|,| pre)/,
  ],
];

/** An amendment may never say "electricity", and only name the prices that it changes. */
const CHARGES: [Activity, RegExp][] = [
  ["supply", /za dodavku|za elektrinu/],
  ["distribution", /za distribuciu|za straty|za prikon|za vykon\b|za istic|rezervovan[a-z]+ kapacit/],
];

/** The activity that the document names first; null where it is about electricity, and names none. */
export function activityOf(reading: Reading, { number }: Identity): Activity | null {
  if (number && !/\/E(?:-(?!PP)|$)/.test(number)) return "other";
  const hasSupplyCodes = ({ text }: Passage): boolean => codesIn(text).some(isSupplyCode);
  if (reading.isPriceList && flatMapped(reading.blocks, passagesOf).some(hasSupplyCodes)) return "supply";
  const { header, enacting } = openingOf(reading);
  const passages = [
    ...header,
    ...enacting,
    ...reading.paragraphsOf("reasoning").slice(0, 3),
    ...reading.blocksOf("operative").flatMap(passagesOf),
  ];
  for (const subjects of [SUBJECTS, CHARGES]) {
    for (const passage of passages) {
      const found = subjects.map(([activity, pattern]) => ({ activity, at: foldedOf(passage).search(pattern) }));
      const [first] = found.filter(({ at }) => at >= 0).sort((a, b) => a.at - b.at);
      if (first) return first.activity;
    }
  }
  return null;
}
