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
  "reference",
] as const;

export type Component = (typeof COMPONENTS)[number];

export const ACTIVITIES = ["distribution", "supply", "system", "other"] as const;

export type Activity = (typeof ACTIVITIES)[number];

export const SEVERITIES = ["error", "warning", "info"] as const;

export type Severity = (typeof SEVERITIES)[number];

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
  "validity",
  "entity",
] as const;

export type Correctable = (typeof CORRECTABLE)[number];

export const VARIANTS = ["low", "high", "above-standard", "feed-in"] as const;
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
