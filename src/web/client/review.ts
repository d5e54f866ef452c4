const all = <Found extends Element>(selector: string, root: ParentNode = document): Found[] => [
  ...root.querySelectorAll<Found>(selector),
];
const currentPlace = (): string => decodeURIComponent(location.hash.slice(1));
const queue = (): string[] => all<HTMLElement>("[data-queued]").map(({ dataset }) => dataset.queued ?? "");

function fillForm(form: HTMLFormElement, place: string, fact: HTMLElement | undefined): void {
  form.hidden = !fact;
  if (!fact) return;
  const { field = "", value = "", unread, sentence } = fact.dataset;
  const waiting = queue();
  const next = waiting.includes(place) ? (waiting[waiting.indexOf(place) + 1] ?? "") : "";
  for (const [name, text] of Object.entries({ place, field, value, next, tariffs: unread ?? "" }))
    (form.elements.namedItem(name) as HTMLInputElement).value = text;
  for (const shown of all<HTMLElement>("[data-shows]", form))
    shown.textContent = fact.dataset[shown.dataset.shows ?? ""] ?? "";
  const applies: Record<string, boolean> = {
    figure: field !== "" || fact.matches(".doubtful"),
    fact: unread === undefined && sentence === undefined,
    sentence: sentence !== undefined,
    value: sentence === undefined,
    unread: unread !== undefined,
  };
  for (const part of all<HTMLElement>("[data-for]", form)) {
    part.hidden = !applies[part.dataset.for ?? ""];
    if (part instanceof HTMLButtonElement) part.disabled = part.hidden || (part.value === "correct" && field === "");
  }
  // Enter presses the first button, so that must be one that applies.
  const [first, other] = [
    form.querySelector("button.primary:not([hidden])"),
    form.querySelector("button.primary[hidden]"),
  ];
  if (first && other && first.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_PRECEDING)
    other.before(...all("button[name=action]:not([hidden])", form));
}

/** Shows a place on both sides. The side that was clicked stays where it is. */
function choose(form: HTMLFormElement, place: string, clicked?: Element): void {
  for (const old of all(".chosen")) old.classList.remove("chosen");
  const facts = all<HTMLElement>(`[data-place="${CSS.escape(place)}"]`);
  const marks = all(`[data-places~="${CSS.escape(place)}"]`);
  for (const each of [...facts, ...marks]) each.classList.add("chosen");
  const fact = facts.find((each) => each === clicked) ?? facts.find(({ dataset }) => dataset.field) ?? facts[0];
  fillForm(form, place, fact);
  const details = fact?.closest("details");
  if (details) details.open = true;
  if (!clicked?.closest("#original"))
    marks.find((mark) => mark.closest("#original"))?.scrollIntoView({ block: "center", inline: "nearest" });
  fact?.scrollIntoView({ block: clicked?.closest("#facts") ? "nearest" : "center", inline: "nearest" });
  history.replaceState(null, "", place ? `#${place}` : location.pathname + location.search);
}

/** Ties each fact to where it was printed, and steps through those that wait for review. */
export function startReview(): void {
  const form = document.querySelector<HTMLFormElement>("#review");
  if (!form) return;
  const step = (by: number): void => {
    const waiting = queue();
    const index = waiting.indexOf(currentPlace());
    const place = waiting.at(index < 0 ? Math.min(0, by) : (index + by) % waiting.length);
    if (place) choose(form, place);
  };
  document.addEventListener("click", ({ target }) => {
    const clicked = (target as Element).closest<HTMLElement>("[data-place], [data-places], [data-step], [data-close]");
    if (!clicked) return;
    const { place, places, step: by } = clicked.dataset;
    if (by) step(Number(by));
    else choose(form, place ?? places?.split(" ")[0] ?? "", clicked);
  });
  document.addEventListener("keydown", (event) => {
    if (event.key === "Escape") choose(form, "");
    if ((event.target as Element).matches("input, select") || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "n" || event.key === "p") step(event.key === "n" ? 1 : -1);
    if (event.key !== "e") return;
    event.preventDefault();
    (form.elements.namedItem("value") as HTMLInputElement).select();
  });
  window.addEventListener("hashchange", () => choose(form, currentPlace()));
  if (currentPlace()) choose(form, currentPlace());
}
