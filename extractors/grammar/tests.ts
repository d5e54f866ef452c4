import { Exact } from "../../base/exact.ts";
import type { Measure } from "../../base/kinds.ts";
import { addDays } from "../../base/period.ts";
import type { Amount, Inequality, Test } from "../../schemas/composed.ts";
import { Bag, isTrait, isWeightless } from "./bag.ts";
import type { Rewrite } from "./rewrite.ts";
import { first, last, rewrite, rewriter } from "./rewrite.ts";
import type { Fields, Kind, Quantity, Token } from "./token.ts";
import { changed, situation, tokenOf } from "./token.ts";

// Conditions: `ak …`, `ktorý …` and `s RK nad 30 kW` become tests. One that is not read whole stays as it is.

const OPPOSITE: Record<Inequality, Inequality | null> = { "<": ">=", "<=": ">", "=": null, ">=": "<", ">": "<=" };
const MEASURES_OF: Partial<Record<Quantity, Measure[]>> = {
  kWh: ["kwh", "vt", "nt", "yearlyKwh", "periodKwh"],
  kW: ["peak", "rk", "mrk", "rkExcess", "mrkExcess"],
  W: ["watts"],
  kVArh: ["kvarh", "kvarhSupplied"],
  kVA: ["transformer"],
  A: ["amperes"],
  day: ["days", "periodDays"],
};

export const opposite = (relation: Inequality): Inequality | null => OPPOSITE[relation];

export function negated(test: Test): Test | null {
  if ("among" in test) return test.not ? { on: test.on, among: test.among } : { ...test, not: true };
  if ("than" in test) return OPPOSITE[test.is] && { ...test, is: OPPOSITE[test.is] as Inequality };
  if (test.from && test.to) return null;
  return { on: "day", from: test.to && addDays(test.to, 1), to: test.from && addDays(test.from, -1) };
}

export const fitsUnit = (measure: Measure, { unit }: Token): boolean =>
  unit ? (MEASURES_OF[unit]?.includes(measure) ?? false) : ["tg", "cosPhi"].includes(measure);

/** The quantity that a unit alone implies. Kilowatts do not say which. */
export const measureByUnit = ({ unit }: Token): Measure | undefined =>
  unit && unit !== "kW" ? MEASURES_OF[unit]?.[0] : undefined;

/** The quantity that a phrase names. */
export function measureIn({ is, measure, limits, part }: Token): Measure | undefined {
  if (is === "EXCESS") return limits?.length === 1 ? `${limits[0] as "rk" | "mrk"}Excess` : undefined;
  if (is === "REACTIVE") return part === "supplied" ? "kvarhSupplied" : part === null ? undefined : "kvarh";
  return is === "POWER_FACTOR" ? "cosPhi" : is === "MEASURE" ? measure : undefined;
}

const areAlike = (one: Measure, other: Measure): boolean =>
  (one === "kwh" && other.startsWith("kvarh")) ||
  Object.values(MEASURES_OF).some((all) => all.includes(one) && all.includes(other));

/** A phrase as an amount of a quantity, if it can be one. */
export function amountOf(token: Token, measure: Measure): Amount | null {
  const { is, value = "1", of, hours } = token;
  if (is === "MEASURE")
    return token.measure && areAlike(token.measure, measure) ? { value: "1", of: token.measure } : null;
  if (is === "EXCESS" && token.limits?.length === 1) return { value: "1", of: token.limits[0] };
  if (is === "FACTOR") {
    const base =
      (of && measureIn(of)) ?? ({ rkExcess: "rk", mrkExcess: "mrk" } as Partial<Record<Measure, Measure>>)[measure];
    return base && !of?.charges && (hours ? areAlike(base, "rk") && areAlike(measure, "kwh") : areAlike(base, measure))
      ? { value, of: base, ...(hours && { hours }) }
      : null;
  }
  if (measure === "watts" && token.unit === "kW") return { value: new Exact(value).times(1000).toString() };
  return (is === "SIZE" ? measure === "amperes" : ["AMOUNT", "NUMBER"].includes(is) && fitsUnit(measure, token))
    ? { value }
    : null;
}

const exceeds = (limit: "rk" | "mrk"): Test => ({ on: `${limit}Excess`, is: ">", than: { value: "0" } });

