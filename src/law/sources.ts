import { type Message, message } from "../../base/message.ts";
import type { Day } from "../../base/period.ts";
import type { Source } from "../../schemas/source.ts";

/** The last day for which the Collection of Laws was read. */
export const CHECKED_UNTIL: Day = "2026-04-30";

export const act = (number: string, paragraph: string): Message => message("act", { number, paragraph });
export const regulation = (number: string, paragraph: string): Message => message("regulation", { number, paragraph });
export const decree = (number: string, paragraph: string): Message => message("decree", { number, paragraph });

/** A paragraph as the source of a price or a rule. */
export const sourceInLaw = (number: string, paragraph: string): Source => ({
  document: `${number} Z. z.`,
  clause: paragraph,
  passage: "",
  ...{ quote: "", line: null, page: null, box: null, start: 0, end: 0 },
});
