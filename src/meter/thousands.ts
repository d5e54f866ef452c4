import { Exact } from "../../base/exact.ts";
import type { Message } from "../../base/message.ts";
import { message } from "../../base/message.ts";
import { pattern } from "../../base/pattern.ts";

export const MAY_BE_THOUSANDS = pattern(/^[1-9]\d{0,2}[.,]\d{3}$/, {
  finds: ["1.000", "22,500"],
  skips: ["0,125", "1200.500", "1.25"],
});

/** Says how an energy such as `1.000` was taken, since its mark could be one for thousands. */
export const doubtsOnThousands = (what: Message, typed: unknown): Message[] =>
  typeof typed === "string" && MAY_BE_THOUSANDS.test(typed)
    ? [
        message("may-be-thousands", {
          what,
          typed,
          taken: String(new Exact(typed.replace(",", "."))),
          thousands: typed.replace(/[.,]/, ""),
        }),
      ]
    : [];
