import type { PriceColumn } from "../../export/formats.ts";
import type { PortfolioColumn } from "../../export/portfolio.ts";

/** A sheet's headings. Programs read the English ones, so they are the fields' own names. */
export const columns = (column: PriceColumn | PortfolioColumn): string => column;
