export const all = <Found extends Element = HTMLElement>(selector: string, root: ParentNode = document): Found[] => [
  ...root.querySelectorAll<Found>(selector),
];

export const one = <Found extends Element = HTMLElement>(selector: string, root: ParentNode = document): Found | null =>
  root.querySelector<Found>(selector);

export const element = <Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  properties: Partial<HTMLElementTagNameMap[Name]>,
): HTMLElementTagNameMap[Name] => Object.assign(document.createElement(name), properties);

/** Single keys, which do nothing while something is being typed. */
export function onKeys(actions: Record<string, () => void>): void {
  document.addEventListener("keydown", (event) => {
    const action = actions[event.key];
    if (
      !action ||
      event.ctrlKey ||
      event.metaKey ||
      event.altKey ||
      (event.target as Element).matches("input:not([type=checkbox]), select")
    )
      return;
    event.preventDefault();
    action();
  });
}

export function onDrop(take: (files: File[]) => void): void {
  for (const type of ["dragover", "dragleave", "drop"] as const)
    document.addEventListener(type, (event) => {
      event.preventDefault();
      document.body.classList.toggle("dropping", type === "dragover");
      if (type === "drop" && event.dataTransfer?.files.length) take([...event.dataTransfer.files]);
    });
}

/** A refusal, or a server that does not answer, is thrown in words. */
export async function ask(url: string, options?: RequestInit): Promise<Response> {
  const response = await fetch(url, options).catch(() => Promise.reject(new Error(document.body.dataset.unreachable)));
  if (!response.ok) throw new Error(await response.text());
  return response;
}

/** A form's filled fields, with some changed. */
export function queryOf(form: HTMLFormElement, changes: Record<string, string> = {}): URLSearchParams {
  const given = Object.entries({ ...Object.fromEntries(new FormData(form)), ...changes });
  return new URLSearchParams(
    given.filter((pair): pair is [string, string] => typeof pair[1] === "string" && pair[1] !== ""),
  );
}
