import { html } from "hono/html";
import { type Content, type Html, link } from "./parts.ts";

export type View = "library" | "decision" | "chain" | "audit" | "bill";

/** The page around a view. With a document chosen, the tabs keep to it. */
export function frame(view: View, title: string, id: string | undefined, content: Content): Html {
  const tabs: [View, string, string | undefined][] = [
    ["library", "Library", "/"],
    ["decision", "Decision", id && link("/decision", { id })],
    ["chain", "Chain", id && link("/chain", { id })],
    ["audit", "Audit", link("/audit", { id })],
    ["bill", "Bill", link("/bill", { decision: id })],
  ];
  return html`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · urso</title>
  <link rel="icon" href="/icon.svg"><link rel="stylesheet" href="/review.css"><script type="module" src="/client/main.js"></script>
</head>
<body class="${view}">
  <a class="skip" href="#main">Skip to the content</a>
  <header class="top">
    <a class="brand" href="/">urso</a>
    <nav aria-label="Views">${tabs.map(([name, label, href]) => href && html`<a href="${href}" ${name === view ? html`aria-current="page"` : ""}>${label}</a>`)}</nav>
    ${view !== "library" && html`<form action="/" role="search"><input type="search" name="q" placeholder="Search  /" aria-label="Search the library"></form>`}
  </header>
  <main id="main">${content}</main>
</body>
</html>`;
}

export const refusal = (message: string): Html => html`<p class="refusal" role="alert">${message}</p>`;