/** `subject` is what the words before `ktorý` name. */
function comparisonIn(bag: Bag, subject: Token | undefined): Test[] | null {
  const isNegated = bag.take("NOT") !== undefined;
  const relations = bag.takeAll("COMPARE").map(({ relation }) => relation as Inequality);
  if (relations.length === 0 && bag.take("EQUAL")) relations.push("=");
  const bounds = (["AMOUNT", "SIZE", "FACTOR", "NUMBER"] as const).flatMap((is) => bag.takeAll(is));
  const per = bag.takeAll("PER").at(-1)?.per ?? subject?.per;
  const excess = bag.take("EXCESS");
  bag.skip("BY", "DAY");
  bag.takeAll("STEP");
  // `odber prevýši RK` can only mean its power.
  if (excess) bag.skipMeasures("peak", ...(bounds.length === 0 ? (["kwh"] as const) : []));
  if (excess && bounds.length === 0 && relations.length === 0) {
    bag.skip("STEP", "CONVERT");
    const tests = excess.value === "either" ? [] : (excess.limits ?? []).map(exceeds);
    return isNegated ? (tests.length === 1 ? [negated(tests[0] as Test) as Test] : null) : tests;
  }
  const isDays = bounds.some(({ unit }) => unit === "day");
  if (isDays) bag.skipMeasures("kwh");
  if (isDays) bag.skip("DISTRIBUTION", "DELIVERY");
  const named = excess ?? bag.take("REACTIVE") ?? bag.take("MEASURE") ?? bag.take("POWER_FACTOR");
  if (bounds.length === 0 && relations.length === 1) bounds.push(...bag.takeAll("MEASURE").slice(0, 1));
  const [bound] = bounds;
  const implied =
    (named && measureIn(named)) ??
    (subject && !isDays ? measureIn(subject) : undefined) ??
    (bound && (bound.is === "SIZE" ? "amperes" : measureByUnit(bound)));
  if (!implied || !bound || bounds.length !== relations.length) return null;
  bag.skipMeasures(implied);
  const byPeriod: Partial<Record<Measure, Measure>> =
    per === "year" ? { kwh: "yearlyKwh" } : per === "period" ? { kwh: "periodKwh", days: "periodDays" } : {};
  const on = byPeriod[implied] ?? implied;
  if (per === "year" && on !== "yearlyKwh") return null;
  const tests = bounds.map((each, index): Test[] | null => {
    const [than, is] = [amountOf(each, on), isNegated ? opposite(relations[index] as Inequality) : relations[index]];
    // A peak above RK is an excess over it.
    if (on === "peak" && than?.value === "1" && (than.of === "rk" || than.of === "mrk") && (is === ">" || is === "<="))
      return [{ on: `${than.of}Excess`, is, than: { value: "0" } }];
    return than && is
      ? [...(each.phases ? [{ on: "phases" as const, among: [String(each.phases)] }] : []), { on, is, than }]
      : null;
  });
  return tests.includes(null) ? null : (tests as Test[][]).flat();
}

const PROPER_TO_CONDITIONS: Kind[] = ["BILL", "SET", "ASSIGN", "DISTRIBUTION", "DELIVERY", "PER"];

