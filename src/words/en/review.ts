import type { ReviewMessages } from "../../review/messages.ts";
import type { Catalogue } from "../catalogue.ts";
import { fault } from "./format.ts";

export const review: Catalogue<ReviewMessages> = {
  "header-only-corrected": ({ part }) => `the ${part} can only be confirmed or corrected`,
  "unread-only-added": ({ at, id }) => `the figure at ${at} of ${id} is unread, so it can only be added or dismissed`,
  "nothing-at-place": ({ id, at, isAdding }) =>
    `${id} has no ${isAdding ? "unread figure" : "fact"} at ${at}. \`urso show ${id}\` prints the places.`,
  "takes-no-fields": ({ isDismissal }) => `to ${isDismissal ? "dismiss" : "confirm"} a figure takes no fields`,
  "needs-fields": (_, name) => `give the fields to set, such as ${name("value")}`,
  "not-a-field": ({ field, list }) => `${field} is not a field that can be set on ${list}`,
  "needs-reason": "a correction needs a reason",
  "invalid-fact": ({ faults }) => `the correction does not give a valid fact: ${faults.map(fault).join("; ")}`,
  "stated-rule-unread": ({ text }) =>
    `„${text}“ could not be read as a rule. Name the charge and say it plainly, such as „Platba za distribúciu sa v sadzbe C2 znižuje o 10 %“, or give the rule as JSON.`,
  "stated-rule-unratable": "no bill can apply that effect to that charge or quantity",
  "not-json": ({ detail }) => `that is not JSON: ${detail}`,
  "not-settlements": ({ faults }) =>
    `these are not settlements as \`urso settlements --json\` writes them: ${faults.map(fault).join("; ")}`,
  "no-sentence-at-place": ({ id, at }) =>
    `${id} has no unread sentence at ${at}. \`urso show ${id}\` prints the places.`,
};
