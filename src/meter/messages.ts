import type { Message } from "../../base/message.ts";
import type { Period } from "../../base/period.ts";
import type { Role } from "./columns.ts";

declare module "../../base/message.ts" {
  interface Messages extends MeterMessages {}
}

/** What is understood of a meter file, and why one is refused. */
export interface MeterMessages {
  "no-such-column": { wanted: string; columns: string[] };
  "several-columns": { columns: string[] };
  "bands-in-two-units": { high: string; low: string };
  column: { number: number; header: string; low: string | null };
  "row-without-time": { row: number; text: string };
  "unknown-step": { minutes: number | null };
  "stamp-unclear": undefined;
  "time-skipped": { row: number; time: string };
  "off-grid": { row: number; time: string; step: number };
  "row-without-date": { row: number; text: string };
  "row-without-end": { row: number; from: string };
  "not-a-quantity": { row: number; from: string; text: string; column: Message };
  "rows-overlap": { first: number; second: number; on: string };
  "invalid-nt-hours": { typed: string };
  "too-many-years": { from: string; years: number };
  duplicate: { time: string; first: number; second: number };
  duplicates: { named: Message };
  "duplicates-dropped": { named: Message; keep: "first" | "last" };
  "cell-without-value": { row: number; text: string; columns: number[] };
  "rows-missing": { row: number };
  "blank-reactive": { blanks: number; column: Message };
  "hourly-peaks": undefined;
  "no-such-sheet": { sheets: string[] };
  "no-meter-rows": undefined;
  "meter-file": { file: string; sheet: string };
  "no-energy-column": undefined;
  "column-used": { role: Role; column: Message };
  "totals-understood": { file: Message; rows: number; days: Period; used: Message[] };
  "in-column": { column: Message };
  "unit-unclear": { column: number };
  "reactive-column": { way: "drawn" | "supplied"; column: Message };
  "intervals-understood": {
    file: Message;
    rows: number;
    step: number;
    days: Period;
    stamp: "start" | "end";
    measure: string;
    column: Message;
    reactive: Message[];
  };
  "may-be-thousands": { what: Message; typed: string; taken: string; thousands: string };
  "before-first-row": undefined;
  "after-last-row": undefined;
  hole: { from: string; to: string; cause: Message };
  gaps: { file: string; named: Message };
  "gaps-as-zero": { file: string; named: Message };
  "split-by-minutes": undefined;
  "point-at-row": { point: string; row: number };
  "several-points": { first: Message; second: Message };
  multiplier: { factor: string };
  "unusual-status": { status: string; usual: string; rows: number; first: number };
  "lone-band": { column: Message };
  "rival-column": { header: string };
  "value-too-large": { value: string };
  days: { days: Period };
  "serial-dates": undefined;
  "month-first": undefined;
  "day-first-assumed": { date: string };
  "counts-unclear": { highest: number };
  "no-such-count": { row: number; count: number; on: string };
  "mscons-unit": { item: string; code: string };
  "mscons-time": { item: string; quantity: number };
  "mscons-no-offtake": { items: string[] };
  "no-such-point": { wanted: string; points: string[] };
  "multiplier-missing": undefined;
  "already-multiplied": { factor: string };
  multiplied: { factor: string };
  register: { column: Message };
  "meter-changed": { row: number };
  "rolled-over": { row: number };
  "register-falls": { row: number };
  "only-reactive": undefined;
  "only-fed-in": undefined;
  "files-differ": { first: string; second: string };
  "files-disagree": { first: string; second: string; time: string };
  "files-of-two-points": { first: string; second: string };
  "before-file": { file: string };
  "spot-column-unclear": undefined;
  "spot-not-a-price": { row: number; printed: string };
  "spot-without-time": { row: number };
  "spot-twice": { row: number; time: string };
  "spot-unit-assumed": { name: string };
}
