import { AsyncLocalStorage } from "node:async_hooks";
import type { Language } from "../../base/kinds.ts";
import type { InputName } from "../../schemas/inputs.ts";
import { INPUTS, isBillInput } from "../library/inputs.ts";
import type { Words } from "../words/words.ts";
import { wordsIn } from "../words/words.ts";

const current = new AsyncLocalStorage<Words>();

/** On the page, an input is known by its field's label. */
function wordsOfPage(language: Language): Words {
  const { page } = wordsIn(language);
  const labelOf = (input: InputName): string =>
    isBillInput(input) ? INPUTS[input][language][0] : (page.controls[input as keyof typeof page.controls] ?? input);
  return wordsIn(language, (input) => page.quoted(labelOf(input)));
}

const WORDS = { en: wordsOfPage("en"), sk: wordsOfPage("sk") };

/** Runs the making of one response or report in a language. */
export const speaking = <Result>(language: Language, make: () => Result): Result => current.run(WORDS[language], make);

/** The words of the response that is being made. */
export const words = (): Words => current.getStore() ?? WORDS.en;
