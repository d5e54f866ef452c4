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
};
