import type { Test } from "../../../schemas/composed.ts";
import { first } from "../rewrite.ts";
import type { Fields, Kind, Token } from "../token.ts";

// What the rewrites ask of the tokens that they have matched.

export const NOTHING: Fields[] = [];
export const numberIn = (found: Token[]): string => first(found, "NUMBER")?.value ?? "1";
export const limitsIn = (found: Token[]): ("rk" | "mrk")[] => [
  ...new Set(
    found.flatMap(({ is, limits = [] }) => (is === "RK" ? ["rk" as const] : is === "MRK" ? ["mrk" as const] : limits)),
  ),
];
export const tokensOf = (found: Token[], is: Kind): Token[] => found.filter((token) => token.is === is);
export const amongOf = (found: Token[]): string[] =>
  found.flatMap(({ test }) => (test && "among" in test ? test.among : []));
export const areOn = (found: Token[], on: Test["on"]): boolean =>
  tokensOf(found, "TEST").every(({ test }) => test?.on === on);
