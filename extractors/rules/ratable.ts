import type { ChargeName, Measure } from "../../base/kinds.ts";
import type { Found } from "./frame.ts";

const ENERGIES: Measure[] = ["kwh", "vt", "nt", "periodKwh"];

/** The quantities by which a rule can change each charge. */
const QUANTITIES: Record<ChargeName, Measure[]> = {
  fixed: ["watts", "months"],
  capacity: ["rk", "peak", "amperes", "months"],
  "feed-in-capacity": [],
  distribution: ENERGIES,
  losses: ENERGIES,
  supply: ENERGIES,
  "system-services": ENERGIES,
  "system-operation": ENERGIES,
  "rk-exceedance": ["peak", "rkExcess"],
  "mrk-exceedance": ["peak", "mrkExcess"],
  reactive: ["kvarh", "kvarhSupplied"],
  "power-factor": ["tg", "kvarh", "kwh", "peak"],
};

/** Whether a bill can apply the rule. One that it cannot must not pass for read. */
export function isRatable(rule: Found): boolean {
  if (rule.kind !== "composed") return true;
  const { charges, quantity, effect } = rule;
  if (effect.does === "require" || (quantity === "mrk" && effect.does === "round")) return true;
  if (charges.includes("power-factor") && ["add", "block", "take-price"].includes(effect.does)) return false;
  if ("at" in effect && effect.at.ofCharges?.some((each) => charges.includes(each))) return false;
  if (!quantity) return charges.length > 0;
  return (charges.length > 0 ? charges.map((each) => QUANTITIES[each]) : Object.values(QUANTITIES)).some((some) =>
    some.includes(quantity),
  );
}
