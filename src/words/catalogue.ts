import type { Worded } from "../../base/message.ts";
import type { InputName } from "../../schemas/inputs.ts";

/** How a shell names an input: by its flag, or by its field's label. */
export type Naming = (input: InputName) => string;

/** The words for a set of messages. An entry gets its values with their own messages already worded. */
export type Catalogue<Set> = {
  [Code in keyof Set]: string | ((values: Worded<Set[Code]>, name: Naming) => string);
};

export const capitalised = (text: string): string => text.replace(/^./, (letter) => letter.toUpperCase());

/** The signs of a formula with its terms between them. */
export const interleaved = (signs: string[], terms: string[]): string =>
  signs.reduce((text, run, index) => text + run + (terms[index] ?? ""), "");
