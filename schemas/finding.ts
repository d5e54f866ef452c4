import { z } from "zod";
import { SEVERITIES } from "../base/kinds.ts";
import type { Message } from "../base/message.ts";
import { reachSchema } from "./composed.ts";
import { sourceSchema } from "./source.ts";
import { customerSchema } from "./tariff.ts";

export const findingSchema = z.object({
  code: z.string(),
  severity: z.enum(SEVERITIES),
  message: z.string(),
  source: sourceSchema.nullable(),
  related: z.array(sourceSchema).describe("The other places that the finding rests on"),
  arithmetic: z.string().nullable(),
  tariffs: z.array(z.string()).describe("The tariffs concerned; empty where any might be"),
  reach: reachSchema.optional().describe("Which bills an unread sentence or figure may touch"),
  sentence: z
    .object({ wording: z.string(), customer: customerSchema.nullable(), tariffs: z.array(z.string()) })
    .optional()
    .describe(
      "An unread sentence's plain wording, by which it is known elsewhere, and the headings that it stands under",
    ),
});
export interface Finding extends Omit<z.infer<typeof findingSchema>, "message" | "arithmetic"> {
  message: Message;
  arithmetic: Message | null;
}
