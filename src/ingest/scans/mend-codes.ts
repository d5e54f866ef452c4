import {
  type Document,
  indexAt,
  isCell,
  mapText,
  type Passage,
  passagesOf,
  type Remark,
} from "../../../base/document.ts";
import { groupedBy } from "../../../base/grouped.ts";
import { pattern } from "../../../base/pattern.ts";
import { isScanned, isUnsureAt, LEAST_CONFIDENCE } from "../../../base/scanned.ts";
import { edit } from "../../../base/text-edit.ts";
import { choice, withRemarks } from "./remarks.ts";

// Tariffs come in families, such as DD1 to DD8, and each is named several times. The sure names settle a garbled one.

export const LEAST_FAMILY = 3;
const DIGIT_FOR: Record<string, string> = {
  S: "5",
  Š: "8",
  š: "8",
  B: "8",
  ó: "6",
  é: "6",
  Z: "2",
  O: "0",
  "]": "1",
  l: "1",
  I: "1",
};
const LOOK_ALIKES = Object.keys(DIGIT_FOR).join("").replace("]", "\\]");

const CODE = pattern(/(?<![\p{L}\d-])([A-Z]{1,3})([1-9]\d?)(?![\p{L}\d\]])/gu, {
  finds: ["DD5"],
  skips: ["DD5]", "3X25A"],
});
const NUMBERED = pattern(/^(\d\d?)\. (?:Sadzba )?([A-Z]\S{0,5})(?= |$)/, {
  finds: ["5. DDS - Sadzba"],
  skips: ["5. bod"],
});

interface Mending {
  start: number;
  read: string;
  /** Null where the word is garbled and nothing says what it was. */
  code: string | null;
}

function sureFamilies(passages: Passage[]): Map<string, Set<string>> {
  const sure = passages.flatMap((passage) =>
    [...passage.text.matchAll(CODE)].filter(({ index }) => !isUnsureAt(passage, index)),
  );
  const families = [...groupedBy(sure, ([, family = ""]) => family)].map(
    ([family, codes]) => [family, new Set(codes.map(([code]) => code))] as const,
  );
  return new Map(families.filter(([, codes]) => codes.size >= LEAST_FAMILY));
}

/** `DDS` for DD5. A family of one letter is left alone, as `DS` is a word of its own. */
function lookAlikesIn({ text }: Passage, families: Map<string, Set<string>>): Mending[] {
  return [...families]
    .filter(([family]) => family.length > 1)
    .flatMap(([family, codes]) =>
      [...text.matchAll(new RegExp(`(?<![\\p{L}\\d])${family}([${LOOK_ALIKES}])(?![\\p{L}\\d])`, "gu"))].flatMap(
        ({ 0: read, 1: mark = "", index: start }) => {
          const code = `${family}${DIGIT_FOR[mark]}`;
          return codes.has(code) ? { start, read, code } : [];
        },
      ),
    );
}

/** `DMPI11` for DMP11: a digit that was read both as itself and as the letter that it looks like. */
const withoutEcho = (read: string): string =>
  [...read].filter((letter, at) => !DIGIT_FOR[letter] || DIGIT_FOR[letter] !== read[at + 1]).join("");

/** Where most headings are numbered as their tariffs are, one whose code is no code, or is another heading's, is misread. */
function outOfSeries(passages: Passage[], families: Map<string, Set<string>>): Map<Passage, Mending> {
  const headings = passages.flatMap((passage) => {
    const [opening, number, read] = NUMBERED.exec(passage.text) ?? [];
    return opening && read ? { passage, number, read, start: opening.length - read.length } : [];
  });
  const mendings = new Map<Passage, Mending>();
  for (const [family, codes] of families) {
    const own = headings.filter(({ read }) =>
      new RegExp(`^${family}\\W?\\d{0,2}(?:[${LOOK_ALIKES}\\W]?|[A-Z]{1,2})$`).test(withoutEcho(read)),
    );
    const inStep = own.filter(({ read, number }) => read === family + number);
    if (inStep.length < LEAST_FAMILY) continue;
    for (const { passage, number, read, start } of own.filter((each) => !inStep.includes(each))) {
      const isMisread =
        !new RegExp(`^${family}\\d+[.,:]?$`).test(read) ||
        own.some((other) => other.number !== number && read === family + other.number);
      const isUpheld = codes.has(family + number) || withoutEcho(read) === family + number;
      if (isMisread) mendings.set(passage, { start, read, code: isUpheld ? family + number : null });
    }
  }
  return mendings;
}

