import { all, one, onKeys } from "./dom.ts";
import { occurrences, placeOf, rangesOf, type Stretch } from "./text.ts";

const ZOOMS = [0.75, 1, 1.25, 1.5, 2, 3];

function boxAround({ startContainer, startOffset, endOffset }: Range): void {
  const text = startContainer.parentElement as Element as SVGTextElement;
  const [first, last] = [text.getExtentOfChar(startOffset), text.getExtentOfChar(endOffset - 1)];
  const box = document.createElementNS(text.namespaceURI, "rect");
  for (const [name, value] of Object.entries({
    class: "found",
    x: first.x,
    y: first.y,
    width: last.x + last.width - first.x,
    height: first.height,
  }))
    box.setAttribute(name, String(value));
  text.before(box);
}

function show(stretch: Stretch | undefined): void {
  for (const old of all("rect.found")) old.remove();
  const ranges = stretch ? rangesOf(stretch) : [];
  const holder = ranges[0]?.startContainer.parentElement;
  if (holder instanceof SVGElement) ranges.forEach(boxAround);
  else CSS.highlights?.set("found", new Highlight(...ranges));
  holder?.scrollIntoView({ block: "center", inline: "nearest" });
}

function startFinding(choose: (place: string) => void): void {
  const [input, status, use] = [
    one<HTMLInputElement>("#find") as HTMLInputElement,
    one("#found") as HTMLElement,
    one("#use-found") as HTMLElement,
  ];
  let [found, at]: [Stretch[], number] = [[], 0];
  const step = (by: number): void => {
    at = (at + by + found.length) % (found.length || 1);
    status.textContent = input.value.trim() && `${found.length && at + 1} / ${found.length}`;
    use.hidden = found.length === 0;
    show(found[at]);
  };
  input.addEventListener("input", () => {
    [found, at] = [occurrences(input.value), 0];
    step(0);
  });
  input.addEventListener("keydown", ({ key, shiftKey }) => key === "Enter" && step(shiftKey ? -1 : 1));
  use.addEventListener("click", () => choose(placeOf(found[at] as Stretch)));
  onKeys({ f: () => input.select() });
}

function startZooming(original: HTMLElement): void {
  let level = ZOOMS.indexOf(1);
  const zoom = (by: number): void => {
    const middle = (original.scrollTop + original.clientHeight / 2) / original.scrollHeight;
    level = Math.min(ZOOMS.length - 1, Math.max(0, level + by));
    original.style.setProperty("--zoom", String(ZOOMS[level]));
    original.scrollTop = middle * original.scrollHeight - original.clientHeight / 2;
    for (const picture of all<HTMLImageElement>("img:not([src$=large])", original))
      if (picture.width * devicePixelRatio > 1400) picture.src += "&large";
  };
  for (const button of all("[data-zoom]")) button.addEventListener("click", () => zoom(Number(button.dataset.zoom)));
  onKeys({ "+": () => zoom(1), "-": () => zoom(-1) });
}

/** Finding and zooming in the original. */
export function startOriginal(original: HTMLElement, choose: (place: string) => void): void {
  startFinding(choose);
  startZooming(original);
}
