import { z } from "zod";
import { type Source, sourceSchema } from "./source.ts";

export const SEVERITIES = ["error", "warning", "info"] as const;
export type Severity = (typeof SEVERITIES)[number];

export const findingSchema = z.object({
  code: z.string(),
  severity: z.enum(SEVERITIES),
  message: z.string(),
  source: sourceSchema.nullable(),
  related: z.array(sourceSchema).describe("The other places that the finding rests on"),
  arithmetic: z.string().nullable(),
  tariffs: z.array(z.string()).describe("The tariffs concerned; empty where any might be"),
});
export type Finding = z.infer<typeof findingSchema>;

export function finding(
  code: string,
  severity: Severity,
  message: string,
  source: Source | null,
  details: Partial<Pick<Finding, "related" | "arithmetic" | "tariffs">> = {},
): Finding {
  return { code, severity, message, source, related: [], arithmetic: null, tariffs: [], ...details };
}
