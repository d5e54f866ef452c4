import { readFile } from "node:fs/promises";
import { html, raw } from "hono/html";
import type { AuditFinding } from "../audit/audit.ts";
import type { Diff } from "../diff/diff.ts";
import { packagePath, packageVersion } from "../package.ts";
import { auditContent, diffContent } from "./views/changes.ts";
import type { Content } from "./views/parts.ts";

/** One file with its styles inside, no script, and nothing to fetch. */
async function report(title: string, content: Content): Promise<string> {
  const styles = await readFile(packagePath("assets", "review.css"), "utf8");
  return String(
    await html`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
  <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
  <title>${title}</title><style>${raw(styles)}</style>
</head>
<body><main>${content}<p class="muted">Made by urso-tariffs ${packageVersion()}.</p></main></body>
</html>
`,
  );
}

export const diffReport = (diff: Diff): Promise<string> =>
  report(`${diff.before} → ${diff.after}`, diffContent(diff, false));

export const auditReport = (findings: AuditFinding[], scope = "the store"): Promise<string> =>
  report(`Audit of ${scope}`, auditContent(findings, scope, false));
