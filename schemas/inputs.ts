import type { Activity, Situation, WAIVER_REASONS } from "../base/kinds.ts";
import type { Message } from "../base/message.ts";
import type { Day, Period } from "../base/period.ts";
import type { Currency } from "../base/unit.ts";
import type { Variant } from "./price.ts";
import type { StatutoryRate } from "./statutory.ts";
import type { Core } from "./tables.ts";
import type { Customer, Voltage } from "./tariff.ts";

// What a bill is asked with, as values. Quantities are decimals. A field has the name that its flag, column and option have.

export interface Breaker {
  phases: 1 | 3;
  amps: number;
}

/** Names a chain by any of its members, or by its entity. */
export interface ChainSelector {
  decision?: string;
  ico?: string;
  /** Any part of the entity's name. */
  entity?: string;
  activity?: Activity;
  /** Any part of the site's name. */
  site?: string;
}

/** An offtake point, and how it is to be billed. Powers are in kW. */
export interface Contract {
  tariff?: string;
  variant?: Variant;
  currency?: Currency;
  breaker?: Breaker;
  rk?: string;
  rkMonths?: 12 | 3 | 1;
  mrk?: string;
  feedInMrk?: string;
  watts?: string;
  yearlyKwh?: string;
  /** In percent, as the operator granted it. */
  utilisation?: string;
  reservedMva?: string;
  transformer?: string;
  transformerCore?: Core;
  transformerKv?: string;
  transformerLosses?: string;
  compensated?: boolean;
  vulnerable?: boolean;
  trialOperation?: boolean;
  reactiveSuppliedOnly?: boolean;
  allowGaps?: boolean;
  strict?: boolean;
}

/** In kWh, kW and kVArh. */
export interface Totals {
  kwh?: string;
  vt?: string;
  nt?: string;
  peak?: string;
  /** The highest quarter-hour delivered to the grid. */
  peakFedIn?: string;
  kvarh?: string;
  kvarhSupplied?: string;
}

/** What was metered over some days. */
export interface MeterReading extends Period, Totals {}

/** The part of a contract that can change over time. */
export interface Dated
  extends Pick<
    Contract,
    "tariff" | "variant" | "breaker" | "rk" | "rkMonths" | "mrk" | "feedInMrk" | "trialOperation"
  > {
  rkAmps?: string;
}

export interface Waiver extends Period, Pick<Totals, "kvarh" | "kvarhSupplied"> {
  reason: (typeof WAIVER_REASONS)[number];
  /** Where only some hours of each day are waived. The energy in them is taken from a meter file, or else is given. */
  hours?: NtHours;
  /** The power of the compensation that stood idle. */
  idleKvar?: string;
}

export interface Fee extends Partial<Period> {
  name: string;
  amount: string;
  per: "month" | "once";
}

/** What only a point's file can say. */
export interface PointFacts {
  rkAmps?: string;
  /** Of a point without a breaker. */
  phases?: 1 | 3;
  fuse?: Breaker;
  meterSet?: Breaker;
  /** The highest peak of the last years, where no contract sets MRK. */
  highestPeak?: string;
  /** The RK billed for the month before the first one that is known. */
  earlierRk?: string;
  installedKw?: string;
  isReadYearly?: boolean;
  openedOn?: Day;
  situations?: Situation[];
  /** Each holds from its day until a later one sets the same field anew. */
  changes?: (Dated & { from: Day })[];
  waivers?: Waiver[];
  /** The months, as `2025-03`, for which a plant's ancillary services were confirmed. */
  confirmedMonths?: string[];
  earlierConnections?: Period[];
  fees?: Fee[];
  rebill?: Partial<Period> & Pick<Contract, "variant"> & { tariff: string };
}

/** A file on disk, or one already in memory under a name. */
export type Input = string | { name: string; bytes: Uint8Array };

export interface NtHours {
  windows: string;
  /** For each minute of a week that starts on Monday, how many of the minutes before it are NT. */
  minutesBefore: Uint16Array;
}

export interface MeterInputs {
  meter?: Input | Input[];
  ntHours?: NtHours;
  meterUnit?: "kW" | "kWh" | "MW" | "MWh" | "W" | "Wh";
  meterStamp?: "start" | "end";
  meterColumn?: string;
  meterSheet?: string;
  meterPoint?: string;
  meterMultiplier?: string;
  meterDates?: "day-first" | "month-first";
  meterGaps?: "zero";
  meterDuplicates?: "first" | "last";
  /** Day-ahead prices, for a dynamic tariff. */
  spot?: Input;
}

export interface InvoiceInputs {
  invoice?: boolean;
  supply?: string;
  supplyTariff?: string;
}

export interface ComparisonInputs {
  customer?: Customer;
  voltage?: Voltage;
  use?: string;
  against?: string;
  suppliers?: boolean;
}

export interface BillInputs
  extends ChainSelector,
    Partial<Period>,
    Contract,
    Totals,
    MeterInputs,
    InvoiceInputs,
    ComparisonInputs {
  /** A file that describes the offtake point, or the same as an object. */
  point?: Input | object;
}

/** A bill's inputs as they leave the library's door. */
export interface Order extends Omit<BillInputs, "point">, PointFacts {
  /** Take the place of the built-in ones on their days. */
  rates?: StatutoryRate[];
  /** How typed text that could mean two things was taken. */
  doubts: Message[];
  /** From the point's file, as are the next two. They may reach beyond the days billed. */
  readings?: MeterReading[];
  connections?: NamedOrder[];
  linked?: NamedOrder[];
}

export type NamedOrder = Order & { name: string };

export interface RatingRequest extends Contract, PointFacts, Period {
  readings: MeterReading[];
  /** All that is known to have been metered, for the rules that look back or settle a year. */
  history?: MeterReading[];
  /** The first day of the trial operation that the point is in, where that is before the days billed. */
  trialSince?: Day;
  /** True where the readings come from a meter file, and so hold quantities that nobody asked to have billed. */
  isMetered?: boolean;
}

/** Whatever a message may ask for. Each shell has its own way to name one. */
export type InputName =
  | keyof BillInputs
  | "rates"
  | "on"
  | "replace"
  | "value"
  | "list"
  | "timeLimit"
  | "lang"
  | "format"
  | "out"
  | "port"
  | "review"
  | "by"
  | "undo"
  | "price"
  | "action";
