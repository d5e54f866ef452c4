import type { Contract, MeterReading, RatingRequest } from "../../schemas/bill.ts";
import { flagOf, UrsoError } from "../../schemas/errors.ts";
import type { Period } from "../../schemas/period.ts";
import { variantSchema } from "../../schemas/price.ts";
import type { StatutoryRate } from "../../schemas/statutory.ts";
import { CURRENCIES } from "../../schemas/unit.ts";
import type { Input } from "../ingest/files.ts";
import type { ChainSelector } from "../timeline/find.ts";
import { typedBreaker, typedChoice, typedDay, typedDecimal } from "./typed.ts";

type Quantity = string | number;

/** The flags of `urso rate`, in camel case. Numbers and dates may be typed the Slovak way. */
export interface BillOptions extends ChainSelector {
  tariff?: string;
  variant?: string;
  from?: string;
  to?: string;
  currency?: string;
  breaker?: string;
  rk?: Quantity;
  rkMonths?: Quantity;
  mrk?: Quantity;
  feedInMrk?: Quantity;
  watts?: Quantity;
  yearlyKwh?: Quantity;
  kwh?: Quantity;
  vt?: Quantity;
  nt?: Quantity;
  peak?: Quantity;
  kvarh?: Quantity;
  kvarhSupplied?: Quantity;
  transformer?: Quantity;
  transformerCore?: string;
  transformerKv?: Quantity;
  transformerLosses?: Quantity;
  compensated?: boolean;
  vulnerable?: boolean;
  trialOperation?: boolean;
  reactiveSuppliedOnly?: boolean;
  allowGaps?: boolean;
  meter?: Input;
  ntHours?: string;
  meterUnit?: string;
  meterStamp?: string;
  meterColumn?: string;
  meterSheet?: string;
  meterGaps?: string;
  meterDuplicates?: string;
  invoice?: boolean;
  supply?: string;
  supplyTariff?: string;
  /** Statutory rates that take the place of the built-in ones on their days. */
  rates?: (Pick<StatutoryRate, "charge" | "from" | "value"> & Partial<StatutoryRate>)[];
}

type QuantityName = {
  [Name in keyof BillOptions]-?: Quantity extends BillOptions[Name] ? Name : never;
}[keyof BillOptions];

function decimalsOf<Name extends QuantityName>(
  options: BillOptions,
  names: readonly Name[],
): Partial<Record<Name, string>> {
  const decimals: Partial<Record<Name, string>> = {};
  for (const name of names) {
    const typed = options[name];
    if (typed !== undefined) decimals[name] = typedDecimal(flagOf(name), typed);
  }
  return decimals;
}

function transformerOf(options: BillOptions): Contract["transformer"] {
  const { transformer, transformerKv, transformerLosses } = decimalsOf(options, [
    "transformer",
    "transformerKv",
    "transformerLosses",
  ]);
  if (!transformer && !transformerKv && !transformerLosses && !options.transformerCore) return undefined;
  const absent = (["transformer", "transformerCore", "transformerKv"] as const).find(
    (name) => options[name] === undefined,
  );
  if (absent)
    throw new UrsoError(
      "missing-input",
      `${flagOf(absent)} is needed: a transformer is given by its kVA, its core and its kV`,
    );
  if (Number(transformer) <= 0 || Number(transformerKv) <= 0)
    throw new UrsoError("cannot-rate", "--transformer and --transformer-kv must be above zero");
  const core = typedChoice("--transformer-core", options.transformerCore ?? "", ["old", "new"]);
  return {
    kva: Number(transformer),
    core,
    kv: Number(transformerKv),
    lossesPercent: transformerLosses,
    isCompensated: options.compensated,
  };
}

/** The request without its period and readings. */
export function contractOf(options: BillOptions): Omit<RatingRequest, keyof Period | "readings"> {
  const { tariff, variant, breaker, rkMonths, currency, reactiveSuppliedOnly, allowGaps } = options;
  return {
    tariff,
    variant: variant === undefined ? undefined : typedChoice("--variant", variant, variantSchema.options),
    breaker: breaker === undefined ? undefined : typedBreaker(breaker),
    rkMonths: rkMonths === undefined ? undefined : typedChoice("--rk-months", rkMonths, [12, 3, 1]),
    currency: currency === undefined ? undefined : typedChoice("--currency", currency, CURRENCIES),
    ...decimalsOf(options, ["rk", "mrk", "feedInMrk", "watts", "yearlyKwh"]),
    transformer: transformerOf(options),
    isVulnerable: options.vulnerable,
    isTrialOperation: options.trialOperation,
    reactiveSuppliedOnly,
    allowGaps,
  };
}

export function periodOf(options: BillOptions, fallback?: Period): Period {
  const dayOf = (end: "from" | "to"): string => {
    const typed = options[end];
    const day = typed === undefined ? fallback?.[end] : typedDay(`--${end}`, typed);
    if (!day)
      throw new UrsoError("missing-input", `--${end} is needed: the ${end === "from" ? "first" : "last"} day to bill`);
    return day;
  };
  const [from, to] = [dayOf("from"), dayOf("to")];
  if (to < from) throw new UrsoError("cannot-rate", `the period ends (${to}) before it starts (${from})`);
  return { from, to };
}

export const totalsOf = (options: BillOptions): Omit<MeterReading, keyof Period> =>
  decimalsOf(options, ["kwh", "vt", "nt", "peak", "kvarh", "kvarhSupplied"]);
