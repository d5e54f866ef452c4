import type { ChargeName, Measure, Trait } from "../../base/kinds.ts";
import { RARE_SITUATIONS } from "../../base/kinds.ts";
import type { Reach, Test, TraitTest } from "../../schemas/composed.ts";
import { isTrait, isWeightless } from "../grammar/bag.ts";
import { first } from "../grammar/rewrite.ts";
import { splitAt, withTests } from "../grammar/tests.ts";
import type { Kind, Token } from "../grammar/token.ts";
import type { Topic } from "../rules/frame.ts";
import { ENERGY_CHARGES, EXCEEDANCES, inSituation, MONTHLY_CHARGES } from "../rules/frame.ts";
import { chargesOf } from "../rules/target.ts";

// Which bills an unread sentence may touch, from its words and from where it stands.

const CHARGES_BY_MEASURE: Partial<Record<Measure, ChargeName[]>> = {
  rk: ["capacity", ...EXCEEDANCES],
  mrk: ["capacity", ...EXCEEDANCES],
  amperes: ["capacity", "mrk-exceedance"],
  watts: ["fixed"],
  peak: ["capacity", "power-factor", ...EXCEEDANCES],
  tg: ["power-factor"],
  kwh: ENERGY_CHARGES,
  vt: ENERGY_CHARGES,
  nt: ENERGY_CHARGES,
};
const NARROWING: Trait[] = ["tariff", "voltage", "customer", "month", "situation", "phases", "rkMonths", "variant"];
const WIDENING: Kind[] = ["OTHERWISE", "EXCEPT", "ANY_CASE"];

function chargesIn(tokens: Token[], topic: Topic): ChargeName[] {
  const phrases = tokens.flatMap((token) => [token, ...(token.of ? [token.of] : [])]);
  const named = phrases
    .flatMap(chargesOf)
    .flatMap((each): ChargeName[] => (each === "reactive" ? ["reactive", "power-factor"] : [each]));
  const measured = phrases.flatMap(({ is, measure }) =>
    is === "MEASURE" && measure && (measure !== "kwh" || named.length === 0) ? (CHARGES_BY_MEASURE[measure] ?? []) : [],
  );
  const namesAny = phrases.some(({ is, charges }) => is === "CHARGE" && charges?.length === 0);
  if (named.length === 0 && (namesAny || measured.length === 0))
    return first(tokens, "ALL") ? [] : topic.charges.length > 0 ? [...new Set([...topic.charges, ...measured])] : [];
  return [
    ...new Set([
      ...named,
      ...(named.every((each) => !MONTHLY_CHARGES.includes(each)) && named.length > 0 ? [] : measured),
    ]),
  ];
}

const VERBS: Kind[] = ["BILL", "SET", "IS", "WAIVE", "REDUCE", "INCREASE", "ADD", "ROUND", "GRANT"];

/** A sentence's first statement: up to the first comma after its verb that opens no condition. */
function openingOf(tokens: Token[]): Token[] {
  const verb = tokens.findIndex(({ is }, at) => VERBS.includes(is) && !isInCondition(tokens, at));
  const end = tokens.findIndex(
    ({ is }, at) =>
      is === "SEMICOLON" ||
      is === "BUT" ||
      (verb >= 0 &&
        at > verb &&
        ["COMMA", "OPEN", "WHILE"].includes(is) &&
        !["IF", "WHICH"].includes(tokens[at + 1]?.is ?? "")),
  );
  return end < 0 ? tokens : tokens.slice(0, end);
}

const isInCondition = (tokens: Token[], at: number): boolean =>
  ["IF", "WHICH"].includes(tokens.slice(0, at).findLast(({ is }) => ["IF", "WHICH", "COMMA"].includes(is))?.is ?? "");

const clauseAround = (tokens: Token[], at: number): Token[] =>
  splitAt(tokens, ({ is }) => is === "COMMA").find((clause) => clause.includes(tokens[at] as Token)) ?? [];

const isRare = (test: Test | undefined): boolean =>
  isTrait(test, "situation") && test.among.every((each) => (RARE_SITUATIONS as readonly string[]).includes(each));

