import type { Trait } from "../../base/kinds.ts";
import type { Test } from "../../schemas/composed.ts";
import type { Customer } from "../../schemas/tariff.ts";
import type { Span } from "../figures.ts";
import { isTrait } from "../grammar/bag.ts";
import { phrasesOf } from "../grammar/parse.ts";
import type { Token } from "../grammar/token.ts";
import type { Heading } from "../outline.ts";
import { headingsOf, opensWithTariff } from "../outline.ts";
import type { Reading } from "../reading.ts";
import { topicAfter } from "../rules/clauses.ts";
import type { Topic } from "../rules/frame.ts";
import { NO_TOPIC } from "../rules/frame.ts";
import { nearest } from "../slovak/meaning.ts";
import { codesIn } from "../slovak/tariff-codes.ts";
import { narrowingIn } from "./reach.ts";

/** What the headings above a sentence say of it. */
export interface Surroundings {
  customer: Customer | null;
  /** The tariffs, voltage and situations that the titles name. */
  tests: Test[];
  topic: Topic;
}

const titles = new WeakMap<Heading, Token[]>();

function phrasesOfTitle(heading: Heading): Token[] {
  const { paragraph, label } = heading;
  const start = Math.max(0, paragraph.text.indexOf(label));
  const isTitle =
    heading.kind === "title" ||
    (heading.kind === "clause" && (opensWithTariff(label) || !/[.:,;]$/.test(paragraph.text)));
  const tokens = titles.get(heading) ?? (isTitle ? phrasesOf(paragraph, { start, end: start + label.length }) : []);
  titles.set(heading, tokens);
  return tokens;
}

export function surroundingsOf(reading: Reading, { passage }: Span): Surroundings {
  const headings = [...headingsOf(reading.placeOf(passage).heading)];
  const above = headings.filter(({ paragraph }) => paragraph !== passage);
  const defining = headings.find(({ label }) => opensWithTariff(label));
  const tariffs = defining
    ? codesIn(defining.label).slice(
        0,
        /^\S+(?: \S+)?,| a [A-Z]+\d| až /.test(defining.label.slice(0, 30)) ? undefined : 1,
      )
    : [];
  const named = above.filter((heading) => heading !== defining).map(phrasesOfTitle);
  const nearestTest = (on: Trait): Test[] =>
    named.map((tokens) => narrowingIn(tokens).filter((test) => test.on === on)).find(({ length }) => length > 0) ?? [];
  const topic =
    named
      .map((tokens) => topicAfter(tokens, [], NO_TOPIC))
      .find(({ charges, measure }) => charges.length > 0 || measure) ?? NO_TOPIC;
  // A title such as `Tarify za prístup a distribúciu` is about all the charges, and so narrows to none.
  const isBroad = topic.charges.includes("distribution") || topic.charges.includes("supply");
  return {
    customer: nearest(reading.headingsAbove(passage), "customer"),
    tests: [
      ...(tariffs.length > 0 ? [{ on: "tariff" as const, among: tariffs }] : nearestTest("voltage")),
      // A title that calls the customers vulnerable names them all.
      ...nearestTest("situation").filter((test): boolean => !isTrait(test, "situation", "vulnerable")),
    ],
    topic: isBroad ? NO_TOPIC : topic,
  };
}
