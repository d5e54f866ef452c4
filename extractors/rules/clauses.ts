import type { ChargeName } from "../../base/kinds.ts";
import { splitAt } from "../grammar/tests.ts";
import type { Kind, Token } from "../grammar/token.ts";
import { changed } from "../grammar/token.ts";
import type { Found, Topic } from "./frame.ts";
import { chargesOf } from "./target.ts";

// Cuts a sentence into statements, and gives each the words that it leaves to the others.

const PREDICATES: Kind[] = ["BILL", "SET", "WAIVE", "REDUCE", "INCREASE", "ADD", "ROUND", "MULTIPLY", "GRANT"];
const AMOUNTS: Kind[] = ["FACTOR", "MONEY", "AMOUNT"];
const SUBJECTS: Kind[] = ["CHARGE", "EXCESS", "MEASURE", "REACTIVE", "POWER_FACTOR", "TRANSFORMATION"];

const has = (tokens: Token[], kinds: Kind[]): boolean => tokens.some(({ is }) => kinds.includes(is));

const SHORTEST_ITEM = 4;

/** Items that are built alike and end a sentence each finish its start, as they would in a list. */
function parallelItems(tokens: Token[]): Token[][] | null {
  const parts = splitAt(tokens, ({ is }) => is === "COMMA");
  const kindsOf = (part: Token[]): string => part.map(({ is }) => is).join();
  const last = parts.at(-1) ?? [];
  if (parts.length < 2 || last.length < SHORTEST_ITEM || has(last, PREDICATES)) return null;
  const items = parts.slice(parts.findLastIndex((part) => kindsOf(part) !== kindsOf(last)) + 1);
  const head = tokens.slice(0, Math.max(0, tokens.indexOf(items[0]?.[0] as Token) - 1));
  const opening = head.slice(0, -last.length);
  if (opening.length > 0 && kindsOf(head.slice(-last.length)) === kindsOf(last))
    return [head, ...items.map((item) => [...opening, ...item])];
  return null;
}

/** `prekročí MRK, resp. RK, uhradí 15-násobok, resp. 5-násobok` is two statements. */
export function pairings(tokens: Token[]): Token[][] {
  if (!has(tokens, ["RESP"])) return (has(tokens, ["COMMA"]) && parallelItems(tokens)) || [tokens];
  const plain = tokens.filter(({ is }, at) => !(is === "COMMA" && tokens[at + 1]?.is === "RESP"));
  const pivots = plain.flatMap(({ is }, at) => (is === "RESP" && plain[at - 1]?.is === plain[at + 1]?.is ? at : []));
  if (pivots.length < 2) return [tokens];
  return [1, -1].map((side) => plain.filter((_, at) => !pivots.some((pivot) => at === pivot || at === pivot + side)));
}

/** A parenthesis with a condition and a charge of its own is a statement apart, whose condition ends with it. */
function withAsideLast(tokens: Token[]): Token[] {
  const [open, close] = [tokens.findIndex(({ is }) => is === "OPEN"), tokens.findIndex(({ is }) => is === "CLOSE")];
  const aside = open < 0 ? [] : tokens.slice(open + 1, Math.max(open, close));
  if (!has(aside, ["TEST"]) || !has(aside, ["CHARGE"])) return tokens;
  return [...tokens.toSpliced(open, aside.length + 2), changed(tokens[open] as Token, { is: "WHILE" }), ...aside];
}

export const segmentsOf = (tokens: Token[]): Token[][] =>
  splitAt(withAsideLast(tokens), ({ is }) => is === "SEMICOLON" || is === "WHILE").filter(({ length }) => length > 0);

const CORES: Kind[] = [...PREDICATES, ...AMOUNTS, "COMPARE", "IS", "UNCHANGED"];
const CUTS: Kind[] = ["COMMA", "AND", "OPEN", "CLOSE"];