/** The tests by which a sentence's own words narrow it. What only its later part names does not. */
export function narrowingIn(tokens: Token[]): TraitTest[] {
  if (!first(tokens, "TEST")) return [];
  const opening = openingOf(tokens);
  const isPlain = ({ test }: Token, at: number): boolean =>
    !(test && "among" in test && test.not) &&
    !(isInCondition(tokens, at) && clauseAround(tokens, at).some(({ is }) => is === "NOT") && !isRare(test)) &&
    // After the verb, a type of RK or a level names a price and not the bills.
    !(
      (test?.on === "rkMonths" || test?.on === "variant") &&
      !isInCondition(tokens, at) &&
      tokens.slice(0, at).some(({ is }) => VERBS.includes(is) || is === "CHARGE")
    ) &&
    !(tokens[at - 1]?.is === "UNKNOWN" && !isRare(test)) &&
    !tokens
      .slice(Math.max(0, at - 2), at)
      .some(({ is }) => is === "ALSO" || is === "NOT" || is === "REGARDLESS" || WIDENING.includes(is));
  // What holds only in a situation that no input shows touches no bill, whatever else its condition names.
  const [condition = []] = tokens[0]?.is === "IF" ? splitAt(tokens, ({ is }) => is === "COMMA") : [];
  const rare = (first(condition, "OR") || condition.length === 0 ? opening.slice(0, 2) : condition).find(({ test }) =>
    isRare(test),
  );
  if (rare && !first(tokens, "SEMICOLON")) return [rare.test as TraitTest];
  return NARROWING.flatMap((on) => {
    const named = tokens
      .filter(({ is, test }) => is === "TEST" && test?.on === on)
      .map((token) => ({ token, isPlain: isPlain(token, tokens.indexOf(token)) }));
    if (named.length === 0) return [];
    const isCertain =
      named.some(({ token }) => opening.includes(token)) &&
      named.every((each) => each.isPlain || on === "situation") &&
      (on === "situation" || !first(tokens, "OTHERWISE"));
    const among = [
      ...new Set(named.filter((each) => each.isPlain).flatMap(({ token }) => (token.test as TraitTest).among)),
    ];
    return isCertain && among.length > 0 ? { on, among } : [];
  });
}

/** `len` narrows a discount, but beside a charge it frees all the others of it. */
const freesOthers = (tokens: Token[]): boolean => {
  const only = tokens.findIndex(({ is }) => is === "ONLY");
  return (
    only >= 0 &&
    !tokens.some(({ is }) => ["REDUCE", "INCREASE", "WAIVE", "ADD"].includes(is)) &&
    tokens.slice(only + 1, only + 4).some(({ is }) => is === "TEST" || is === "IF")
  );
};

/** The conditions on quantities and days, where the sentence is one statement and says nothing of other cases. */
function conditionsIn(tokens: Token[]): Test[] {
  const tested = withTests(tokens);
  const isOneCase = !tested.some(({ is }) =>
    [...WIDENING, "SEMICOLON", "BUT", "WHILE", "OR", "RESP", "IF", "WHICH", "ONLY"].includes(is),
  );
  const tests = tested.flatMap(({ is, test }) => (is === "TEST" && test && !("among" in test) ? [test] : []));
  const verbs = tested.filter(({ is }) => ["BILL", "SET", "GRANT", "IS"].includes(is)).length;
  const isOnce = ({ on }: Test): boolean => tests.filter((test) => test.on === on).length === 1;
  // `od 1. júla` may date the start of a rule's effect or only something that it names.
  const opensWithDays = tested.slice(0, 4).some(({ test }) => test?.on === "day");
  return isOneCase && verbs < 2 ? tests.filter((test) => isOnce(test) && (test.on !== "day" || opensWithDays)) : [];
}

/** `…; domácností sa netýka` only repeats whom a rule is not for. */
function withoutDisclaimer(tokens: Token[]): Token[] {
  const cut = tokens.findLastIndex(({ is }) => is === "SEMICOLON");
  const rest = tokens.slice(cut + 1).filter((token) => !isWeightless(token) && token.is !== "TEST");
  const isDisclaimer =
    cut > 0 &&
    rest
      .map(({ is }) => is)
      .sort()
      .join() === "BILL,NOT" &&
    /^(?:tyk|vztah)/.test(first(rest, "BILL")?.word ?? "");
  return isDisclaimer ? tokens.slice(0, cut) : tokens;
}

/** `around` are the tests of the headings above, and of the sentence that this one leans on. */
export function reachOf(all: Token[], topic: Topic, around: Test[]): Reach {
  const tokens = withoutDisclaimer(all);
  const own = freesOthers(tokens)
    ? narrowingIn(
        tokens.slice(
          0,
          tokens.findIndex(({ is }) => is === "ONLY"),
        ),
      )
    : [...narrowingIn(tokens), ...conditionsIn(tokens)];
  const isTransformers = tokens.some(({ is }) => is === "TRANSFORMER" || is === "TRANSFORMING");
  const kept = around.filter(
    (test) =>
      test.on === "situation" || !own.some(({ on }) => on === test.on || (on === "tariff" && test.on === "voltage")),
  );
  return {
    charges: isTransformers ? [] : chargesIn(tokens, topic),
    when: [...own, ...kept, ...(isTransformers ? [inSituation("transformer")] : [])],
  };
}
