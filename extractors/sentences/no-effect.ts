import type { Evidence } from "../../base/kinds.ts";
import { isTrait } from "../grammar/bag.ts";
import { splitAt } from "../grammar/tests.ts";
import type { Kind, Quantity, Token } from "../grammar/token.ts";
import { chargesOf } from "../rules/target.ts";
import { isBilledBy } from "../rules/usual.ts";

// Whether a sentence is shown to have no effect on a bill. It needs evidence, and no sign of an effect.

const CHANGES: Kind[] = [
  "ROUND",
  "MULTIPLY",
  "DIVIDE",
  "PRODUCT",
  "WAIVE",
  "REDUCE",
  "INCREASE",
  "ADD",
  "INSTEAD",
  "NEGATIVE",
  "EQUALS",
  "AVERAGE",
  "SOURCE",
  "STARTED",
  "TWELVE_MONTHS",
  "DAYS_OF_YEAR",
  "DAYS_OF_MONTH",
  "PERIOD_IS_MONTH",
  "WHOLE_MONTH",
  "PART_OF_PERIOD",
  "EACH_PHASE",
];
const MONEY_MATTERS: Kind[] = ["CHARGE", "EXCESS", "REACTIVE", "POWER_FACTOR", "LOSS", "TRANSFORMING", "MONEY"];
const TIME_UNITS: (Quantity | undefined)[] = ["hour", "day", "month", "year", "kV"];

/** The evidence that each concept gives, the strongest first. */
const EVIDENCE_OF: [Evidence, Kind[]][] = [
  ["definition", ["DEFINES", "BREAK_EVEN"]],
  ["included", ["INCLUDES", "CONSISTS"]],
  ["procedure", ["REQUEST", "NOTICE", "DEADLINE", "CONSENT", "COMPLAINT", "CHECK", "INVOICE"]],
  ["eligibility", ["ASSIGN"]],
  ["contract", ["CHANGE", "ALTERATION"]],
];
/** Too common to speak for a sentence that names a charge. */
const WEAK_EVIDENCE_OF: [Evidence, Kind[]][] = [
  ["metering", ["METER", "BAND", "COMPENSATION", "HOUR", "EQUIPMENT", "VOLTAGE", "CONVERT"]],
  ["contract", ["CONTRACT", "AGREED", "CONNECTION", "VALIDITY"]],
  ["procedure", ["DUTY", "MUST", "MAY"]],
  ["eligibility", ["TARIFF"]],
  ["reference", ["CLAUSE", "RULEBOOK", "TABLE", "DECISION", "FORMULA", "LAW"]],
  ["definition", ["IS", "SET"]],
  ["formal", ["NAME"]],
];

function has(tokens: Token[], ...kinds: Kind[]): boolean {
  for (const { is } of tokens) for (const kind of kinds) if (kind === is) return true;
  return false;
}
const namesCharge = (tokens: Token[]): boolean =>
  tokens.some((token) => token.is === "CHARGE" && chargesOf(token).length > 0);
const evidenceIn = (tokens: Token[], table: [Evidence, Kind[]][]): Evidence | null =>
  table.find(([, kinds]) => has(tokens, ...kinds))?.[0] ?? null;
const clausesOf = (tokens: Token[]): Token[][] =>
  splitAt(tokens, ({ is }) => is === "COMMA" || is === "SEMICOLON" || is === "WHILE");

const SUBJECTS = new Set<Kind>([...MONEY_MATTERS, "MEASURE", "ADVANCE", "SERVICE", "REDUCE"]);

/** Whether the sentence's own subject is money that no bill holds: an advance, interest, a service. */
function isAboutOtherMoney(tokens: Token[]): boolean {
  const at = tokens.findIndex(({ is }) => SUBJECTS.has(is));
  const isOther =
    ["ADVANCE", "SERVICE"].includes(tokens[at]?.is ?? "") ||
    (!namesCharge(tokens) && !has(tokens, "EXCESS", "MEASURE", "REDUCE") && has(tokens, "ADVANCE", "SERVICE"));
  // `…a kto ich platí inkasom, má distribúciu o polovicu lacnejšiu` goes on to a charge.
  const scalesCharge = (clause: Token[]): boolean =>
    has(clause, "FACTOR") && has(clause, "DISTRIBUTION", "LOSS") && !has(clause, "ADVANCE", "SERVICE");
  return (
    isOther &&
    !clausesOf(tokens).some(scalesCharge) &&
    !(
      namesCharge(tokens) &&
      (has(tokens, "REDUCE", "INCREASE", "WAIVE") || has(tokens.slice(0, at), "IF", "WHICH", "AT", "WITH"))
    )
  );
}

/** Whether a clause ties a charge to something that it is not usually billed by. */
function rebases(clause: Token[]): boolean {
  const isBilled = namesCharge(clause) && has(clause, "BILL", "SET", "IS") && !has(clause, "INCLUDES", "CONSISTS");
  return (
    isBilled && clause.some((token) => token.is === "MEASURE" && !isBilledBy(clause.flatMap(chargesOf), token.measure))
  );
}