const ANY_CODE = pattern(/(?<![\p{L}\d-])[A-Z][A-Z\d]{1,4}(?:-[A-Z\d]{1,3})?(?![\p{L}\d-])/gu, {
  finds: ["X2-S", "CII"],
  skips: ["Sadzba"],
});

const DOUBLED_LETTER = pattern(/-([A-Z])\1$/, { finds: ["X2-NN"], skips: ["C11"] });

/** A row's code that stands nowhere else, and is one letter from a code that the prose repeats and no row has. */
function strayInRows(passages: Passage[]): Map<Passage, Mending> {
  const printed = groupedBy(
    passages.flatMap((passage) => (passage.text.match(ANY_CODE) ?? []).map((code) => ({ code, passage }))),
    ({ code }) => code,
  );
  const unpriced = [...printed]
    .filter(
      ([code, own]) =>
        /\d/.test(code) &&
        (own.length > 1 || printed.has(code + code.at(-1))) &&
        !own.some(({ passage }) => isCell(passage)),
    )
    .map(([code]) => code);
  const isSlipOf = (read: string, code: string): boolean => {
    const [letter, second] = [...read].filter((each, at) => each !== code[at]);
    const isOneOff = read.length === code.length && second === undefined;
    return /[A-Z]/.test(letter ?? "") && (isOneOff || read === code + code.at(-1));
  };
  // X2-D may be printed only in its row, and is no slip of X2-S. Nothing else opens with the `K2` of K2-S.
  const mayBeSlip = (read: string, passage: Passage): boolean =>
    isUnsureAt(passage, read.length - 1) ||
    DOUBLED_LETTER.test(read) ||
    ![...printed.keys()].some((other) => other !== read && other.split("-")[0] === read.split("-")[0]);
  const strays = [...printed].flatMap(([read, [only, again]]) => {
    const [code, rival] = unpriced.filter((each) => isSlipOf(read, each));
    const isAlone = only && !again && isCell(only.passage) && only.passage.text === read;
    return isAlone && code && mayBeSlip(read, only.passage) ? { passage: only.passage, read, code, rival } : [];
  });
  return new Map(
    strays.map(({ passage, read, code, rival }) => {
      const isOpen = rival !== undefined || strays.some((other) => other.code === code && other.read !== read);
      return [passage, { start: 0, read, code: isOpen ? null : code }];
    }),
  );
}

export function withCodesMended(document: Document): Document {
  const passages = document.blocks.flatMap(passagesOf).filter(isScanned);
  const families = sureFamilies(passages);
  const ofHeadings = new Map([...outOfSeries(passages, families), ...strayInRows(passages)]);
  const remarks: Remark[] = [];
  const blocks = document.blocks.map((block) =>
    mapText(block, (passage) => {
      const heading = ofHeadings.get(passage);
      const others = isScanned(passage) ? lookAlikesIn(passage, families) : [];
      const mendings = [...(heading ? [heading] : []), ...others.filter(({ start }) => start !== heading?.start)];
      const anchors = passage.anchors.map((anchor, index) => {
        const own = mendings.find(({ start }) => indexAt(passage.anchors, start) === index);
        return own ? { ...anchor, confidence: own.code ? LEAST_CONFIDENCE : 0 } : anchor;
      });
      const edits = mendings.flatMap(({ start, read, code }) => {
        if (code) remarks.push(choice(anchors[indexAt(anchors, start)]?.page, code, [read]));
        return code ? { start, end: start + read.length, insert: code } : [];
      });
      return edit(
        { text: passage.text, anchors },
        edits.sort((a, b) => a.start - b.start),
      );
    }),
  );
  return withRemarks({ ...document, blocks }, remarks);
}

/** The headings that are still out of their series. What stands under them may be another tariff's. */
export function garbledHeadings({ blocks }: Document): Passage[] {
  const passages = blocks.flatMap(passagesOf).filter(isScanned);
  return [...outOfSeries(passages, sureFamilies(passages)).keys()];
}
