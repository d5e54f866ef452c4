import type { Activity } from "../../base/kinds.ts";
import type { Day } from "../../base/period.ts";

export interface Filter {
  ico?: string;
  activity?: Activity;
  /** Documents whose own validity covers this day. */
  on?: Day;
  /** Words of the name, IČO, number or text. Accents and case do not count. */
  search?: string;
}
