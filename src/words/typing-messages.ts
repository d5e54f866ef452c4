import type { Fault } from "../../base/fault.ts";
import type { Message } from "../../base/message.ts";
import type { InputName } from "../../schemas/inputs.ts";

declare module "../../base/message.ts" {
  interface Messages extends TypingMessages {}
}

/** What the library says of typed input. It stands above the words, so its messages are declared here. */
export interface TypingMessages {
  input: { input: InputName };
  field: { field: string };
  "invalid-input": { what: Message; expected: Message; typed: string };
  "a-number": undefined;
  "a-day": undefined;
  "a-breaker": undefined;
  "a-port": undefined;
  "a-pair": undefined;
  "day-to-compare": undefined;
  "invoiced-amount": undefined;
  "invalid-json": { field: string; text: string };
  "invalid-rates": { faults: Fault[] };
  "diff-operands": undefined;
  "thousands-or-decimals": { typed: string };
  "row-too-wide": undefined;
  "column-unit": { header: string; wanted: string };
  "no-portfolio-header": undefined;
  "not-a-stored-pdf": { id: string };
  "no-such-page": { id: string; page: number };
  "port-in-use": { port: number };
  "cannot-listen": { address: string; detail: string };
  "out-is-store": undefined;
  "out-is-portfolio": undefined;
  "workbook-needs-file": undefined;
  "exclusive-flags": { first: string; second: string };
  "not-negative": undefined;
  "a-month": undefined;
  "readings-overlap": { on: string };
  "invalid-point": { faults: Fault[] };
  "no-sample": undefined;
  "a-breaker-band": undefined;
  "a-range": undefined;
  "file-not-given": { file: string };
  "rule-needs": { field: string };
  "given-twice": { field: string };
  "a-decision-number": undefined;
  "a-percentage": undefined;
  "a-text": undefined;
  "wrong-argument": { method: string; at: number; kind: string };
  "unknown-option": { method: string; option: string; known: string[] };
  "export-as-printed": undefined;
  "chain-unapproved": { id: string; unapproved: string[] };
}
