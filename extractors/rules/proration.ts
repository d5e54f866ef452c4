import { Exact } from "../../base/exact.ts";
import type { Test } from "../../schemas/composed.ts";
import { type Bag, isTrait } from "../grammar/bag.ts";
import type { Kind, Token } from "../grammar/token.ts";
import { fraction } from "../grammar/token.ts";
import type { Found, Frame } from "./frame.ts";
import { composed, MONTHLY_CHARGES } from "./frame.ts";

// How a monthly payment is billed for a part of a month.

const DAYS_OF_A_YEAR = [360, 364, 365, 366];
const ABOUT_DAYS: Kind[] = [
  "DAY",
  "STARTED",
  "COUNT",
  "PROPORTIONAL",
  "BILL",
  "SET",
  "MULTIPLY",
  "PER",
  "PART_OF_PERIOD",
  "PART",
  "DISTRIBUTION",
  "DELIVERY",
  "ACCESS",
  "START",
  "IF",
  "WHICH",
  "REDUCE",
  "ONLY",
  "DIVIDE",
];

function skipMonthly(bag: Bag): void {
  bag.skipCharges(...MONTHLY_CHARGES);
  bag.skipMeasures("kwh", "rk");
}

const takePartMonth = (bag: Bag): boolean =>
  bag.takeAll("TEST", ({ test }) => isTrait(test, "situation", "part-month")).length > 0 ||
  (bag.has("START") && bag.has("PER"));

const isDays = ({ value }: Token): boolean => DAYS_OF_A_YEAR.includes(Number(value));

/** `Za každý deň sa účtuje 1/365 súčtu dvanástich mesačných platieb.` */
export const dailyShare: Frame = (bag) => {
  if (!bag.has("DAY", "DAYS_OF_YEAR")) return null;
  // `podiel ročnej platby a čísla 365` divides by the number.
  const isQuotient = bag.has("DIVIDE", "DAYS_OF_YEAR") || bag.peek("PART", ({ word }) => word.startsWith("podiel"));
  for (const token of isQuotient ? [...bag.takeAll("FACTOR", isDays), ...bag.takeAll("NUMBER", isDays)] : [])
    bag.put({ ...token, ...fraction(1, Number(token.value)) });
  // `počet dní v roku (365, v priestupnom roku 366)` only spells the calendar out.
  if (bag.has("DAYS_OF_YEAR") && bag.peek("FACTOR", ({ over }) => over === 366)) {
    bag.takeAll("FACTOR", ({ over }) => over === 365 || over === 366);
    bag.takeTrait("situation", "leap-year");
    bag.skip("EXAMPLE");
  }
  const isShare = ({ over }: Token): boolean => over !== undefined && over >= 28;
  const [share, leapShare] = [
    bag.take("FACTOR", isShare),
    bag.takeTrait("situation", "leap-year") &&
      (bag.take("FACTOR", isShare) ?? bag.take("FACTOR", isDays) ?? bag.take("NUMBER") ?? "same"),
  ];
  const byCalendar = !share && bag.skip("DAYS_OF_YEAR");
  const twelve = bag.take("FACTOR", ({ value }) => value === "12") ?? bag.take("NUMBER", ({ value }) => value === "12");
  if (
    [share?.of, twelve?.of].some(
      (of) => of?.charges?.some((each) => !MONTHLY_CHARGES.includes(each)) && of.charges.length > 0,
    )
  )
    return null;
  const isYearly = bag.skip("TWELVE_MONTHS") || twelve !== undefined;
  if (!share && !(byCalendar && isYearly)) return null;
  // The share of a year's payments that a day costs, as its denominator.
  const daysOf = ({ value = "1" }: Token): number =>
    new Exact(isYearly ? 1 : 12).div(value).toDecimalPlaces(6).toNumber();
  const daysPerYear = share ? daysOf(share) : 365;
  const ofLeapYear =
    typeof leapShare === "object"
      ? isDays(leapShare)
        ? Number(leapShare.value)
        : daysOf(leapShare)
      : byCalendar
        ? 366
        : daysPerYear;
  if (![daysPerYear, ofLeapYear].every((days) => DAYS_OF_A_YEAR.includes(days) || days === 372)) return null;
  const appliesTo = takePartMonth(bag) ? "incomplete-months" : "every-day";
  bag.skip(...ABOUT_DAYS, "WHOLE_MONTH", "SUM", "EQUAL", "PRODUCT", "BY");
  if (bag.skip("REGARDLESS")) bag.skip("DAYS_OF_MONTH", "DAYS_OF_YEAR");
  skipMonthly(bag);
  return [{ kind: "daily-proration", appliesTo, daysPerYear, daysPerLeapYear: ofLeapYear }];
};

