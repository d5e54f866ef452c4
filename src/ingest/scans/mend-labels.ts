import { type Document, indexAt, mapText, type Passage, passagesOf, type Remark } from "../../../base/document.ts";
import { isUnsureAt, LEAST_CONFIDENCE } from "../../../base/scanned.ts";
import { edit } from "../../../base/text-edit.ts";
import { choice, withRemarks } from "./remarks.ts";

// A table that is printed twice, in korunas and in euros, repeats its labels. A sure one settles an unsure one.

const SHORTEST_LABEL = 12;
const LOOK_ALIKE = ["38", "58", "68", "08", "56", "17"];

/** Where two labels differ, if that is in one digit that OCR mistakes for the other. */
function misreadAt({ text }: Passage, other: Passage): number | null {
  const [at, second] =
    text.length === other.text.length
      ? [...text].flatMap((letter, index) => (letter === other.text[index] ? [] : index))
      : [];
  return at !== undefined && second === undefined && LOOK_ALIKE.includes([text[at], other.text[at]].sort().join(""))
    ? at
    : null;
}

export function withLabelsMended(document: Document): Document {
  const labels = document.blocks
    .flatMap((block) => (block.kind === "table" ? passagesOf(block) : []))
    .filter(({ text }) => text.length >= SHORTEST_LABEL && /^\p{Lu}\p{Ll}{3}/u.test(text));
  const prose = document.blocks.flatMap((block) => (block.kind === "paragraph" ? block.text : [])).join(" ");
  const remarks: Remark[] = [];
  const blocks = document.blocks.map((block) =>
    mapText(block, (passage) => {
      const [twin] = labels.includes(passage)
        ? labels.flatMap((other) => {
            const at = misreadAt(passage, other);
            // The text must know the sure name, and not the unsure one.
            const isNamed = ({ text }: Passage): boolean => prose.includes(text.slice(0, (at ?? 0) + 1));
            return at !== null &&
              isUnsureAt(passage, at) &&
              !isUnsureAt(other, at) &&
              isNamed(other) &&
              !isNamed(passage)
              ? { other, at }
              : [];
          })
        : [];
      if (!twin) return passage;
      const { other, at } = twin;
      const anchors = passage.anchors.map((anchor, index) =>
        index === indexAt(passage.anchors, at) ? { ...anchor, confidence: LEAST_CONFIDENCE } : anchor,
      );
      remarks.push(choice(anchors[0]?.page, other.text, [passage.text]));
      return edit({ text: passage.text, anchors }, [{ start: at, end: at + 1, insert: other.text.charAt(at) }]);
    }),
  );
  return withRemarks({ ...document, blocks }, remarks);
}
