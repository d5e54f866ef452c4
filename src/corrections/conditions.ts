import type { Correction } from "../../schemas/correction.ts";
import type { Condition, Tariff } from "../../schemas/tariff.ts";
import { type Facts, itemsAt, reviewed } from "./facts.ts";
import type { PrintedText } from "./printed-text.ts";

/** Adds, changes or drops a tariff's condition. The tariff bears the mark of review. `for` names whom a new one is for. */
export function withCondition<Each extends Facts>(facts: Each, correction: Correction, text: PrintedText): Each | null {
  const {
    action,
    fields: { for: codes, ...fields },
  } = correction;
  const source = action === "add" ? text.find(correction) : null;
  const changed = ({ code, conditions }: Tariff): Condition[] | null => {
    if (action === "add")
      return source && Array.isArray(codes) && codes.includes(code)
        ? [...conditions, { ...fields, source } as Condition]
        : null;
    const targets = itemsAt(conditions, correction);
    if (targets.length === 0) return null;
    return conditions.flatMap((each) =>
      !targets.includes(each) ? each : action === "dismiss" ? [] : { ...each, ...fields },
    );
  };
  const tariffs = (facts.tariffs ?? []).map((tariff) => {
    const conditions = changed(tariff);
    return conditions
      ? {
          ...reviewed(tariff, { ...correction, action: action === "confirm" ? action : "correct", fields: {} }),
          conditions,
        }
      : tariff;
  });
  return tariffs.some((tariff, at) => tariff !== facts.tariffs?.[at]) ? { ...facts, tariffs } : null;
}
