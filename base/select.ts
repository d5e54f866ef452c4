import { sameCode } from "./identity.ts";
import type { Use } from "./kinds.ts";

/** A price that names no tariff, such as a system tariff, serves all of them. */
export const serves = (subject: { tariffs: string[] }, code: string): boolean =>
  subject.tariffs.length === 0 || subject.tariffs.includes(code);

export const isFor = (tariff: { conditions: { kind: string; use?: Use }[] }, use: Use): boolean =>
  tariff.conditions.some((condition) => condition.use === use);

export const rulesOf = <Rule extends { kind: string }, Kind extends Rule["kind"]>(
  rules: Rule[],
  kind: Kind,
): Extract<Rule, { kind: Kind }>[] =>
  rules.filter((candidate): candidate is Extract<Rule, { kind: Kind }> => candidate.kind === kind);

/** Why a tariff's days cannot be rated, if they cannot. With no tariff, any refusal counts. */
export const refusalFor = <Reason>(
  { refusal, refusedTariffs }: { refusal: Reason | null; refusedTariffs?: string[] },
  tariff: string | undefined,
): Reason | null =>
  tariff === undefined || !refusedTariffs || refusedTariffs.some((code) => sameCode(code, tariff)) ? refusal : null;
