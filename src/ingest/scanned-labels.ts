import { type Document, indexAt, mapText, type Passage, passagesOf, type Remark } from "../../base/document.ts";
import { message } from "../../base/message.ts";
import { edit } from "../../base/text-edit.ts";
import { LEAST_CONFIDENCE } from "../../extractors/reading.ts";

// A table that is printed twice, in korunas and in euros, repeats its labels. A sure one settles an unsure one.

const SHORTEST_LABEL = 12;
const LOOK_ALIKE = ["38", "58", "68", "08", "56", "17"];

const isUnsureAt = ({ anchors }: Passage, at: number): boolean =>
  (anchors[indexAt(anchors, at)]?.confidence ?? 100) < LEAST_CONFIDENCE;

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
      remarks.push({
        code: "reading-chosen",
        message: message("reading-chosen", { page: anchors[0]?.page ?? 0, chosen: other.text, others: [passage.text] }),
      });
      return edit({ text: passage.text, anchors }, [{ start: at, end: at + 1, insert: other.text.charAt(at) }]);
    }),
  );
  return remarks.length > 0 ? { ...document, blocks, remarks: [...(document.remarks ?? []), ...remarks] } : document;
}
