import type { Amendment } from "../../schemas/amendment.ts";
import { targetOf } from "./targets.ts";

export type Instruction = Omit<Amendment, "source" | "needsReview">;

export const none = { oldWords: null, newWords: null, blocks: null };
export const UNKNOWN: Instruction = { action: "unknown", ...targetOf(""), ...none };

export const QUOTED = '[„"][^„“"]{1,400}[“"]';
export const QUOTATIONS = new RegExp(QUOTED, "g");
export const withoutQuotes = (text: string): string => text.replace(QUOTATIONS, " ");
