import { isCell } from "../../base/document.ts";
import { fold } from "../../base/fold.ts";
import type { Activity } from "../../base/kinds.ts";
import { message } from "../../base/message.ts";
import { pattern } from "../../base/pattern.ts";
import { type Figure, foldedOf } from "../figures.ts";
import { headingsOf } from "../outline.ts";
import type { Label, Reading } from "../reading.ts";
import { says } from "../slovak/meaning.ts";
import type { Context } from "./draft.ts";

// A price list also prints figures that it does not charge. Each is reported, and none warns a bill.

export type Aside = "former" | "informative" | "total" | "purchase";

const TITLES: [Aside, RegExp][] = [
  [
    "informative",
    pattern(
      /(?:pre|na) (?:vasu )?(?:informaci|porovnani|ilustraci)|informativn|orientacn|(?:modelov[a-z]+|^) ?priklad/,
      { finds: ["pre informaciu: poplatky"], skips: ["informacie o cenach"] },
    ),
  ],
  [
    "total",
    pattern(/^(?:cena )?(?:spolu|celkom)\b|^(?:celkov|konecn|koncov|vysledn)[a-z]+ (?:cen|platb|sum)/, {
      finds: ["spolu s dph"],
      skips: ["celkova spotreba"],
    }),
  ],
  ["purchase", pattern(/\bvykup/, { finds: ["vykupna cena"], skips: ["nakup"] })],
];

const BEFORE_FORMER = pattern(
  /(?:\b(?:namiesto|oproti|doteraz|povodne|predtym|vlani)(?: [a-z]+){0,2}|\b(?:doterajs|povodn|vlanajs|minulorocn)[a-z]+|\bto bol[oa]?|\bbol[oa]? to):? $/,
  { finds: ["z doterajsich ", "(vlani to bolo "], skips: ["doterajsia tarifa za straty sa meni na "] },
);
const FROM = pattern(/\bzo? (?:[a-z]+ )?$/, { finds: ["klesa z ", "zo sucasnych "] });
const TO_NEW = pattern(/^(?: (?:bez|s) dph)?(?: \([^)]{0,30}\))?(?: v roku \d{4})? na (?:[a-z]+ )?\d/, {
  finds: [" na 22,47"],
  skips: [" na odberne miesto"],
});

/** The old value of `z 24,81 €/MWh na 22,47 €/MWh`, or of `namiesto doterajších 24,81 €/MWh`. */
export function isFormer({ passage, start, unitEnd }: Figure): boolean {
  const folded = foldedOf(passage);
  const before = folded.slice(Math.max(0, start - 40), start);
  return BEFORE_FORMER.test(before) || (FROM.test(before) && TO_NEW.test(folded.slice(unitEnd)));
}

/** A sum that a model customer saves or pays more. */
export const TELLS_OF_SAVING = pattern(
  /^(?!.*(?:zlav|bonus))(?:.*\b(?:usetr|uspor[ai])|.*(?:\bo (?:[a-z]+ )?\d[\d ,]* ?(?:€|eur[a-z]*|%|percent)[^.]{0,20}(?:menej|viac)|vydavky))/,
  {
    finds: ["zaplati priblizne o 72 € menej"],
    skips: ["so zlavou usetrite 5 €"],
  },
);

const titledAs = (labels: Pick<Label, "text">[]): Aside | undefined =>
  TITLES.find(([, words]) => labels.some(({ text }) => words.test(fold(text))))?.[0];

/** Only the nearest headings count, and never the list's own title. */
export const asideUnder = (reading: Reading, passage: Figure["passage"]): Aside | undefined =>
  reading.isPriceList
    ? titledAs(
        [...headingsOf(reading.placeOf(passage).heading)]
          .filter(({ paragraph }) => paragraph.id !== passage.id && paragraph.id !== "0")
          .slice(0, 1)
          .map(({ label }) => ({ text: label })),
      )
    : undefined;

/** In a longer one, such a word may be about anything. */
const LONGEST_LABEL = 80;

const isOfGrid = (labels: Label[]): boolean =>
  !says(labels, "supply") &&
  !says(labels, "energy") &&
  (["distribution", "losses"] as const).some((term) => says(labels, term));

function asideOf(reading: Reading, figure: Figure, { near }: Context, activity: Activity): Aside | undefined {
  if (
    says(
      near.filter(({ text }) => text.length < LONGEST_LABEL),
      "former",
    ) ||
    (!isCell(figure.passage) &&
      !figure.unit?.monthly &&
      near.some(({ text }) => TELLS_OF_SAVING.test(fold(text))) &&
      !/Wh/.test(figure.passage.text.slice(figure.end, figure.unitEnd)))
  )
    return "former";
  const short = near.filter(({ text }) => text.length < LONGEST_LABEL);
  // An operator collects the system tariffs, however its list introduces them.
  if (activity !== "supply" && (says(near, "system-services") || says(near, "system-operation")) && !titledAs(short))
    return undefined;
  return (
    titledAs(short) ??
    asideUnder(reading, figure.passage) ??
    (activity === "supply" && isOfGrid(short) ? "informative" : undefined)
  );
}

export function setAside(reading: Reading, figure: Figure, why: Aside): void {
  reading.ledger.leave(figure, message("set-aside", { why }));
}

/** Sets a figure aside if it is such, and says whether it did. */
export function setsAside(reading: Reading, figure: Figure, context: Context, activity: Activity): boolean {
  const why = says(context.near, "count")
    ? "informative"
    : reading.isPriceList
      ? asideOf(reading, figure, context, activity)
      : undefined;
  if (why) setAside(reading, figure, why);
  return why !== undefined;
}
