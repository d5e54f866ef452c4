import type { Document } from "../../base/document.ts";
import type { Heading, Part } from "../../extractors/outline.ts";
import { headingsOf, outlineOf } from "../../extractors/outline.ts";
import type { Decision } from "../../schemas/decision.ts";
import type { Input } from "../../schemas/inputs.ts";
import { checked } from "../checks/check-document.ts";
import { parseBytes } from "../ingest/parse.ts";
import { bytesOf, nameOf, naming } from "../read/files.ts";
import type { Progress } from "../read/formats.ts";
import { readDocument } from "../read/read.ts";
import { withNormalised } from "../timeline/normalised.ts";
/** A document as it was read, with the place of each block in its outline. */
export interface Inspection extends Document {
  outline: OutlinePlace[];
}

export interface OutlinePlace {
  part: Part;
  clause: string | null;
  /** How many headings the block stands under. */
  depth: number;
  /** What kind of heading the block itself is. */
  heading: Heading["kind"] | null;
}

export function withOutline(document: Document): Inspection {
  const outline = outlineOf(document.blocks).map(({ part, clause, heading }, index) => {
    const own = heading && heading.paragraph === document.blocks[index] ? heading.kind : null;
    return { part, clause, depth: [...headingsOf(heading)].length - (own ? 1 : 0), heading: own };
  });
  return { ...document, outline };
}

export async function parse(input: Input, onPage?: Progress): Promise<Decision> {
  const { decision } = await naming(nameOf(input), async () => parseBytes(await bytesOf(input), onPage));
  return checked(decision);
}

export const inspect = (input: Input, onPage?: Progress): Promise<Inspection> =>
  naming(nameOf(input), async () => withOutline(await readDocument(await bytesOf(input), onPage)));

/** With each price in EUR, and per kWh, kW or kVArh, as an export has it. */
export const normalised = (decision: Decision): Decision => ({
  ...decision,
  prices: decision.prices.map(withNormalised),
});
