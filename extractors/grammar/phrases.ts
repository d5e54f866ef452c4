import { CHARGE_PHRASES } from "./phrases/charges.ts";
import { COMPARISONS } from "./phrases/comparisons.ts";
import { DAYS } from "./phrases/days.ts";
import { NUMBERS } from "./phrases/numbers.ts";
import { QUANTITIES } from "./phrases/quantities.ts";
import type { Rewrite } from "./rewrite.ts";

// Concepts become phrases: amounts, quantities, charges, comparisons and tests. The fillers are gone by now.

export const PHRASES: Rewrite[] = [...NUMBERS, ...DAYS, ...QUANTITIES, ...CHARGE_PHRASES, ...COMPARISONS];
