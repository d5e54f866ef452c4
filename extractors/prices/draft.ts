import type { Passage } from "../../base/document.ts";
import { type Message, message } from "../../base/message.ts";
import type { Day } from "../../base/period.ts";
import type { MeasureTest } from "../../schemas/composed.ts";
import type { Finding } from "../../schemas/finding.ts";
import type { Price, Subject } from "../../schemas/price.ts";
import type { Customer, Voltage } from "../../schemas/tariff.ts";
import type { Figure } from "../figures.ts";
import { finding } from "../finding.ts";
import type { Label } from "../reading.ts";
import type { Range } from "../slovak/sentences.ts";

/** What labels a figure, wherever it is printed. Each list is nearest first. */
export interface Context {
  /** Its own cell or phrase, then its row and its column. */
  near: Label[];
  /** Captions and headings. They fill in what the near labels leave open. */
  outer: Label[];
  ownPassage: Passage;
  /** Which of how many figures in its cell it is, for labels that list as many things: `VT / NT`. */
  position: [index: number, count: number];
}

/** What a figure's labels say it is. */
export interface Sense extends Subject {
  includesVat: boolean;
  from: Day | null;
  to: Day | null;
  /** A year that a label names. It may be only the year of the whole document. */
  year: number | null;
  /** The tests of a rate that holds only from some utilisation of RK. */
  utilisation: MeasureTest[] | null;
  customer: Customer | null;
  voltage: Voltage | null;
  /** The labels that named the tariffs: one, or one for each row of a merged cell. */
  tariffLabels: { label: Label; context: Context }[];
}

/** A price before it is held against the document's other prices. */
export interface Draft extends Sense {
  figure: Figure;
  value: string;
  context: Context;
  phrase?: Range;
  /** Why the reading is in doubt, if it is. */
  doubt: Message | null;
  /** For a price of VT in a table, what stands where that of NT would. `lost` is a blank where others print dashes. */
  ntCell: "none" | "blank" | "lost" | null;
}

/** Thrown by the steps of `interpret`; the message completes "… was not read: ". */
export class NotUnderstood {
  readonly reason: Message;

  constructor(reason: Message) {
    this.reason = reason;
  }
}

export const blockOf = ({ figure }: Draft): number => Number.parseInt(figure.passage.id, 10);

/** The fields of a subject alone. */
export function subjectOf(subject: Subject): Subject {
  const { tariffs, component, unit, band, breakers, variant, reservationMonths, consumption, reference } = subject;
  return { tariffs, component, unit, band, breakers, variant, reservationMonths, consumption, reference };
}

export function doubtOf(price: Price, doubt: Message): Finding {
  const { value, from, to, source, tariffs } = price;
  const said = message("doubtful-value", { value, price: { ...subjectOf(price), from, to }, doubt });
  return finding("doubtful-value", "warning", said, source, { tariffs });
}
