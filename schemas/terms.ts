import type { Message } from "../base/message.ts";
import type { Day, Period } from "../base/period.ts";
import type { Decision } from "./decision.ts";

/** A decision that a chain cites but the store lacks. */
export interface MissingMember {
  number: string;
  issuedOn: Day | null;
}

/** What is in force over a run of days. Every source names the document that printed it. */
export interface Terms
  extends Pick<Decision, "activity" | "tariffs" | "prices" | "rules" | "powerFactorBands" | "transformerLosses"> {
  period: Period;
  /** The documents that make up these terms, oldest first. */
  documents: string[];
  /** Figures that were left unread or are in doubt. */
  findings: Decision["findings"];
  /** Members that may have changed what `superseded` printed. */
  missing: MissingMember[];
  superseded: string[];
  /** Why these days cannot be rated at all. */
  refusal: Message | null;
  /** Set where the refusal holds only for these tariffs. */
  refusedTariffs?: string[];
  warnings: Message[];
}
