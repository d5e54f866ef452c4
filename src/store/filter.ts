import { ACTIVITIES, type Activity } from "../../schemas/decision.ts";
import type { Day } from "../../schemas/period.ts";
import { typedChoice, typedDay, typedIco } from "../billing/typed.ts";

export interface Filter {
  ico?: string;
  activity?: Activity;
  /** Documents whose own validity covers this day. */
  on?: Day;
  /** Words of the name, IČO, number or text. Accents and case do not count. */
  search?: string;
}

export const filterOf = ({ ico, activity, on, search }: Partial<Record<keyof Filter, string>>): Filter => ({
  ico: ico && typedIco(ico),
  activity: activity === undefined ? undefined : typedChoice("--activity", activity, ACTIVITIES),
  on: on && typedDay("--on", on),
  search,
});