function testsOfClause(tokens: Token[], subject: Token | undefined): Test[] | null {
  const bag = new Bag(tokens);
  // `v ktorom nebola odobratá žiadna elektrina`
  if (
    !bag.has("COMPARE", "TEST") &&
    bag.peek("MEASURE", ({ measure }) => measure === "kwh") &&
    (bag.take("NOT") ?? bag.take("NUMBER", ({ value }) => value === "0") ?? bag.take("WITHOUT"))
  ) {
    bag.put(changed(tokens[0] as Token, { is: "COMPARE", relation: "<=" }));
    bag.put(changed(tokens[0] as Token, { is: "AMOUNT", unit: "kWh", value: "0" }));
  }
  const compares = bag.has("COMPARE", "EXCESS", "EQUAL");
  const tests = compares ? comparisonIn(bag, subject) : [];
  const isNegated = !compares && bag.tests.length === 1 && bag.take("NOT");
  if (!compares && bag.take("MEASURE", ({ measure, value }) => measure === "rk" && value === "agreed"))
    tests?.push({ on: "situation", among: ["agreed-rk"] });
  bag.skip(...PROPER_TO_CONDITIONS);
  // How a contract's amperes came about changes nothing of them.
  if (!compares && bag.skip("CONVERT")) bag.skip("STEP", "MEASURE");
  // Of a trial operation, the input says already that it was approved.
  if (
    isTrait(subject?.test, "situation", "trial-operation") ||
    bag.tests.some((test) => isTrait(test, "situation", "trial-operation"))
  )
    bag.skip("CONSENT");
  if (bag.tests.length > 0) bag.skipMeasures("kwh", "amperes");
  if (bag.tests.some(({ on }) => on === "rkMonths")) bag.skipMeasures("rk");
  // Reactive energy and a poor power factor are billed only where they are measured.
  if (!compares && bag.tests.length === 0 && !bag.has("NOT")) bag.skip("REACTIVE", "POWER_FACTOR");
  const own = isNegated ? negated(bag.tests[0] as Test) : undefined;
  return tests && own !== null && bag.leftOver.length === 0 ? [...(own ? [own] : bag.tests), ...tests] : null;
}

/** A condition's clauses, which `a` joins. One with `alebo` between two comparisons is not read. */
function testsOfCondition(tokens: Token[], subject: Token | undefined): Test[] | null {
  const whole =
    tokens.filter(({ is }) => is === "MEASURE" || is === "EXCESS").length < 2 || !first(tokens, "AND")
      ? testsOfClause(tokens, subject)
      : null;
  if (first(tokens, "OR") && tokens.filter(({ is }) => is === "COMPARE" || is === "TEST").length > 1) return null;
  if (whole) return whole;
  const parts = splitAt(tokens, ({ is }) => is === "AND").map((part) => testsOfClause(part, subject));
  return parts.includes(null) ? testsOfClause(tokens, subject) : (parts as Test[][]).flat();
}

export function splitAt(tokens: Token[], isCut: (token: Token) => boolean): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens) isCut(token) ? parts.push([]) : parts.at(-1)?.push(token);
  return parts;
}

const ENDS_CLAUSE: Kind[] = ["COMMA", "SEMICOLON", "COLON", "CLOSE", "WHILE"];
const asTokens = (tests: Test[], { word, start }: Token, end: number): Token[] =>
  tests.map((test) => tokenOf({ is: "TEST", test }, word, start, end));

/** `elektrina, ktorá presahuje 10 MWh` is a part of the energy, where `miesto, ktorého odber presahuje…` is a condition. */
function namesBlock(before: Token[], clause: Token[]): boolean {
  const noun = before.findLast(({ is }) =>
    ["MEASURE", "REACTIVE", "ELECTRICITY", "POINT", "EXCESS", "PART", "CHARGE", "TEST"].includes(is),
  );
  const isPart = before.slice(-8).some(({ is }) => is === "PART");
  const isEnergy =
    isPart ||
    ["REACTIVE", "ELECTRICITY", "PART"].includes(noun?.is ?? "") ||
    ["kwh", "vt", "nt"].includes(noun?.measure ?? "");
  return (
    isEnergy &&
    before.at(-1)?.is === "COMMA" &&
    !first(clause, "MEASURE") &&
    !first(clause, "NOT") &&
    clause.some(({ unit }) => unit === "kWh" || unit === "kVArh") &&
    first(clause, "COMPARE") !== undefined
  );
}

