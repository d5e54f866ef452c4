import { html } from "hono/html";
import { words } from "../language.ts";
import { type Content, type Html, link } from "./parts.ts";

export type View = "library" | "queue" | "decision" | "chain" | "audit" | "market" | "bill" | "portfolio";

/** The page around a view. With a document chosen, the tabs keep to it. */
export function frame(view: View, title: string, id: string | undefined, content: Content): Html {
  const tabs: [View, string, string | undefined][] = [
    ["library", words().page.library, "/"],
    ["queue", words().page.queue, "/queue"],
    ["decision", words().page.decision, id && link("/decision", { id })],
    ["chain", words().page.chain, id && link("/chain", { id })],
    ["audit", words().page.audit, link("/audit", { id })],
    ["market", words().page.market, "/market"],
    ["bill", words().page.bill, link("/bill", { decision: id })],
    ["portfolio", words().page.portfolio, "/portfolio"],
  ];
  const other = words().language === "en" ? "sk" : "en";
  return html`<!doctype html>
<html lang="${words().language}">
<head>
  <meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · urso</title>
  <link rel="icon" href="/icon.svg"><link rel="stylesheet" href="/review.css"><link rel="stylesheet" href="/desk.css"><script type="module" src="/client/main.js"></script>
</head>
<body class="${view}" data-download-table="${words().page.downloadTable}" data-unreachable="${words().page.unreachable}" data-reading="${words().page.reading}">
  <a class="skip" href="#main">${words().page.skip}</a>
  <header class="top">
    <a class="brand" href="/">urso</a>
    <nav aria-label="${words().page.views}">${tabs.map(([name, label, href]) => href && html`<a href="${href}" ${name === view ? html`aria-current="page"` : ""}>${label}</a>`)}</nav>
    ${view !== "library" && html`<form action="/" role="search"><input type="search" name="q" placeholder="${words().page.search}  /" aria-label="${words().page.searchLibrary}"></form>`}
    <a class="language" id="language" href="?lang=${other}" lang="${other}">${words().page.otherLanguage}</a>
  </header>
  <main id="main">${content}</main>
</body>
</html>`;
}

export const refusal = (message: string): Html => html`<p class="refusal" role="alert">${message}</p>`;
