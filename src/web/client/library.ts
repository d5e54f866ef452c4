import { ask, element, onDrop, one, queryOf } from "./dom.ts";
import { dressTables } from "./tables.ts";

interface Result {
  status: string;
  id: string | null;
  figures: { read: number; total: number } | null;
  sentences: Result["figures"];
  differences: string[];
  /** The key under which the server holds a file in conflict. */
  conflict?: string;
  error: { message: string } | null;
}

const WORDS: Record<string, string> = JSON.parse(
  document.querySelector<HTMLElement>("#uploads")?.dataset.words ?? "{}",
);
const TYPING_PAUSE_MS = 120;
let latestRefresh = 0;

async function refresh(): Promise<void> {
  const turn = ++latestRefresh;
  const page = new DOMParser().parseFromString(await (await fetch(location.href)).text(), "text/html");
  const results = page.querySelector("#results");
  if (!results || turn !== latestRefresh) return;
  one("#results")?.replaceWith(results);
  dressTables(results);
}

async function send(file: File, item: HTMLElement): Promise<void> {
  item.replaceChildren(`${file.name}: ${WORDS.reading}`);
  try {
    const response = await ask(
      `/ingest?${new URLSearchParams({ name: file.name, lang: document.documentElement.lang })}`,
      { method: "POST", body: file },
    );
    const { status, id, figures, sentences, differences, conflict, error } = (await response.json()) as Result;
    item.replaceChildren(
      element("span", { className: `badge ${error ? "error" : "fine"}`, textContent: WORDS[status] }),
      " ",
    );
    if (error)
      item.append(
        `${error.message} `,
        ...differences.slice(0, 20).map((line) => element("div", { className: "working", textContent: line })),
      );
    else
      item.append(
        element("a", { href: `/decision?${new URLSearchParams({ id: id ?? "" })}`, textContent: id ?? "" }),
        ` (${file.name}). ${WORDS.figures}: ${figures?.read} / ${figures?.total}${sentences ? `. ${WORDS.sentences}: ${sentences.read} / ${sentences.total}` : ""}`,
      );
    if (conflict)
      item.append(
        element("a", { className: "button", href: `/conflict?file=${conflict}`, textContent: WORDS.compare }),
      );
    await refresh();
  } catch (error) {
    item.replaceChildren(
      element("span", { className: "badge error", textContent: WORDS.refused }),
      ` ${file.name}: ${(error as Error).message}`,
    );
  }
}

async function ingest(files: File[], panel: HTMLElement): Promise<void> {
  const [bar, list] = [
    panel.querySelector("progress") as HTMLProgressElement,
    panel.querySelector("ul") as HTMLElement,
  ];
  const items = files.map((file) => list.appendChild(element("li", { textContent: `${file.name}: ${WORDS.waiting}` })));
  panel.hidden = bar.hidden = false;
  bar.removeAttribute("value");
  bar.max = files.length;
  for (const [index, file] of files.entries()) {
    await send(file, items[index] as HTMLElement);
    bar.value = index + 1;
  }
  bar.hidden = true;
}

/** Search as one types, and files dropped anywhere on the page. */
export function startLibrary(): void {
  const [panel, picker, filters] = [
    document.querySelector<HTMLElement>("#uploads"),
    document.querySelector<HTMLInputElement>("#files"),
    document.querySelector<HTMLFormElement>("#filters"),
  ];
  if (!panel || !picker || !filters) return;
  let timer: number | undefined;
  filters.addEventListener("input", () => {
    history.replaceState(null, "", `/?${queryOf(filters)}`);
    clearTimeout(timer);
    timer = setTimeout(refresh, TYPING_PAUSE_MS);
  });
  picker.addEventListener("change", () => {
    void ingest([...(picker.files ?? [])], panel);
    picker.value = "";
  });
  onDrop((files) => void ingest(files, panel));
}
