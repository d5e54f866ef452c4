import type { Message } from "../../base/message.ts";
import type { Period } from "../../base/period.ts";
import type { MeterReading } from "../../schemas/inputs.ts";
import type { Instant } from "./clock.ts";

/** Whole numbers, so that their sums are exact. Each over `divisor` is the interval's kWh or kVArh. */
export interface Series {
  values: Float64Array;
  divisor: number;
}

/** Intervals with no usable value. They hold zero in the series. */
export interface Hole {
  from: Instant;
  /** Not included. */
  to: Instant;
  cause: Message;
}

export interface Profile {
  start: Instant;
  /** 15 or 60 minutes. */
  step: number;
  active: Series;
  /** The part of `active` that the file itself gives as NT. */
  low: Series | null;
  drawn: Series | null;
  supplied: Series | null;
  /** Active energy delivered to the grid. */
  fedIn: Series | null;
  holes: Hole[];
}

export interface SpotPrices {
  name: string;
  /** In EUR/MWh, by the start of each quarter-hour. */
  byQuarter: Map<Instant, string>;
  notes: Message[];
}

/** A meter file as it was understood: intervals, or one row for each month. */
export interface Load {
  name: string;
  period: Period;
  content: Profile | MeterReading[];
  /** The offtake point, where the file names it. */
  point: string | null;
  /** The day-ahead prices that were given with it. */
  spot?: SpotPrices;
  /** What was understood of the file. */
  notes: Message[];
  warnings: Message[];
}
