// The closed lists of the field. They stand apart from the schemas, so that using one does not load zod.

export const COMPONENTS = [
  "fixed",
  "capacity",
  "distribution",
  "losses",
  "supply",
  "system-services",
  "system-operation",
  "rk-exceedance",
  "mrk-exceedance",
  "exceedance-base",
  "reactive",
  "feed-in-capacity",
  "transformer-capacity",
  "reference",
] as const;

export type Component = (typeof COMPONENTS)[number];

export const ACTIVITIES = ["distribution", "supply", "system", "other"] as const;

export type Activity = (typeof ACTIVITIES)[number];

export const SEVERITIES = ["error", "warning", "info"] as const;

export type Severity = (typeof SEVERITIES)[number];

/** The facts that a document has one of. Each is its own place. `header` is its number, file number, day and activity. */
export const SINGLE_FACTS = ["validity", "entity", "header", "exchangeRate"] as const;
export type SingleFact = (typeof SINGLE_FACTS)[number];
export const isSingleFact = (name: string): name is SingleFact => SINGLE_FACTS.some((each) => each === name);

export const CORRECTION_ACTIONS = ["confirm", "correct", "add", "dismiss", "reopen", "undo"] as const;

/** `lapsed` was approved once, and has changed since. */
export const REVIEW_STATES = ["open", "ready", "approved", "lapsed"] as const;
export type ReviewState = (typeof REVIEW_STATES)[number];

export const FATES = ["price", "rule", "no-effect", "unread"] as const;

export const CORRECTABLE = [
  "prices",
  "rules",
  "tariffs",
  "powerFactorBands",
  "transformerLosses",
  "capacitors",
  "breakEvens",
  "comparisons",
  "relations",
  "conditions",
  ...SINGLE_FACTS,
] as const;

export type Correctable = (typeof CORRECTABLE)[number];

export const VARIANTS = ["low", "high", "above-standard", "feed-in", "aid", "blind"] as const;
export const REFERENCES = ["transmission", "power-factor-energy", "losses-energy", "average-losses-energy"] as const;
export const CUSTOMERS = ["household", "business"] as const;
export const VOLTAGES = ["NN", "VN", "VVN"] as const;
export const CORES = ["old", "new"] as const;

export const USES = [
  "unmetered",
  "temporary",
  "seasonal",
  "public-lighting",
  "charging",
  "heating",
  "heat-pump",
] as const;
export type Use = (typeof USES)[number];

/** The lists of facts, by their field in a decision. */
export const FACT_LISTS = [
  "relations",
  "amendments",
  "tariffs",
  "prices",
  "rules",
  "powerFactorBands",
  "transformerLosses",
  "capacitors",
  "breakEvens",
  "comparisons",
] as const;

export const LANGUAGES = ["en", "sk"] as const;
export type Language = (typeof LANGUAGES)[number];

export const SCHEMA_VERSION = 1;

export const EXPORT_FORMATS = ["json", "jsonl", "csv", "xlsx"] as const;

export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export const PORTFOLIO_FORMATS = ["csv", "xlsx", "jsonl"] as const;
export type PortfolioFormat = (typeof PORTFOLIO_FORMATS)[number];

/** What a rule can change the amount of. */
export const CHARGES = [
  "fixed",
  "capacity",
  "distribution",
  "losses",
  "supply",
  "system-services",
  "system-operation",
  "rk-exceedance",
  "mrk-exceedance",
  "reactive",
  "feed-in-capacity",
  "power-factor",
] as const;
export type ChargeName = (typeof CHARGES)[number];

/** The quantities that a rule can test or change. Those that are inputs have the inputs' names; energies are a month's. */
export const MEASURES = [
  "kwh",
  "vt",
  "nt",
  "periodKwh",
  "yearlyKwh",
  "peak",
  "rk",
  "mrk",
  "earlierRk",
  "installedKw",
  "amperes",
  "watts",
  "kvarh",
  "kvarhSupplied",
  "tg",
  "cosPhi",
  "rkExcess",
  "mrkExcess",
  "transformer",
  "days",
  "periodDays",
  "months",
  "utilisation",
] as const;
export type Measure = (typeof MEASURES)[number];

/** What a point or a bill has one value of. */
export const TRAITS = [
  "tariff",
  "voltage",
  "customer",
  "variant",
  "phases",
  "rkMonths",
  "core",
  "month",
  "situation",
] as const;
export type Trait = (typeof TRAITS)[number];

/** Situations that a bill's inputs or its tariff can show. */
export const KNOWN_SITUATIONS = [
  ...USES,
  "vulnerable",
  "trial-operation",
  "feed-in",
  "producer",
  "second-feeder",
  "transformer",
  "compensated",
  "agreed-rk",
  "part-month",
  "leap-year",
] as const;
/** What a point's file can say that it is used for, beside the uses that a tariff can be for. */
export const POINT_USES = [...USES, "storage", "rare-use", "common-parts", "shared"] as const;
export const PLANTS = ["hydro", "pumped-storage", "ancillary-plant", "other"] as const;
/** What frees a point from a charge for some days, once the operator has approved it. */
export const WAIVER_REASONS = [
  "emergency",
  "obstacle",
  "broken-compensation",
  "rebuilt-compensation",
  "reconstruction",
  "ancillary-services",
] as const;

/** Situations that no bill is taken to be in, unless its point's file says so. */
export const RARE_SITUATIONS = [
  ...WAIVER_REASONS,
  "storage",
  "rare-use",
  "common-parts",
  "shared",
  "hydro",
  "pumped-storage",
  "ancillary-plant",
  "nested-grid",
  "interruption",
  "wrong-tariff",
  "no-breaker",
  "no-contract",
  "no-reading",
  "traction",
  "wrongly-linked",
  "several-voltages",
  "on-request",
  "one-off",
] as const;
export const SITUATIONS = [...KNOWN_SITUATIONS, ...RARE_SITUATIONS] as const;
export type Situation = (typeof SITUATIONS)[number];

/** What shows that a sentence has no effect on a bill. */
export const EVIDENCE = [
  "title",
  "formal",
  "definition",
  "procedure",
  "metering",
  "contract",
  "eligibility",
  "included",
  "tax",
  "other-money",
  "reference",
  "usual",
  "lead-in",
  "analyst",
] as const;
export type Evidence = (typeof EVIDENCE)[number];
