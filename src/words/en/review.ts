import type { ReviewMessages } from "../../review/messages.ts";
import type { Catalogue } from "../catalogue.ts";
import { COMPONENT_TERMS, fault } from "./format.ts";

export const review: Catalogue<ReviewMessages> = {
  "header-only-corrected": ({ part }) =>
    `the ${part === "exchangeRate" ? "exchange rate" : part} can only be confirmed or corrected`,
  "unread-only-added": ({ at, id }) => `the figure at ${at} of ${id} is unread, so it can only be added or dismissed`,
  "nothing-at-place": ({ id, at }) => `${id} has no fact at ${at}. \`urso show ${id}\` prints the places.`,
  "takes-no-fields": ({ isDismissal }) => `to ${isDismissal ? "dismiss" : "confirm"} a figure takes no fields`,
  "needs-fields": (_, name) => `give the fields to set, such as ${name("value")}`,
  "not-a-field": ({ field, list, known }) =>
    `${field} is not a field that can be set on ${list}. These are: ${known.join(", ")}`,
  "needs-reason": "a correction needs a reason",
  "invalid-fact": ({ faults }) => `the correction does not give a valid fact: ${faults.map(fault).join("; ")}`,
  "stated-rule-unread": ({ text }) =>
    `„${text}“ could not be read as a rule. Name the charge and say it plainly, such as „Platba za distribúciu sa v sadzbe C2 znižuje o 10 %“, or give the rule as JSON.`,
  "stated-rule-unratable": "no bill can apply that effect to that charge or quantity",
  "not-json": ({ detail }) => `that is not JSON: ${detail}`,
  "not-settlements": ({ faults }) =>
    `these are not settlements as \`urso settlements --json\` writes them: ${faults.map(fault).join("; ")}`,
  "no-sentence-at-place": ({ id, at }) =>
    `${id} has no unread sentence at ${at}. \`urso show ${id}\` prints the places. A sentence that was read must be reopened first.`,
  "nothing-printed": ({ id, at }) => `nothing starts at ${at} of ${id}. \`urso inspect\` numbers the passages.`,
  "place-taken": ({ id, at }) => `${id} has such a fact at ${at} already. Correct it instead.`,
  "changes-nothing": ({ id, at }) =>
    `the correction fits nothing at ${at} of ${id}. A new condition must name a tariff of the document.`,
  "nothing-to-undo": ({ id, at }) => `${id} has no correction at ${at} to take back`,
  "no-operative-sentence": ({ id, at }) => `no sentence of the operative part of ${id} stands at ${at}`,
  "open-already": ({ id, at }) =>
    `the sentence at ${at} of ${id} is unread or settled by hand. Settle it, or undo its settlement.`,
  "number-taken": ({ id }) => `another document is stored as ${id}. Remove one of the two first.`,
  "changed-by-another": ({ id, by, reason, time }) =>
    `${by ?? "somebody"} changed ${id} at ${time.slice(11, 16)} UTC, after you opened it („${reason}“). Nothing was saved: look at it again first.`,
  "read-again-since": ({ id }) =>
    `${id} was replaced or extracted again after you opened it. Nothing was saved: look at it again first.`,
  "needs-name": (_, name) => `an approval needs ${name("by")}`,
  "removal-needs-reason": "a removal needs a reason",
  "not-approved": ({ id }) => `${id} is not approved`,
  "not-removed": ({ id }) => `${id} is not among the removed documents`,
  "stored-again": ({ id, file }) => `${id} has been stored again, from ${file}. Remove that one first.`,
  "fact-in-doubt": ({ quote }) => `„${quote}“ was read with doubt`,
  "unknown-tariffs": ({ codes, known }) =>
    `the document has no tariff ${codes.join(", ")}. It has ${known.join(", ")}.`,
  "negative-price": ({ value }) => `A price cannot be negative: ${value}`,
  "cites-itself": ({ id }) => `${id} cannot cite itself`,
  "unit-misfits": ({ component, unit, bases }) =>
    `a price for ${COMPONENT_TERMS[component]} cannot be in ${unit}. It is per ${bases.join(" or ")}.`,
};
