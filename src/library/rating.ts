import type { Worded } from "../../base/message.ts";
import { verbatim } from "../../base/message.ts";
// `urso-tariffs/rating`: bills from saved terms, with no store.
import type { Bill as Unworded } from "../../schemas/bill.ts";
import type { RatingRequest as Request } from "../../schemas/inputs.ts";
import type { Core } from "../../schemas/tables.ts";
import type { Terms as UnwordedTerms } from "../../schemas/terms.ts";
import { rateTerms as rate } from "../rating/rate.ts";
import type { LanguageOption } from "./speaker.ts";
import { Speaker } from "./speaker.ts";

export { UrsoError } from "../../base/errors.ts";
export type { MeterReading } from "../../schemas/inputs.ts";
export type Bill = Worded<Unworded>;
export type Terms = Worded<UnwordedTerms>;

/** The options of `rate` as values, with readings in place of totals. */
export interface RatingRequest extends Omit<Request, `transformer${string}` | "compensated"> {
  transformer?: { kva: number; core: Core; kv: number; lossesPercent?: string; isCompensated?: boolean };
  /** The same as `vulnerable` and `trialOperation`. */
  isVulnerable?: boolean;
  isTrialOperation?: boolean;
}

function requestOf({ transformer, isVulnerable, isTrialOperation, ...request }: RatingRequest): Request {
  return {
    vulnerable: isVulnerable,
    trialOperation: isTrialOperation,
    ...request,
    ...(transformer && {
      transformer: String(transformer.kva),
      transformerCore: transformer.core,
      transformerKv: String(transformer.kv),
      transformerLosses: transformer.lossesPercent,
      compensated: transformer.isCompensated,
    }),
  };
}

/** Saved terms hold their messages as words already. */
const termsOf = ({ findings, refusal, warnings, ...terms }: Terms): UnwordedTerms => ({
  ...terms,
  findings: findings.map((each) => ({ ...each, message: verbatim(each.message), arithmetic: null })),
  refusal: refusal === null ? null : verbatim(refusal),
  warnings: warnings.map(verbatim),
});

/** Bills one offtake point. `terms` are in the order of their days, and must cover the request's period. */
export const rateTerms = (terms: Terms[], request: RatingRequest, options: LanguageOption = {}): Bill =>
  new Speaker(options).now(() => rate(terms.map(termsOf), requestOf(request)));
