import { z } from "zod";
import { BASES, CURRENCIES } from "../base/unit.ts";

/** A decimal with its printed digits, trailing zeros included. */
export const decimalSchema = z.string().regex(/^-?\d+(\.\d+)?$/, "expected a decimal such as 12.50");

export const daySchema = z.iso.date();

export const unitSchema = z.templateLiteral([z.enum(CURRENCIES), "/", z.enum(BASES)]);
