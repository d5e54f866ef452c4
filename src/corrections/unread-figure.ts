import { pattern } from "../../base/pattern.ts";
import type { Finding } from "../../schemas/finding.ts";

const LEADING_FIGURE = pattern(/^[\d ,.]*\d/, { finds: ["1 200,50 €/MWh"], skips: ["päť eur"] });

/** What an `unread-value` finding is about, with its unit. A format-1 store has it only at the head of the English text. */
export function printedIn({ message: { values } }: Finding): string {
  const { printed, text = "" } = values as { printed?: string; text?: string };
  return printed ?? text.split(" was not")[0] ?? "";
}

export const digitsIn = (finding: Finding): string => LEADING_FIGURE.exec(printedIn(finding))?.[0] ?? "";
