import type { Language } from "../../base/kinds.ts";
import type { Message, Worded } from "../../base/message.ts";
import { isMessage } from "../../base/message.ts";
import type { Naming } from "./catalogue.ts";
import { english } from "./en/index.ts";
import { slovak } from "./sk/index.ts";

const CATALOGUES: Record<Language, typeof english> = { en: english, sk: slovak };

/** One language's words, and the means to put messages into it. */
export type Words = typeof english & {
  language: Language;
  name: Naming;
  say(message: Message): string;
  /** A copy of a result, with each of its messages in words. */
  worded<Result>(result: Result): Worded<Result>;
};

/** `rkMonths` is `--rk-months`. */
export const flagOf = (name: string): string => `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

export function wordsIn(language: Language, name: Naming = flagOf): Words {
  const catalogue = CATALOGUES[language];

  function say({ says, values }: Message): string {
    const entry = catalogue.messages[says] as string | ((values: object, name: Naming) => string);
    if (typeof entry === "string") return entry;
    const own: Record<string, unknown> = { ...values };
    // A message holds others directly or in a list, never deeper.
    for (const key in own) {
      const value = own[key];
      if (isMessage(value)) own[key] = say(value);
      else if (Array.isArray(value) && isMessage(value[0])) own[key] = value.map(say);
    }
    return entry(own, name);
  }

  function worded(value: unknown): unknown {
    if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
    if (Array.isArray(value)) return value.map(worded);
    if (isMessage(value)) return say(value);
    const copy: Record<string, unknown> = { ...value };
    for (const key in copy) if (typeof copy[key] === "object") copy[key] = worded(copy[key]);
    return copy;
  }

  return { ...catalogue, language, name, say, worded: worded as Words["worded"] };
}