/** `V priestupnom roku sa namiesto čísla 365 použije číslo 366.` It completes the daily share, whose own days are 0 here. */
export const leapYearDays: Frame = (bag) => {
  if (!bag.takeTrait("situation", "leap-year")) return null;
  const days = [...bag.takeAll("NUMBER"), ...bag.takeAll("FACTOR")].map(({ over, value }) => over ?? Number(value));
  if (!days.includes(366) || days.some((each) => each !== 365 && each !== 366)) return null;
  bag.skip("SUM", "PART", "DIVIDE", "PER", "INSTEAD", "SET", "BILL", "DAY", "TWELVE_MONTHS", "MULTIPLY");
  skipMonthly(bag);
  return [{ kind: "daily-proration", appliesTo: "every-day", daysPerYear: 0, daysPerLeapYear: 366 }];
};

/** `Za neúplný mesiac sa fakturuje pomerná časť.` */
export const proportionalPart: Frame = (bag) => {
  if (!bag.has("PROPORTIONAL", "DAYS_OF_MONTH") || bag.peek("MEASURE", ({ measure }) => measure === "amperes"))
    return null;
  const [isOfMonth, namesDays] = [takePartMonth(bag), bag.skip("DAYS_OF_MONTH")];
  bag.skip(...ABOUT_DAYS, "NEW", "RATIO", "CONTRACT");
  skipMonthly(bag);
  return isOfMonth || namesDays ? [{ kind: "proportional-proration" }] : [];
};

const monthCounts = (value: string, when: Test[] = []): Found =>
  composed(MONTHLY_CHARGES, { does: "take", from: { value } }, { quantity: "months", when });

/** `Za každý aj začatý mesiac sa fakturuje v plnej výške.` `Za časť mesiaca sa nekráti.` */
export const wholeMonth: Frame = (bag) => {
  const isStarted = bag.has("STARTED") && bag.has("PER") && !bag.has("DAY", "STEP", "AMOUNT");
  const byDays = bag.tests.some(({ on }) => on === "days");
  const isPart = takePartMonth(bag) || bag.has("PART_OF_PERIOD");
  const isWhole = bag.skip("WHOLE_MONTH");
  const isUncut = bag.has("REDUCE", "PROPORTIONAL") && bag.take("NOT") && bag.skip("REDUCE", "PROPORTIONAL");
  const isFull = bag.take("FACTOR", ({ value }) => value === "1") ?? bag.take("WHOLE") ?? isUncut;
  // `podľa počtu dní sa nekráti`
  const deniesDays = isUncut && bag.skip("DAY", "COUNT");
  if (!(isStarted || deniesDays || ((isPart || byDays) && (isFull || isWhole)) || (isWhole && !bag.has("DAY"))))
    return null;
  bag.take("NUMBER", ({ value }) => value === "1");
  bag.skip("STARTED", "PER", "BILL", "SET", "PART_OF_PERIOD", "DISTRIBUTION", "DELIVERY", "START", "IF", "WHICH");
  skipMonthly(bag);
  return [
    monthCounts(
      "1",
      isStarted || isPart || byDays || deniesDays ? [] : [{ on: "situation", among: ["part-month"], not: true }],
    ),
  ];
};

/** `Ak je fakturačné obdobie zhodné s kalendárnym mesiacom, fakturuje sa celá mesačná platba.` */
export const calendarMonth: Frame = (bag) => {
  if (!bag.skip("PERIOD_IS_MONTH")) return null;
  // For other periods, the sentence only points to the clause that bills by days.
  if (bag.has("SET") && bag.has("CHARGE") && bag.has("CLAUSE") && bag.take("NOT")) {
    bag.skip("IF", "SET");
    skipMonthly(bag);
    return [];
  }
  // `Bod 6 sa nepoužije` sets aside the clause that bills by days.
  if (bag.has("CLAUSE") && bag.has("SET") && !bag.has("CHARGE")) bag.take("NOT");
  bag.take("NUMBER", ({ value }) => value === "1");
  bag.take("FACTOR", ({ value }) => value === "1");
  bag.skip("IF", "ONLY", "WHOLE", "BILL", "SET", "PER");
  skipMonthly(bag);
  return [{ kind: "calendar-month-billed-whole" }];
};

/** `Vtedy zaplatí jednu celú mesačnú platbu.` When, another statement says. */
export const onePayment: Frame = (bag) => {
  if (bag.tests.length > 0 || !bag.has("THIS") || !bag.skip("WHOLE") || !bag.skip("BILL")) return null;
  bag.take("NUMBER", ({ value }) => value === "1");
  skipMonthly(bag);
  return [];
};

/** `Mesačná platba sa účtuje po dňoch.` `Začatý deň sa počíta ako celý.` The share itself is another statement's. */
export const byDays: Frame = (bag) => {
  if (!bag.skip("DAY")) return null;
  if (bag.has("PART_OF_PERIOD")) bag.skip("IF", "ONLY", "BY", "ACCESS");
  bag.skip(
    "STARTED",
    "WHOLE",
    "WHOLE_MONTH",
    "BILL",
    "SET",
    "COUNT",
    "PART_OF_PERIOD",
    "DISTRIBUTION",
    "DELIVERY",
    "PER",
  );
  skipMonthly(bag);
  return [];
};
