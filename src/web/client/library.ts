interface Result {
  status: string;
  id: string | null;
  figures: { read: number; total: number } | null;
  differences: string[];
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
  if (results && turn === latestRefresh) document.querySelector("#results")?.replaceWith(results);
}

function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  properties: Partial<HTMLElementTagNameMap[Name]>,
): HTMLElementTagNameMap[Name] {
  return Object.assign(document.createElement(name), properties);
}

async function send(file: File, item: HTMLElement, replace: boolean): Promise<void> {
  item.replaceChildren(`${file.name}: ${WORDS.reading}`);
  try {
    const response = await fetch(
      `/ingest?${new URLSearchParams({ name: file.name, replace: replace ? "1" : "", lang: document.documentElement.lang })}`,
      {
        method: "POST",
        body: file,
      },
    );
    if (!response.ok) throw new Error(await response.text());
    const { status, id, figures, differences, error } = (await response.json()) as Result;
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
        ` (${file.name}). ${WORDS.figures}: ${figures?.read} / ${figures?.total}`,
      );
    if (status === "conflict")
      item.append(element("button", { textContent: WORDS.replace, onclick: () => void send(file, item, true) }));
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
    await send(file, items[index] as HTMLElement, false);
    bar.value = index + 1;
  }
  bar.hidden = true;
}

/** Search as one types, and files dropped anywhere on the page. */
export function startLibrary(): void {
  const [panel, picker, search] = [
    document.querySelector<HTMLElement>("#uploads"),
    document.querySelector<HTMLInputElement>("#files"),
    document.querySelector<HTMLInputElement>("#search"),
  ];
  if (!panel || !picker || !search) return;
  let timer: number | undefined;
  search.addEventListener("input", () => {
    history.replaceState(null, "", search.value ? `/?${new URLSearchParams({ q: search.value })}` : "/");
    clearTimeout(timer);
    timer = setTimeout(refresh, TYPING_PAUSE_MS);
  });
  picker.addEventListener("change", () => {
    void ingest([...(picker.files ?? [])], panel);
    picker.value = "";
  });
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    document.addEventListener(type, (event) => {
      event.preventDefault();
      document.body.classList.toggle("dropping", type === "dragover");
      if (type === "drop" && event.dataTransfer?.files.length) void ingest([...event.dataTransfer.files], panel);
    });
  }
}
