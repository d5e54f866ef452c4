import { z } from "zod";
import { composedFields, printedPriceSchema, testSchema } from "./composed.ts";
import { referenceSchema } from "./price.ts";
import { factFields } from "./source.ts";
import { customerSchema, voltageSchema } from "./tariff.ts";
import { decimalSchema } from "./values.ts";

const limit = z.enum(["rk", "mrk"]);

const scopeFields = {
  customer: customerSchema.nullable().describe("Set where the rule stands in a part for one kind of customer"),
  tariffs: z.array(z.string()).describe("Empty where the rule names none"),
  when: z.array(testSchema).optional().describe("Present where the rule holds only if all of these do"),
  proviso: z.string().optional().describe("Words on when the rule holds that only the user can vouch for, as printed"),
  ...factFields,
};

const rule = <Kind extends string, Fields extends z.ZodRawShape>(kind: Kind, fields: Fields) =>
  z.object({ kind: z.literal(kind), ...fields, ...scopeFields });

export const ruleSchema = z.discriminatedUnion("kind", [
  rule("daily-proration", {
    appliesTo: z.enum(["every-day", "incomplete-months"]),
    daysPerYear: z.int(),
    daysPerLeapYear: z.int(),
  }),
  rule("proportional-proration", {}),
  rule("calendar-month-billed-whole", {}),
  rule("amperes-times-phases", { threePhaseFactor: z.int() }),
  rule("per-rated-ampere", { above: z.array(z.string()).optional().describe("The breakers that the sentence names") }),
  rule("single-phase-share", { divisor: z.int() }),
  rule("amperes-to-kw", { phases: z.literal([1, 3]), kv: decimalSchema.nullable(), cosPhi: decimalSchema.nullable() }),
  rule("minimum-rk", { percent: decimalSchema, seasonal: z.boolean(), voltage: voltageSchema.nullable() }),
  rule("exceedance-multiple", {
    limit,
    multiple: decimalSchema,
    feedIn: z.boolean(),
    base: z
      .enum(["agreed-rk", "monthly-rk"])
      .nullable()
      .describe("The price of capacity that is multiplied; null for the price of exceedance"),
    price: printedPriceSchema.optional().describe("The price that is multiplied, where the rule prints it"),
  }),
  rule("exceedance-rounding", { decimals: z.int() }),
  rule("exceedance-waiver", { limit }),
  rule("only-mrk-when-equal", {}),
  rule("feed-in-rk", { percent: decimalSchema, of: z.literal("installed").optional().describe("In place of MRK") }),
  rule("feed-in-mrk", { kw: decimalSchema }),
  rule("higher-rk", {}),
  rule("nested-operator-pays", {}),
  rule("mrk-from-peaks", { years: z.int() }),
  rule("missing-breaker", {
    takes: z.enum(["fuse", "meterSet"]),
    atLeast: z.object({ phases: z.literal([1, 3]), amps: z.number() }).nullable(),
  }),
  rule("reactive-losses-at-higher-voltage", {}),
  rule("idle-compensation", {}),
  rule("level-by-consumption", {}),
  rule("needs-tariff", { among: z.array(z.string()) }),
  rule("move-tariff", { to: z.string() }),
  rule("counts-as-household", {}),
  rule("seasonal-test", { months: z.int(), percent: decimalSchema }),
  rule("utilisation-test", { above: decimalSchema }),
  rule("rebill-failed-test", {
    tariff: z.string(),
    rkMonths: z.literal([12, 3, 1]).nullable(),
    onPeak: z.boolean().describe("Whether each month's peak takes the place of RK"),
    leastPercentOfMrk: decimalSchema.nullable(),
  }),
  rule("rebill-wrong-tariff", {}),
  rule("surcharge-term", {
    base: z.enum(["peak", "capacity", "distribution", "energy", "losses"]),
    percent: decimalSchema.describe("The share of the base that counts; negative for a deduction"),
    reference: referenceSchema.nullable().describe("The price that an `energy` term is valued at"),
  }),
  rule("reactive-directions", { supplied: z.boolean(), drawn: z.boolean() }),
  rule("transformer-active-losses", { voltage: voltageSchema, percent: decimalSchema }),
  rule("transformer-nearest-lower", {}),
  rule("transformer-nearest-higher", {}),
  rule("exemption", {
    who: z.enum(["vulnerable", "trial-operation", "compensated-transformer"]),
    from: z.array(z.enum(["power-factor", "reactive", "rk-exceedance", "transformer-reactive-losses"])),
  }),
  rule("small-draw-exemption", { percentOfRk: decimalSchema, hours: z.int() }),
  rule("break-even-share", { ntPercent: decimalSchema }),
  rule("dynamic-price", {
    markup: printedPriceSchema.nullable().describe("Added to the day-ahead price"),
    cap: printedPriceSchema.nullable().describe("The most that a bill's weighted mean price may be"),
  }),
  rule("adopted-tariffs", { number: z.string().describe("The decision whose tariffs and conditions hold") }),
  rule("composed", composedFields),
]);
export type Rule = z.infer<typeof ruleSchema>;
export type RuleOf<Kind extends Rule["kind"]> = Extract<Rule, { kind: Kind }>;

type WithoutScope<Each> = Each extends unknown ? Omit<Each, keyof typeof scopeFields> : never;
/** What a rule says, without where it stands. */
export type RuleContent = WithoutScope<Rule>;

export type Composed = RuleOf<"composed">;
export type RuleScope = Pick<Rule, "customer" | "tariffs" | "when" | "proviso">;
/** A rule as a sentence or a person states it. */
export type StatedRule = RuleContent & RuleScope;

const STAND_INS = {
  source: { passage: "0", start: 0, end: 0, quote: "", clause: null, line: null, page: null, box: null },
  needsReview: false,
};

/** A rule without its evidence. What a person leaves out of its scope is open. */
export const statedRuleSchema = z
  .record(z.string(), z.unknown())
  .transform((fields): unknown => ({
    customer: null,
    tariffs: [],
    ...(fields.kind === "composed" && { part: null, quantity: null, per: "month" }),
    ...fields,
    ...STAND_INS,
  }))
  .pipe(ruleSchema)
  .transform(({ source: _source, needsReview: _doubt, review: _review, ...stated }) => stated as StatedRule);