/** `…; to neplatí, ak…` has an effect only if what it is an exception to has one, and that is judged by itself. */
const withoutOwnExceptions = (tokens: Token[]): Token[] =>
  has(tokens, ...MONEY_MATTERS)
    ? tokens
    : tokens.filter(
        ({ word }, at) => !(word === "plati" && at > 3 && tokens.slice(at - 2, at).some((each) => each.word === "to")),
      );

/** Raising or lowering RK or MRK changes the contract, from which a bill's inputs come. */
const isAboutReserving = (tokens: Token[]): boolean =>
  tokens.some(({ measure }) => measure === "rk" || measure === "mrk") &&
  tokens.every(({ measure }) => !measure || measure === "rk" || measure === "mrk") &&
  !has(tokens, ...MONEY_MATTERS, "BILL", "FACTOR", "ROUND", "INSTEAD", "MULTIPLY") &&
  !tokens.some(({ unit, is }) => is === "AMOUNT" && !TIME_UNITS.includes(unit));

/** `štyrikrát za rok` multiplies nothing. */
const isHowOften = ({ word }: Token, next: Token | undefined): boolean => word.endsWith("krat") && next?.per === "year";

/** Whether a sentence moves a kind of point to a tariff, or leaves it only some. */
const decidesTariff = (tokens: Token[]): boolean =>
  tokens.some(({ test }) =>
    ["producer", "storage", "charging", "shared"].some((use) => isTrait(test, "situation", use)),
  ) &&
  tokens.some(
    ({ is, word }, at) =>
      word.startsWith("prerad") ||
      ((is === "ONLY" || is === "BILL") && tokens[at + 1]?.is === "TARIFF" && tokens[at + 2]?.test?.on === "tariff"),
  );

/** Whether anything in the phrases may change an amount. */
export function showsEffect(all: Token[]): boolean {
  const tokens = withoutOwnExceptions(all);
  if (isAboutReserving(tokens)) return false;
  if (decidesTariff(tokens)) return true;
  const isAboutMoney = has(tokens, ...MONEY_MATTERS, "BILL", "INVOICE");
  const hasShare = tokens.some(
    (token, at) => token.is === "FACTOR" && token.value !== "1" && !isHowOften(token, tokens[at + 1]),
  );
  if (
    has(tokens, "ROUND") ||
    tokens.some(({ form, of, value }) => (form === "percent" && value !== "1") || of) ||
    ((hasShare || has(tokens, ...CHANGES)) && (isAboutMoney || has(tokens, "MEASURE", "TARIFF", "REDUCE", "WAIVE")))
  )
    return true;
  const hasBound =
    has(tokens, "COMPARE", "FIRST") &&
    tokens.some(({ is, unit }) => is === "MONEY" || is === "SIZE" || (is === "AMOUNT" && !TIME_UNITS.includes(unit)));
  if (hasBound && has(tokens, "CHARGE", "BILL") && !has(tokens, "ASSIGN")) return true;
  return clausesOf(tokens).some((clause) => {
    const isOfInvoice = has(clause, "COMPLAINT", "ADVANCE", "INVOICE") && !has(clause, ...MONEY_MATTERS, "MEASURE");
    const setsAside =
      has(clause, "NOT") && has(clause, "SET") && (clause[0]?.is === "CLAUSE" || clause[0]?.is === "TABLE");
    const isNarrowed = !isOfInvoice && clause[0]?.is !== "IF" && has(clause, "NOT", "ONLY", "EXCEPT");
    const isOfCharge =
      has(clause, ...MONEY_MATTERS) && !has(clause, "INCLUDES", "REGARDLESS", "ALTERATION", "CHANGE", "ASSIGN");
    const deems =
      !clause.some(({ unit }) => unit === "year") &&
      clause.some(({ word }) => word.startsWith("povaz")) &&
      clause.some(({ is, measure }) => is === "EXCESS" || measure === "peak");
    return (
      (isNarrowed && (has(clause, "BILL") || (isOfCharge && (namesCharge(clause) || has(clause, "SET", "EXCESS"))))) ||
      deems ||
      setsAside ||
      rebases(clause)
    );
  });
}

/** `Ak výkon dosiahne 90 % RK, prevádzkovateľ upozorní…`: whatever the condition, what follows from it is no money. */
function isProcedureOnCondition(tokens: Token[]): boolean {
  if (!has(tokens, "NOTICE", "REQUEST", "CHECK")) return false;
  const main = clausesOf(tokens)
    .filter((clause) => !has(clause.slice(0, 2), "IF", "WHICH"))
    .flat();
  return (
    has(main, "NOTICE", "REQUEST", "CHECK") &&
    !has(main, ...MONEY_MATTERS, ...CHANGES, "BILL", "SET", "GRANT", "FACTOR", "MEASURE", "INVOICE")
  );
}

const SERVICES: Kind[] = ["METER", "ALTERATION", "CHANGE", "CHECK", "NOTICE", "REQUEST"];

