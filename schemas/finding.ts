import { z } from "zod";
import { SEVERITIES } from "../base/kinds.ts";
import type { Message } from "../base/message.ts";
import { sourceSchema } from "./source.ts";

export const findingSchema = z.object({
  code: z.string(),
  severity: z.enum(SEVERITIES),
  message: z.string(),
  source: sourceSchema.nullable(),
  related: z.array(sourceSchema).describe("The other places that the finding rests on"),
  arithmetic: z.string().nullable(),
  tariffs: z.array(z.string()).describe("The tariffs concerned; empty where any might be"),
});
export interface Finding extends Omit<z.infer<typeof findingSchema>, "message" | "arithmetic"> {
  message: Message;
  arithmetic: Message | null;
}
