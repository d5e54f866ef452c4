import type { Language } from "../../base/kinds.ts";
import { pattern } from "../../base/pattern.ts";
import type { Words } from "../words/words.ts";
import { wordsIn } from "../words/words.ts";

const SLOVAK_LOCALE = pattern(/^sk(?:[-_.@]|$)/i, {
  finds: ["sk_SK.UTF-8", "sk-SK", "sk"],
  skips: ["en_SK", "skr_PK"],
});

function localeOf({ LC_ALL, LC_MESSAGES, LANG }: NodeJS.ProcessEnv): string {
  // Windows sets none of these. Asking `Intl` elsewhere would only cost time.
  return (
    LC_ALL ||
    LC_MESSAGES ||
    LANG ||
    (process.platform === "win32" ? Intl.DateTimeFormat().resolvedOptions().locale : "")
  );
}

/** Help is built in a language before the arguments are parsed, so `--lang` is looked for first. */
export function languageOf(args: string[], env: NodeJS.ProcessEnv): Language {
  const named = args
    .map((arg, index) => (arg === "--lang" ? args[index + 1] : arg.split("--lang=")[1]))
    .findLast(Boolean);
  if (named) return named.toLowerCase() === "sk" ? "sk" : "en";
  return !args.includes("--json") && SLOVAK_LOCALE.test(localeOf(env)) ? "sk" : "en";
}

/** The words of this run. */
export const words = wordsIn(languageOf(process.argv.slice(2), process.env));

/** Programs read JSON and CSV, so the locale does not change them; the flag does. */
export const wordsOfFile = (format: string, lang: string | undefined): Words =>
  lang || format === "xlsx" ? words : wordsIn("en");

const PLACEHOLDER = pattern(/(?<=[<[])[a-z=]+/g, { finds: ["--db <file>", "[numbers...]"], skips: ["--db"] });

/** `<file>` and `[options]` in the language of this run. */
export const translated = (term: string): string => term.replace(PLACEHOLDER, words.cli.placeholder);
