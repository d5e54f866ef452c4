/** Redraws the form for another tariff, or for a meter file. */
export function startBill(): void {
  const form = document.querySelector<HTMLFormElement>("#bill");
  if (!form) return;
  const reload = (changes: Record<string, string>): void => {
    const given = Object.entries({ ...Object.fromEntries(new FormData(form)), ...changes }).filter(
      ([, value]) => typeof value === "string" && value !== "",
    );
    location.search = String(new URLSearchParams(given as [string, string][]));
  };
  form.querySelector("[data-reloads]")?.addEventListener("change", () => reload({ variant: "" }));
  form.querySelector("#meter")?.addEventListener("change", async ({ target }) => {
    const [file] = (target as HTMLInputElement).files ?? [];
    const status = form.querySelector("#meter-status") as HTMLElement;
    if (!file) return;
    status.textContent = status.dataset.reading ?? "";
    const response = await fetch(`/meter?${new URLSearchParams({ name: file.name })}`, { method: "POST", body: file });
    if (!response.ok) status.textContent = `${file.name}: ${await response.text()}`;
    else
      reload({
        meter: ((await response.json()) as { key: string }).key,
        rate: "1",
        from: "",
        to: "",
        kwh: "",
        vt: "",
        nt: "",
        peak: "",
        kvarh: "",
        kvarhSupplied: "",
      });
  });
}
