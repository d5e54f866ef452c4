import { all, ask, onDrop, one, queryOf } from "./dom.ts";

/** A meter file brings its own days and totals. */
const FROM_METER = Object.fromEntries(
  ["from", "to", "kwh", "vt", "nt", "peak", "peakFedIn", "kvarh", "kvarhSupplied"].map((name) => [name, ""]),
);

async function upload(form: HTMLFormElement, name: string, files: File[]): Promise<void> {
  const [status, keys]: [HTMLElement, string[]] = [one(".upload-status", form) as HTMLElement, []];
  for (const file of files) {
    status.textContent = `${file.name}: ${document.body.dataset.reading}`;
    try {
      keys.push(
        (
          (await (
            await ask(`/meter?${new URLSearchParams({ name: file.name })}`, { method: "POST", body: file })
          ).json()) as { key: string }
        ).key,
      );
    } catch (error) {
      status.textContent = `${file.name}: ${(error as Error).message}`;
      return;
    }
  }
  const query = queryOf(form, { ...(name === "meter" && FROM_METER), [name]: keys.join(), rate: "1" });
  if (keys.length > 0) location.assign(`${name === "point" ? "/point" : location.pathname}?${query}`);
}

/** Uploads the files of a bill or a portfolio, and redraws a form whose fields depend on a choice. */
export function startBill(): void {
  for (const input of all<HTMLInputElement>("[data-upload]")) {
    const take = (files: File[]): void => void upload(input.form as HTMLFormElement, input.dataset.upload ?? "", files);
    input.addEventListener("change", () => take([...(input.files ?? [])]));
    if (input.form?.hasAttribute("data-takes-drops")) onDrop(take);
  }
  for (const select of all<HTMLSelectElement>("#bill .redraws select")) {
    const redraw = (): void =>
      location.assign(
        `/bill?${queryOf(select.form as HTMLFormElement, select.name === "tariff" ? { variant: "" } : { supplyTariff: "" })}#${select.name}`,
      );
    select.addEventListener("change", redraw);
    if (location.hash === `#${select.name}`) select.focus();
  }
  // The kinds of price differ from one tariff to another.
  one("#market")?.addEventListener(
    "change",
    ({ target }) =>
      (target as HTMLInputElement).name !== "price" && one("#market [name=price]")?.closest("label")?.remove(),
  );
  one("[data-print]")?.addEventListener("click", () => print());
}
