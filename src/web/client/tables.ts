import { all, ask, element } from "./dom.ts";

async function download(table: HTMLTableElement, format: string): Promise<void> {
  const rows = [...table.rows].map(({ cells }) =>
    [...cells].map(({ textContent: innerText }) => innerText.replace(/\s*\n\s*/g, " · ").trim()),
  );
  const file = await (await ask(`/table?format=${format}`, { method: "POST", body: JSON.stringify(rows) })).blob();
  const title = [document.title.split(" · ")[0], table.closest("section")?.querySelector("h2")?.textContent]
    .filter(Boolean)
    .join(" ");
  element("a", { href: URL.createObjectURL(file), download: `${title.replaceAll("/", "-")}.${format}` }).click();
}

/** Lets each table be downloaded, and each that is too wide be scrolled by keyboard. */
export function dressTables(root: ParentNode = document): void {
  for (const table of all<HTMLTableElement>(".scroll > table", root).filter(
    (each) => !each.closest(".paper, [data-downloaded]"),
  )) {
    const buttons = ["csv", "xlsx"].map((format) => {
      const textContent = format.toUpperCase();
      const ariaLabel = `${document.body.dataset.downloadTable} ${textContent}`;
      return element("button", {
        type: "button",
        textContent,
        ariaLabel,
        title: ariaLabel,
        onclick: () => download(table, format).catch(({ message }) => alert(message)),
      });
    });
    const tools = element("div", { className: "table-tools" });
    tools.append(...buttons);
    table.parentElement?.after(tools);
  }
  const watcher = new ResizeObserver((entries) => {
    for (const { target } of entries)
      if (target.scrollWidth > target.clientWidth) target.setAttribute("tabindex", "0");
      else target.removeAttribute("tabindex");
  });
  for (const each of all(".scroll, .consolidated > div", root)) watcher.observe(each);
}
