import { readFile } from "node:fs/promises";
import { html, raw } from "hono/html";
import type { Language } from "../../base/kinds.ts";
import type { Cost } from "../library/costs.ts";
import type { AuditFinding, Diff } from "../library/history.ts";
import type { ConsolidatedText } from "../library/wordings.ts";
import { packagePath, packageVersion } from "../package.ts";
import { speaking, words } from "./language.ts";
import { auditContent, diffContent } from "./views/changes.ts";
import type { Content } from "./views/parts.ts";
import { wordingContent } from "./views/wording.ts";

/** One file with its styles inside, no script, and nothing to fetch. */
async function report(title: string, content: Content): Promise<string> {
  const styles = await readFile(packagePath("assets", "review.css"), "utf8");
  return String(
    await html`<!doctype html>
<html lang="${words().language}">
<head>
  <meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
  <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
  <title>${title}</title><style>${raw(styles)}</style>
</head>
<body><main>${content}<p class="muted">${words().page.madeBy(packageVersion())}</p></main></body>
</html>
`,
  );
}

export const diffReport = (unworded: Diff & { cost?: Cost }, language: Language): Promise<string> =>
  speaking(language, () => {
    const diff = words().worded(unworded);
    return report(`${diff.before} → ${diff.after}`, diffContent(diff, false));
  });

export const wordingReport = (
  wording: Pick<ConsolidatedText, "blocks" | "documents"> & { on?: string },
  faults: string[],
  language: Language,
): Promise<string> =>
  speaking(language, () => {
    const title = words().page.consolidatedWording(wording.on ?? null);
    return report(title, wordingContent(wording, title, faults));
  });

export const auditReport = (
  findings: AuditFinding[],
  number: string | undefined,
  language: Language,
): Promise<string> =>
  speaking(language, () => {
    const { page, worded } = words();
    const title = number ? page.auditOfChain(number) : page.auditOfStore;
    return report(title, auditContent(worded(findings), title, false));
  });
