import { startBill } from "./bill.ts";
import { all, one, onKeys } from "./dom.ts";
import { startForms } from "./forms.ts";
import { startLibrary } from "./library.ts";
import { startReview } from "./review.ts";
import { dressTables } from "./tables.ts";

onKeys({ "/": () => one("input[name=q]")?.focus() });

function stepThroughQueue(by: number): void {
  const items = all("a.item");
  const index = items.indexOf(document.activeElement as HTMLElement);
  items.at(index < 0 ? Math.min(0, by) : (index + by) % items.length)?.focus();
}
if (one("a.item")) onKeys({ n: () => stepThroughQueue(1), p: () => stepThroughQueue(-1) });

// Closed sections would be missing from the printout.
window.addEventListener("beforeprint", () => {
  for (const details of document.querySelectorAll("details")) details.open = true;
});

// The other language keeps the view, and the place in it.
document.querySelector<HTMLAnchorElement>("#language")?.addEventListener("click", ({ currentTarget }) => {
  const [link, url] = [currentTarget as HTMLAnchorElement, new URL(location.href)];
  url.searchParams.set("lang", link.lang);
  link.href = url.href;
});

startForms();
dressTables();
startLibrary();
startReview();
startBill();
// Two files in conflict open where they first differ.
for (const side of all(".side"))
  side.scrollTop =
    (one("mark", side) ?? side).getBoundingClientRect().top - side.getBoundingClientRect().top - side.clientHeight / 2;
