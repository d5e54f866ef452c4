import { UrsoError } from "../../base/errors.ts";
import type { Language } from "../../base/kinds.ts";
import { LANGUAGES } from "../../base/kinds.ts";
import { mapped } from "../../base/mapped.ts";
import type { Worded } from "../../base/message.ts";
import type { Words } from "../words/words.ts";
import { wordsIn } from "../words/words.ts";

export interface LanguageOption {
  /** The language of messages, `en` by default. Keys and codes are always English. */
  lang?: Language;
}

/** Gives a program its results and refusals in words. */
export class Speaker {
  readonly words: Words;

  constructor({ lang = "en" }: LanguageOption) {
    this.words = wordsIn(LANGUAGES.includes(lang) ? lang : "en");
  }

  private rethrow(error: unknown): never {
    if (!(error instanceof UrsoError)) throw error;
    throw new UrsoError(error.code, this.words.say(error.reason), { cause: error.cause });
  }

  /** Runs a step whose result holds no message. */
  guard<Result>(step: () => Result): Result {
    try {
      return step();
    } catch (error) {
      this.rethrow(error);
    }
  }

  now<Result>(step: () => Result): Worded<Result> {
    return this.words.worded(this.guard(step));
  }

  later<Result>(result: Promise<Result>): Promise<Worded<Result>> {
    return result.then(this.words.worded, (error) => this.rethrow(error));
  }

  *each<Item>(items: Iterable<Item>): Generator<Worded<Item>> {
    try {
      yield* mapped(items, this.words.worded);
    } catch (error) {
      this.rethrow(error);
    }
  }

  async *stream<Item>(items: AsyncIterable<Item> | Iterable<Item>): AsyncGenerator<Worded<Item>> {
    try {
      for await (const item of items) yield this.words.worded(item);
    } catch (error) {
      this.rethrow(error);
    }
  }
}
