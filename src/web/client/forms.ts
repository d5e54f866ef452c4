import { all, ask, one } from "./dom.ts";

const NAME_KEY = "urso-name";

/** A person types their name once. */
export function fillNames(root: ParentNode = document): void {
  for (const input of all<HTMLInputElement>("input[name=by]", root))
    input.value ||= localStorage.getItem(NAME_KEY) ?? "";
}

async function send(form: HTMLFormElement, button: HTMLButtonElement | null): Promise<void> {
  const [refusal, data] = [one(".refusal", form) as HTMLElement, new FormData(form, button)];
  // A field named `action` hides the form's own property.
  const url = button?.getAttribute("formaction") ?? form.getAttribute("action") ?? "";
  if (data.get("by")) localStorage.setItem(NAME_KEY, String(data.get("by")));
  refusal.hidden = true;
  form.ariaBusy = "true";
  try {
    const response = await ask(url, {
      method: "POST",
      body: new URLSearchParams([...data] as [string, string][]),
      headers: { "x-urso-form": "1" },
    });
    const tried = button?.hasAttribute("formaction") && one(".tried", form);
    if (!tried) return location.assign(((await response.json()) as { location: string }).location);
    tried.innerHTML = await response.text();
    tried.scrollIntoView({ block: "nearest" });
  } catch (error) {
    Object.assign(refusal, { hidden: false, textContent: (error as Error).message }).scrollIntoView({
      block: "nearest",
    });
  }
  form.ariaBusy = null;
}

/** Sends the forms that change the store, so that a refusal leaves what was typed. */
export function startForms(): void {
  fillNames();
  document.addEventListener("submit", (event) => {
    const form = event.target as HTMLFormElement;
    if (form.method !== "post") return;
    event.preventDefault();
    if (!form.ariaBusy) void send(form, event.submitter as HTMLButtonElement | null);
  });
  document.addEventListener("change", ({ target }) => {
    const select = target as HTMLSelectElement;
    if (!select.name?.endsWith("effect")) return;
    for (const field of all("[data-effects]", select.closest(".stated") ?? document))
      field.hidden = !field.dataset.effects?.split(" ").includes(select.value);
  });
  // A sample must not stand beside a rule that has since been changed.
  document.addEventListener("input", ({ target }) => {
    const { form, name } = target as HTMLInputElement;
    if (form && name !== "reason" && name !== "by") one(".tried", form)?.replaceChildren();
  });
}
