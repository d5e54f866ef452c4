import type { Passage } from "../../base/document.ts";
import { pattern } from "../../base/pattern.ts";
import type { Test } from "../../schemas/composed.ts";
import type { Customer } from "../../schemas/tariff.ts";
import { isTrait } from "../grammar/bag.ts";
import { phrasesOf } from "../grammar/parse.ts";
import type { Heading } from "../outline.ts";
import { headingsOf, opensWithTariff } from "../outline.ts";
import type { Reading } from "../reading.ts";
import { topicAfter } from "../rules/clauses.ts";
import type { Topic } from "../rules/frame.ts";
import { NO_TOPIC } from "../rules/frame.ts";
import { mayName, meaningOf, nearest } from "../slovak/meaning.ts";
import { codesIn } from "../slovak/tariff-codes.ts";
import { narrowingIn } from "./reach.ts";

/** What the headings above a sentence say of it. */
export interface Surroundings {
  customer: Customer | null;
  /** The tariffs, voltage and situations that the titles name. */
  tests: Test[];
  topic: Topic;
}

interface Title {
  tests: Test[];
  topic: Topic;
}

const NAMES_SEVERAL = pattern(/^\S+(?: \S+)?,| a [A-Z]+\d| až /, {
  finds: ["Sadzby C1, C2", "C1 až C3"],
  skips: ["Sadzba C1 pre malý odber"],
});

const titles = new WeakMap<Heading, Title>();
const testsByHeading = new WeakMap<Heading, { defining: Heading | undefined; tests: Test[] }>();

const definers = new WeakMap<Heading, boolean>();

function definesTariff(heading: Heading): boolean {
  const defines = definers.get(heading) ?? opensWithTariff(heading.label);
  definers.set(heading, defines);
  return defines;
}

function titleOf(heading: Heading): Title {
  const known = titles.get(heading);
  if (known) return known;
  const { paragraph, label } = heading;
  const start = Math.max(0, paragraph.text.indexOf(label));
  const isTitle =
    heading.kind === "title" ||
    (heading.kind === "clause" && (definesTariff(heading) || !/[.:,;]$/.test(paragraph.text)));
  const tokens = isTitle ? phrasesOf(paragraph, { start, end: start + label.length }) : [];
  // `Ustanovenia platné od 1. 7. 2025` dates all that stands under it.
  const days =
    tokens.length === 1 && tokens[0]?.test?.on === "day" && heading.kind === "clause" ? [tokens[0].test] : [];
  const title = {
    tests: [...narrowingIn(tokens), ...days],
    topic: isTitle ? topicAfter(tokens, [], NO_TOPIC) : NO_TOPIC,
  };
  titles.set(heading, title);
  return title;
}

function tariffsDefinedBy({ label }: Heading): string[] {
  return codesIn(label).slice(0, NAMES_SEVERAL.test(label.slice(0, 30)) ? undefined : 1);
}

function testsUnder(headings: Heading[], defining: Heading | undefined): Test[] {
  const nearestTest = (on: Test["on"]): Test[] =>
    headings
      .map((heading) => titleOf(heading).tests.filter((test) => test.on === on))
      .find(({ length }) => length > 0) ?? [];
  const tariffs = defining ? tariffsDefinedBy(defining) : [];
  return [
    ...(tariffs.length > 0 ? [{ on: "tariff" as const, among: tariffs }] : nearestTest("voltage")),
    ...nearestTest("day"),
    // A title that calls the customers vulnerable names them all.
    ...nearestTest("situation").filter((test): boolean => !isTrait(test, "situation", "vulnerable")),
  ];
}

function topicUnder(headings: Heading[]): Topic {
  const topic =
    headings.map((heading) => titleOf(heading).topic).find(({ charges, measure }) => charges.length > 0 || measure) ??
    NO_TOPIC;
  // A title such as `Tarify za prístup a distribúciu` is about all the charges, and so narrows to none.
  return topic.charges.includes("distribution") || topic.charges.includes("supply") ? NO_TOPIC : topic;
}

/** Most sentences never ask where they stand, so each part is worked out when it is first wanted. */
export class Headed implements Surroundings {
  private readonly reading: Reading;
  private readonly passage: Passage;
  private headings?: { named: Heading[]; defining: Heading | undefined };
  private knownTests?: Test[];
  private knownTopic?: Topic;

  constructor(reading: Reading, passage: Passage) {
    this.reading = reading;
    this.passage = passage;
  }

  private get above(): NonNullable<Headed["headings"]> {
    if (this.headings) return this.headings;
    const all = [...headingsOf(this.reading.placeOf(this.passage).heading)];
    const defining = all.find(definesTariff);
    this.headings = {
      defining,
      named: all.filter((heading) => heading !== defining && heading.paragraph !== this.passage),
    };
    return this.headings;
  }

  get customer(): Customer | null {
    const naming = [...headingsOf(this.reading.placeOf(this.passage).heading)].filter(
      ({ paragraph, label }) => paragraph.id !== this.passage.id && mayName(label, "customer"),
    );
    return nearest(
      naming.map(({ label }) => meaningOf(label)),
      "customer",
    );
  }

  get tests(): Test[] {
    this.knownTests ??= this.sharedTests();
    return this.knownTests;
  }

  /** Paragraphs under the same headings have the same tests. */
  private sharedTests(): Test[] {
    const { named, defining } = this.above;
    const nearestNamed = named[0];
    const known = nearestNamed && testsByHeading.get(nearestNamed);
    if (known && known.defining === defining) return known.tests;
    const tests = testsUnder(named, defining);
    if (nearestNamed) testsByHeading.set(nearestNamed, { defining, tests });
    return tests;
  }

  get topic(): Topic {
    this.knownTopic ??= topicUnder(this.above.named);
    return this.knownTopic;
  }
}