function withClauses(tokens: Token[]): Token[] {
  const result: Token[] = [];
  for (let at = 0; at < tokens.length; at += 1) {
    const opening = tokens[at] as Token;
    const length = ["IF", "WHICH", "ANY_CASE"].includes(opening.is)
      ? tokens.slice(at + 1).findIndex(({ is }) => ENDS_CLAUSE.includes(is))
      : null;
    const clause = length === null ? [] : tokens.slice(at + 1, length < 0 ? undefined : at + 1 + length);
    const subject =
      opening.is === "WHICH" ? result.findLast((token) => !isWeightless(token) && token.is !== "BY") : undefined;
    if (opening.is === "WHICH" && (namesBlock(result, clause) || (opening.word === "co" && first(clause, "COMPARE")))) {
      if (last(result).is === "COMMA") result.pop();
      continue;
    }
    // `aj keď je odber nižší` only stresses that the rule always holds.
    const isConcession =
      opening.is === "ANY_CASE" &&
      !clause.some(({ is }) => ["AMOUNT", "FACTOR", "MONEY", "NUMBER", "TEST", "CHARGE"].includes(is));
    const tests =
      length === null
        ? null
        : isConcession
          ? []
          : opening.is === "ANY_CASE" && !first(tokens, "INSTEAD")
            ? null
            : testsOfCondition(clause, subject);
    if (!tests) result.push(opening);
    else if (tests.length === 0 && !isConcession && clause.some(({ is }) => is === "REACTIVE" || is === "POWER_FACTOR"))
      continue;
    else {
      while (
        opening.is === "WHICH" &&
        result.length > 0 &&
        ["COMMA", "BY", "IN", "ON", "FOR", "AT"].includes(last(result).is)
      )
        result.pop();
      const per = first(clause, "PER")?.per ?? subject?.per;
      result.push(...asTokens(tests, opening, (clause.at(-1) ?? opening).end).map((token) => changed(token, { per })));
      at += clause.length;
    }
  }
  return result;
}

const attribute = (found: Token[]): Fields[] | null => {
  const tests = testsOfClause(found, undefined);
  return (
    tests &&
    asTokens(tests, found[0] as Token, last(found).end).map((token) =>
      changed(token, { per: first(found, "PER")?.per }),
    )
  );
};

export const ATTRIBUTES: Rewrite[] = [
  rewrite(
    "WITH|AT|IN AGREED? TEST? PER? MEASURE|EXCESS|REACTIVE|POWER_FACTOR TRANSFORMER? PER|BY|IN|POINT|AGREED* NOT? COMPARE AMOUNT|SIZE|FACTOR|NUMBER|MEASURE PER?",
    "s RK nižšou ako 30 kW",
    attribute,
  ),
  rewrite("FOR_WHOM TEST? MEASURE COMPARE SIZE|AMOUNT", "pre istič do 3x25 A", (found) =>
    first(found, "MEASURE")?.measure === "amperes" ? attribute(found) : null,
  ),
  rewrite("WITH|AT|PER NUMBER|WITHOUT MEASURE", "pri nulovom odbere", attribute),
  rewrite("MEASURE COMPARE SIZE", "istič nad 3x100 A", attribute),
  rewrite("TRANSFORMER WITH? POWER? COMPARE AMOUNT", "transformátor do 400 kVA", (found) =>
    last(found).unit === "kVA" ? [found[0] as Token, ...(attribute(found.slice(-2)) ?? [])] : null,
  ),
  rewrite("TEST AND? COMPARE AMOUNT|SIZE", "s RK nad 30 kW do 100 kW", (found) => {
    const [{ test }, relation] = [found[0] as Token, first(found, "COMPARE")?.relation];
    const than =
      test && "than" in test && test.is.startsWith(">") && relation?.startsWith("<")
        ? amountOf(last(found), test.on)
        : null;
    return than && relation && test && "than" in test
      ? [found[0] as Token, { is: "TEST", test: { on: test.on, is: relation, than } }]
      : null;
  }),
  rewrite(
    "CHARGE urcena|stanovena|uctovana|fakturovana FROM? MEASURE",
    "platba za príkon určená podľa dohodnutej RK",
    (found) => (last(found).measure === "rk" ? [found[0] as Token, situation("agreed-rk")] : null),
  ),
  rewrite("AT|WITH MEASURE AGREED IN STEP", "s RK dohodnutou v kW", (found) =>
    found[1]?.measure === "rk" && last(found).unit === "kW" ? situation("agreed-rk") : null,
  ),
  rewrite("AT|WITH MEASURE", "pri dohodnutej RK", (found) =>
    last(found).measure === "rk" && last(found).value === "agreed" ? situation("agreed-rk") : null,
  ),
];
const withAttributes = rewriter(ATTRIBUTES);

export const withTests = (tokens: Token[], onUse?: (used: Rewrite) => void): Token[] =>
  withAttributes(withClauses(tokens), onUse);
