import { type Day, LATEST_DAY, type Period } from "../../base/period.ts";
import type { Rule, RuleContent } from "../../schemas/rule.ts";
import { sourceInLaw } from "./sources.ts";

// Rules of ÚRSO's decrees that hold for a regional operator, and for one that adopts its tariffs, though a decision is silent.

export interface DecreeRule extends Period {
  decree: string;
  paragraph: string;
  rule: Rule;
}

const stated = (decree: string, paragraph: string, from: Day, to: Day, content: RuleContent): DecreeRule => ({
  ...{ decree, paragraph, from, to },
  rule: { ...content, customer: null, tariffs: [], source: sourceInLaw(decree, paragraph), needsReview: false },
});

const NO_POWER_FACTOR: RuleContent = { kind: "exemption", who: "vulnerable", from: ["power-factor", "reactive"] };
const leastRk = (percent: string, seasonal = false): RuleContent => ({
  kind: "minimum-rk",
  percent,
  seasonal,
  voltage: null,
});

export const DECREE_RULES: DecreeRule[] = [
  stated("18/2017", "§ 26(39)", "2018-07-20", "2023-12-31", NO_POWER_FACTOR),
  stated("246/2023", "§ 24(15)", "2024-01-01", "2024-12-31", NO_POWER_FACTOR),
  stated("154/2024", "§ 24(13)", "2025-01-01", LATEST_DAY, NO_POWER_FACTOR),
  stated("18/2017", "§ 26(15)", "2017-01-01", "2023-12-31", leastRk("20")),
  stated("246/2023", "§ 23(2)", "2024-01-01", "2024-12-31", leastRk("20")),
  stated("154/2024", "§ 23(2)", "2025-01-01", LATEST_DAY, leastRk("50")),
  stated("154/2024", "§ 23(2)", "2025-01-01", LATEST_DAY, leastRk("5", true)),
];
