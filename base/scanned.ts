import { type Anchor, indexAt, type Text } from "./document.ts";

/** Below this, OCR is wrong often enough that a person should look. */
export const LEAST_CONFIDENCE = 75;

export const isUnsure = ({ confidence = 100 }: Pick<Anchor, "confidence"> = {}): boolean =>
  confidence < LEAST_CONFIDENCE;

export const isUnsureAt = ({ anchors }: Text, offset: number): boolean => isUnsure(anchors[indexAt(anchors, offset)]);

export const isScanned = (text: Text | undefined): boolean => text?.anchors[0]?.confidence !== undefined;

/** The text of one anchor. In a scan, each figure and each unsure word has its own. */
export type Stretch = Anchor & { text: string };

export const stretchesOf = ({ text, anchors }: Text): Stretch[] =>
  anchors.map((anchor, index) => ({ ...anchor, text: text.slice(anchor.at, anchors[index + 1]?.at).trimEnd() }));
