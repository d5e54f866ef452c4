import type { Decision } from "../../schemas/decision.ts";
import type { Finding } from "../../schemas/finding.ts";
import { ampereKilowatt } from "./document/ampere-kilowatt.ts";
import { breakEvens } from "./document/break-evens.ts";
import { breakerBands } from "./document/breaker-bands.ts";
import { comparisonArithmetic } from "./document/comparison-arithmetic.ts";
import { comparisonPrices } from "./document/comparison-prices.ts";
import { currencies } from "./document/currencies.ts";
import { ico } from "./document/ico.ts";
import { powerFactorBands } from "./document/power-factor-bands.ts";
import { sharedPrices } from "./document/shared-prices.ts";
import { tariffCoverage } from "./document/tariff-coverage.ts";
import { transformerTable } from "./document/transformer-table.ts";
import { vat } from "./document/vat.ts";

const CHECKS = [
  comparisonPrices,
  comparisonArithmetic,
  currencies,
  vat,
  ampereKilowatt,
  sharedPrices,
  breakEvens,
  powerFactorBands,
  breakerBands,
  transformerTable,
  ico,
  tariffCoverage,
];

/** Where a document disagrees with itself. */
export const checkDocument = (decision: Decision): Finding[] => CHECKS.flatMap((check) => check(decision));

/** The decision as users see it: with the checks' findings after extraction's own. */
export const checked = (decision: Decision): Decision => ({
  ...decision,
  findings: [...decision.findings, ...checkDocument(decision)],
});

export const countOpen = (findings: Finding[]): number => findings.filter(({ severity }) => severity !== "info").length;
