import type { Settlement } from "../../schemas/correction.ts";
import type { Words } from "../words/words.ts";
import type { LogEntry } from "./desk.ts";
import { DAYS, fieldText } from "./typed-fields.ts";

/** The word for a field's value, where the value is a code. */
export function valueName(field: string, value: string, words: Words): string {
  const names: Record<string, Record<string, string>> = {
    component: words.CHARGE_NAMES,
    variant: words.VARIANT_NAMES,
    reference: words.REFERENCE_NAMES,
    customer: words.CUSTOMER_NAMES,
    core: words.CORE_NAMES,
    transformerCore: words.CORE_NAMES,
    use: words.SITUATION_NAMES,
    activity: words.ACTIVITY_NAMES,
    type: words.RELATION_NAMES,
  };
  if (DAYS.includes(field)) return words.day(value);
  return field === "unit" ? words.unit(value) : ((names[field] ?? words.terms.values)[value] ?? value);
}

/** What an entry of the log set, in words. */
export function detailOf(entry: LogEntry, words: Words): string {
  if (!("list" in entry)) return "";
  const { terms } = words;
  if (entry.list === "sentences") {
    const { rules } = (entry as Settlement).fields;
    return rules.length > 0 ? rules.map(words.rule).join("; ") : `„${entry.quote}“`;
  }
  const set = Object.entries(entry.fields).flatMap(([field, value]) => {
    const [name, text] = [terms.fields[field], fieldText(field, value)];
    return name && (text || entry.action !== "add") ? `${name}: ${valueName(field, text, words) || "–"}` : [];
  });
  return [`${terms.lists[entry.list]}${entry.quote && ` „${entry.quote.slice(0, 60)}“`}`, ...set].join("; ");
}