/** The places where a new statement may start, the likeliest first: before words that have a verb or an amount of their own. */
export function cutsIn(tokens: Token[]): number[] {
  const isCore = ({ is }: Token): boolean => CORES.includes(is);
  const [from, to] = [tokens.findIndex(isCore), tokens.findLastIndex(isCore)];
  return [...tokens.keys()].filter((at) => at > from && at < to && CUTS.includes((tokens[at] as Token).is));
}

/** A statement with no verb of its own takes the last one's, and its subject too if it has none. */
export function completed(tokens: Token[], previous: Token[]): Token[] {
  const ownsVerb = has(tokens, PREDICATES);
  const roles: Kind[] = [
    ...(ownsVerb ? [] : [...PREDICATES, "PER" as const]),
    ...(ownsVerb || has(tokens, ["COMPARE"]) ? [] : ["COMPARE" as const]),
    ...(ownsVerb || has(tokens, ["NOT"]) || (has(tokens, ["COMPARE"]) && !has(previous, ["COMPARE"]))
      ? []
      : ["NOT" as const, "MAY" as const]),
    ...(has(tokens, SUBJECTS) ? [] : SUBJECTS),
  ];
  const isOfEarlier = (token: Token): Token =>
    token.is === "FACTOR" && !token.of ? changed(token, { of: previous.find(({ is }) => is === "FACTOR")?.of }) : token;
  return [...previous.filter(({ is }) => roles.includes(is)), ...tokens.map(isOfEarlier)];
}

/** The bound of a condition on an excess, as the phrase that it was. */
function boundIn(tokens: Token[]): Token | undefined {
  const token = tokens.find(
    ({ test }) => test && "than" in test && test.on.endsWith("Excess") && test.than.value !== "0",
  );
  const than = token?.test && "than" in token.test ? token.test.than : undefined;
  return (
    token &&
    than &&
    changed(token, { is: than.of ? "FACTOR" : "AMOUNT", value: than.value, unit: than.of ? undefined : "kW" })
  );
}

/** What a statement leaves as the topic of those after it. */
export function topicAfter(tokens: Token[], rules: Found[], topic: Topic): Topic {
  const phrases: Token[] = [];
  const [charged, tested]: [Set<ChargeName>, ChargeName[]] = [new Set(), []];
  for (const token of tokens) {
    phrases.push(token);
    if (token.of?.is === "CHARGE") phrases.push(token.of);
    if (token.test?.on === "rkExcess" || token.test?.on === "mrkExcess")
      tested.push(token.test.on === "rkExcess" ? "rk-exceedance" : "mrk-exceedance");
  }
  for (const phrase of phrases) for (const charge of chargesOf(phrase)) charged.add(charge);
  const last = rules.findLast((rule) => rule.kind === "composed");

  const multiplied = rules.flatMap((rule) =>
    rule.kind === "exceedance-multiple" ? (`${rule.limit}-exceedance` as const) : [],
  );
  const charges =
    [multiplied, last?.charges ?? [], [...new Set([...charged, ...tested])], topic.charges].find(
      ({ length }) => length > 0,
    ) ?? [];
  const isInAmperes = has(tokens, ["CONVERT"]) && tokens.findLast(({ is }) => is === "STEP")?.unit === "A";
  const named = isInAmperes
    ? "amperes"
    : has(tokens, ["TRANSFORMER", "TRANSFORMING", "TRANSFORMATION"])
      ? "transformer"
      : phrases.find(({ measure }) => measure && measure !== "kwh")?.measure;
  const block =
    tokens.find(
      ({ is, unit, of }) =>
        (is === "AMOUNT" && ["kWh", "kVArh", "kW"].includes(unit ?? "")) ||
        (is === "FACTOR" && has(tokens, ["COMPARE"]) && !of?.charges),
    ) ?? boundIn(tokens);
  return {
    charges,
    part: last?.part ?? phrases.find(({ part }) => part)?.part ?? (charges === topic.charges ? topic.part : null),
    measure: last?.quantity ?? named ?? (charges === topic.charges ? topic.measure : undefined),
    block: block ?? topic.block,
    per: block ? tokens.find(({ is }) => is === "PER")?.per : topic.per,
  };
}
