import type { Severity } from "../base/kinds.ts";
import type { Message } from "../base/message.ts";
import type { Finding } from "../schemas/finding.ts";
import type { Source } from "../schemas/source.ts";

export function finding(
  code: string,
  severity: Severity,
  message: Message,
  source: Source | null,
  details: Partial<Pick<Finding, "related" | "arithmetic" | "tariffs">> = {},
): Finding {
  return { code, severity, message, source, related: [], arithmetic: null, tariffs: [], ...details };
}
