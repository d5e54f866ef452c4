import type { Catalogue } from "../catalogue.ts";
import type { TypingMessages } from "../typing-messages.ts";
import { fault } from "./format.ts";
import { fieldName } from "./terms.ts";

export const typing: Catalogue<TypingMessages> = {
  input: ({ input }, name) => name(input),
  field: ({ field }) => field,
  "invalid-input": ({ what, expected, typed }) => `${what} must be ${expected}, not "${typed}"`,
  "a-number": "a number such as 1200.5 or 1 200,5",
  "a-day": "a date such as 2022-03-01 or 1.3.2022",
  "a-breaker": "1 or 3 phases times amperes, such as 3x25",
  "a-port": "a number up to 65535",
  "a-pair": "field=value",
  "day-to-compare": "a day to compare",
  "invoiced-amount": "the invoiced amount",
  "invalid-json": ({ field, text }) => `${field} is not valid JSON: ${text}`,
  "invalid-rates": ({ faults }, name) =>
    `${name("rates")} is not a list of statutory rates: ${faults.map(fault).join("; ")}`,
  "diff-operands": "give one or two decisions, or a chain and two dates",
  "thousands-or-decimals": ({ typed }) =>
    `"${typed}" may hold thousands or decimals. Write it without a mark for thousands.`,
  "row-too-wide": "the row has more cells than the header",
  "column-unit": ({ header, wanted }) => `the column „${header}“ must be in ${wanted}. Convert it, and rename it.`,
  "no-portfolio-header":
    "no header was found. Name the columns like the flags of `urso rate`: decision, tariff, from, to, kwh.",
  "not-a-stored-pdf": ({ id }) => `${id} is not a stored PDF or scan`,
  "no-such-page": ({ id, page }) => `${id} has no page ${page}`,
  "port-in-use": ({ port }, name) => `port ${port} is in use. Choose another with ${name("port")}.`,
  "cannot-listen": ({ address, detail }) => `cannot listen on ${address} (${detail})`,
  "out-is-store": (_, name) => `${name("out")} names the store itself`,
  "out-is-portfolio": (_, name) => `${name("out")} names the portfolio itself`,
  "workbook-needs-file": (_, name) => `a workbook needs ${name("out")}`,
  "exclusive-flags": ({ first, second }) => `${first} and ${second} cannot go together`,
  "not-negative": "a number that is not negative",
  "a-month": "a month, such as 2025-03",
  "readings-overlap": ({ on }) => `two of its readings cover ${on}`,
  "invalid-point": ({ faults }) => `it does not describe a point: ${faults.map(fault).join("; ")}`,
  "no-sample": "the document has no tariff in force to bill a sample on",
  "a-breaker-band": "bands of breakers, such as 3x25-3x32; -1x25",
  "a-range": "a range, such as 1-100 or 100-",
  "file-not-given": ({ file }) => `it names the file ${file}. Choose that file together with it.`,
  "rule-needs": ({ field }) => `the rule needs „${fieldName(field)}“`,
  "given-twice": ({ field }) => `${field} is given twice`,
  "a-decision-number": "a decision's number, such as 9003/2022/E",
  "a-percentage": "a percentage that is not negative, and for a discount at most 100",
  "a-text": "text",
  "wrong-argument": ({ method, at, kind }) => `argument ${at} of ${method} must be of the type ${kind}`,
  "unknown-option": ({ method, option, known }) => `${method} has no option ${option}. It takes ${known.join(", ")}.`,
  "export-as-printed":
    "these are the prices as each document prints them, amended or not. For what was in force on the day, add --consolidated.",
  "chain-unapproved": ({ id, unapproved }) =>
    `the chain of ${id} is left out, as these members are not approved: ${unapproved.join(", ")}`,
};