/** What is free is a service that the sentence opens with, or that `bezplatne` stands before. */
function isFreeService(tokens: Token[]): boolean {
  const free = tokens.findIndex(({ is }) => is === "WAIVE");
  const isOfVerb = tokens[free]?.word.endsWith("ne") && has(tokens.slice(Math.max(0, free - 3), free + 3), ...SERVICES);
  return (
    free >= 0 &&
    (isOfVerb || (has(tokens.slice(0, 2), ...SERVICES) && !has(tokens, "PER", "DAY"))) &&
    !namesCharge(tokens) &&
    !has(tokens, "MEASURE", "EXCESS", "REACTIVE", "POWER_FACTOR", "DISTRIBUTION")
  );
}

/** Whether a transformer counts as compensated is one of a bill's inputs. */
export const saysWhenCompensated = (tokens: Token[]): boolean =>
  tokens.some(({ test }) => test && "among" in test && test.not && test.among.includes("compensated")) &&
  !has(tokens, "CHARGE", "MONEY") &&
  !tokens.some(({ is, value }) => is === "FACTOR" && value !== "1") &&
  !tokens.some(({ is }, at) => is === "ADD" && tokens[at - 1]?.is === "NOT");

/** `Ak bola MRK znížená, cena za pripojenie sa neuplatní`: whatever the condition, only a service follows from it. */
function isServiceOnCondition(tokens: Token[]): boolean {
  if (tokens[0]?.is !== "IF") return false;
  const main = clausesOf(tokens)
    .filter((clause) => clause[0]?.is !== "IF")
    .flat();
  return has(main, "SERVICE") && !has(main, ...MONEY_MATTERS, "MEASURE", "FACTOR");
}

/** `Za sezónny odber sa považuje…` says who may have a tariff, and a bill is told its tariff. */
const definesSituation = (tokens: Token[]): boolean =>
  tokens[0]?.is === "FOR" &&
  tokens[1]?.test?.on === "situation" &&
  tokens[2]?.word.startsWith("povaz") === true &&
  !has(tokens, ...MONEY_MATTERS, "BILL");

// What a sentence that only restates the usual billing has no need of.
const isStray = ({ is, unit, value }: Token): boolean =>
  ["UNKNOWN", "SYMBOL", "SIZE"].includes(is) ||
  (value !== "1" && (is === "NUMBER" || (is === "AMOUNT" && !TIME_UNITS.includes(unit))));

const QUALIFIERS: Kind[] = [
  "HIGHEST",
  "LESS",
  "MORE",
  "SEASON",
  "QUARTER",
  "FIRST",
  "ORDINAL",
  "EARLIER",
  "NEAREST",
  "WHOLE",
  "PROPORTIONAL",
  "REGARDLESS",
  "DIFFERENCE",
];
const qualifies = ({ is, unit, test }: Token): boolean =>
  QUALIFIERS.includes(is) ||
  (is === "AMOUNT" && (unit === "day" || unit === "month")) ||
  (test !== undefined &&
    ("than" in test ||
      test.on === "month" ||
      test.on === "rkMonths" ||
      ["part-month", "leap-year"].some((name) => isTrait(test, "situation", name))));

export function evidenceOfNoEffect(tokens: Token[]): Evidence | null {
  if (isAboutOtherMoney(tokens)) return "other-money";
  if (
    has(tokens, "TAX") &&
    !has(tokens, "REDUCE", "WAIVE", "COMPARE", "MONEY") &&
    !(has(tokens, "NOT") && has(tokens, "BILL"))
  )
    return "tax";
  if (isProcedureOnCondition(tokens)) return "procedure";
  if (saysWhenCompensated(tokens) && has(tokens, "TRANSFORMER")) return "metering";
  if (isFreeService(tokens) || isServiceOnCondition(tokens)) return "other-money";
  if (definesSituation(tokens)) return "definition";
  if (has(tokens, "MONEY") || showsEffect(tokens)) return null;
  // A word that we do not know, beside a charge, may be the one that changes it.
  const listsInvoice =
    has(tokens, "INVOICE") && (has(tokens, "NOTICE", "CONSISTS") || !has(tokens, "BILL", "SET", "IS"));
  if (
    !listsInvoice &&
    clausesOf(tokens).some(
      (clause) => namesCharge(clause) && has(clause, "UNKNOWN") && !evidenceIn(clause, EVIDENCE_OF),
    )
  )
    return null;
  const strong = evidenceIn(tokens, EVIDENCE_OF);
  if (strong) return strong;
  if (isAboutReserving(withoutOwnExceptions(tokens))) return "contract";
  if (!has(withoutOwnExceptions(tokens), "CHARGE", "EXCESS", "BILL"))
    return evidenceIn(tokens, WEAK_EVIDENCE_OF) ?? (tokens.some(({ unit }) => unit === "kV") ? "metering" : null);
  // Two tariffs, or a band, beside a price may lend one's price to the other.
  const lenders = tokens.filter(({ test, part }) => test?.on === "tariff" || part === "VT" || part === "NT");
  if (has(tokens, "CHARGE") && has(tokens, "BILL", "SET") && lenders.length > 1 && !has(tokens, "VALIDITY"))
    return null;
  const isOfCharge = namesCharge(tokens) || has(tokens, "EXCESS");
  return tokens.some((token) => isStray(token) || (isOfCharge && qualifies(token))) ? null : "usual";
}
