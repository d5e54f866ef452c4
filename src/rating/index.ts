export type { Bill, MeterReading, RatingRequest } from "../../schemas/bill.ts";
export { UrsoError } from "../../schemas/errors.ts";
export type { Terms } from "../../schemas/terms.ts";
export { rateTerms } from "./rate.ts";
