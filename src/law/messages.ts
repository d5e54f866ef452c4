import type { Component } from "../../base/kinds.ts";
import type { Message } from "../../base/message.ts";
import type { Day } from "../../base/period.ts";
import type { Rule } from "../../schemas/rule.ts";
import type { CrisisPrice } from "./crisis.ts";

declare module "../../base/message.ts" {
  interface Messages extends LawMessages {}
}

interface Paragraph {
  number: string;
  paragraph: string;
}

/** The sources and caveats of what the law sets. */
export interface LawMessages {
  act: Paragraph;
  regulation: Paragraph;
  decree: Paragraph;
  "users-table": undefined;
  "levy-reduced-for-some": undefined;
  "levy-second-hand": undefined;
  "reduced-vat-inferred": undefined;
  "standard-vat-inferred": undefined;
  "law-checked-until": { until: Day };
  "crisis-price": Pick<CrisisPrice, "charges" | "who" | "sets" | "lowerStands">;
  "crisis-not-billed": { law: Message; what: Message };
  "crisis-billed": { law: Message; what: Message };
  "crisis-not-applied": { law: Message; what: Message; why: Message };
  "earlier-price-not-stored": { on: Day; component: Component };
  "not-shown-to-qualify": { byConsumption: boolean };
  "decree-rule": { rule: Rule };
}
