import { all, ask, element, one, onKeys } from "./dom.ts";
import { fillNames } from "./forms.ts";
import { startOriginal } from "./original.ts";
import { placeOf, selected } from "./text.ts";

/** `#main` is where the link that skips the header leads. */
const currentPlace = (): string => (location.hash === "#main" ? "" : decodeURIComponent(location.hash.slice(1)));
const queue = (): string[] => [...new Set(all("[data-queued]").map(({ dataset }) => dataset.queued ?? ""))];

let latestDrawing = 0;

async function draw(panel: HTMLElement, place: string, add = ""): Promise<void> {
  const turn = ++latestDrawing;
  // Until the new forms come, the old ones must not take what is typed for them.
  panel.replaceChildren();
  panel.hidden = !place;
  if (!place) return;
  panel.focus({ preventScroll: true });
  try {
    const content = await (
      await ask(`/place?${new URLSearchParams({ id: panel.dataset.decision ?? "", place, ...(add && { add }) })}`)
    ).text();
    if (turn !== latestDrawing) return;
    panel.innerHTML = content;
  } catch (error) {
    if (turn === latestDrawing)
      panel.replaceChildren(
        element("p", { className: "refusal", role: "alert", textContent: (error as Error).message }),
      );
  }
  const waiting = queue();
  for (const next of all<HTMLInputElement>("[name=next]", panel))
    next.value = waiting.includes(place) ? (waiting[waiting.indexOf(place) + 1] ?? "") : "";
  fillNames(panel);
  if (add) one(".redraws select", panel)?.focus();
}

/** Shows a place on both sides. The side that was clicked stays where it is. */
async function choose(panel: HTMLElement, place: string, clicked?: Element): Promise<void> {
  for (const old of all(".chosen")) old.classList.remove("chosen");
  const facts = all(`[data-place="${CSS.escape(place)}"]`);
  const marks = all(`[data-places~="${CSS.escape(facts[0]?.dataset.printed || place)}"]`);
  for (const each of [...facts, ...marks]) each.classList.add("chosen");
  const fact = facts.find((each) => each === clicked) ?? facts[0];
  const details = fact?.closest("details");
  if (details) details.open = true;
  if (!clicked?.closest("#original"))
    marks.find((mark) => mark.closest("#original"))?.scrollIntoView({ block: "center", inline: "nearest" });
  history.replaceState(null, "", place ? `#${place}` : location.pathname + location.search);
  await draw(panel, place);
  fact?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

/** Ties each fact to where it was printed, and steps through what waits for review. */
export function startReview(): void {
  const [panel, original] = [one("#review"), one("#original")];
  if (!panel || !original) return;
  const step = (by: number): void => {
    const waiting = queue();
    const index = waiting.indexOf(currentPlace());
    const place = waiting.at(index < 0 ? Math.min(0, by) : (index + by) % waiting.length);
    if (place) void choose(panel, place);
  };
  const close = (): void => {
    const chosen = one("#facts button.chosen");
    void choose(panel, "");
    (chosen ?? original).focus({ preventScroll: true });
  };
  document.addEventListener("click", ({ target, clientX, clientY }) => {
    const stretch = original.contains(target as Node) && selected();
    if (stretch) return void choose(panel, placeOf(stretch), original);
    // On a page's picture, the unseen text lies over the marks.
    const under =
      target instanceof SVGTextElement
        ? document.elementsFromPoint(clientX, clientY).find((each) => each.matches("[data-places]"))
        : (target as Element);
    const clicked = under?.closest<HTMLElement>("[data-place], [data-places], [data-step], [data-close]");
    if (!clicked) return;
    const { place, places, step: by } = clicked.dataset;
    if (by) step(Number(by));
    else if (place ?? places) void choose(panel, place ?? places?.split(" ")[0] ?? "", clicked);
    else close();
  });
  panel.addEventListener(
    "change",
    ({ target }) =>
      (target as Element).closest(".redraws") && draw(panel, currentPlace(), (target as HTMLSelectElement).value),
  );
  document.addEventListener("keydown", ({ key }) => key === "Escape" && close());
  const edit = (selector: string): void => {
    const field = one<HTMLInputElement>(selector);
    field?.focus();
    field?.select?.();
  };
  onKeys({
    n: () => step(1),
    p: () => step(-1),
    e: () => edit("#review details[open] :is(input:not([type=hidden]), select)"),
    a: () => edit("#approval [name=by]"),
    q: () => location.assign("/queue"),
  });
  startOriginal(original, (place) => void choose(panel, place));
  window.addEventListener("hashchange", () => choose(panel, currentPlace()));
  if (currentPlace()) void choose(panel, currentPlace());
}
