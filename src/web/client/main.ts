import { startBill } from "./bill.ts";
import { startLibrary } from "./library.ts";
import { startReview } from "./review.ts";

document.addEventListener("keydown", (event) => {
  if (event.key !== "/" || (event.target as Element).matches("input, select")) return;
  event.preventDefault();
  document.querySelector<HTMLInputElement>("input[type=search]")?.focus();
});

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

startLibrary();
startReview();
startBill();
