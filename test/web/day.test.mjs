import { afterAll, expect, test } from "vitest";
import { readDocument } from "../../src/read/read.ts";
import { serve } from "../../src/web/serve.ts";
import { downloaded, drop, isSkipped, launch } from "../support/chromium.mjs";
import { settable, typeset } from "../support/pdf.mjs";
import { newPath } from "../support/project.mjs";
import { another, UNREAD, withSentence } from "../support/sentences.mjs";

const MOST_TABS = 120;
const pdfOf = async (text) => typeset(settable(await readDocument(Buffer.from(text))), { fontSize: 8 });

const [server, browser] = isSkipped ? [] : await Promise.all([serve(newPath("urso.db"), "127.0.0.1", 0), launch()]);
afterAll(() => Promise.all([browser?.close(), server?.close()]));

test.skipIf(isSkipped)("an analyst's day, in Slovak and by keyboard", { timeout: 240_000 }, async () => {
  const page = await browser.newPage({ locale: "sk", viewport: { width: 1366, height: 768 } });
  const { keyboard } = page;
  const errors = [];
  page.on("pageerror", ({ message }) => errors.push(message));
  const text = (selector) => page.locator(selector).first().innerText();
  const shows = (words) => page.getByText(words).first().waitFor();

  async function tabTo(target) {
    await target.waitFor();
    for (let presses = 0; presses < MOST_TABS; presses += 1) {
      if (await target.evaluate((element) => element === document.activeElement)) return;
      await keyboard.press("Tab");
    }
    throw new Error(`The keyboard does not reach ${target}`);
  }
  const press = (target) => tabTo(target).then(() => keyboard.press("Enter"));
  const type = (target, typed) => tabTo(target).then(() => keyboard.type(typed));
  const leaving = (act) => Promise.all([page.waitForEvent("load"), act()]);
  const follow = (name) => leaving(() => press(page.getByRole("link", { name, exact: true }).first()));
  const panel = page.locator("#review > details[open]");

  async function billed() {
    await follow("Vyúčtovanie");
    await leaving(() => type(page.locator("#bill [name=tariff]"), "C2").then(() => keyboard.press("Shift")));
    await type(page.getByLabel("Hlavný istič"), "3x25");
    await type(page.getByLabel("Spotreba, kWh", { exact: true }), "1000");
    await leaving(() => keyboard.press("Enter"));
    const result = [await text("#total"), await page.locator("#rated .warnings").count()];
    await follow("Rozhodnutie");
    return result;
  }

  async function stateDiscount(percent) {
    await keyboard.press("n");
    await tabTo(panel.getByLabel("Straty").first());
    await keyboard.press("Space");
    await type(panel.locator("[name=effect]"), "zni");
    await type(panel.locator("[name=percent]"), percent);
    await type(panel.getByLabel("Dôvod"), "Podľa prílohy");
    await type(panel.getByLabel("Vaše meno"), "Analytička");
    await press(panel.getByRole("button", { name: "Vyskúšať na vzorke" }));
    const tried = await text(".tried table");
    await keyboard.press("Shift+Tab");
    await leaving(() => keyboard.press("Enter"));
    return tried;
  }

  await page.goto(server.url);
  await drop(page, { "9003.pdf": await pdfOf(withSentence(UNREAD)) });
  await shows("1 dokument.");
  await follow("Na kontrolu");
  await keyboard.press("n");
  await leaving(() => keyboard.press("Enter"));
  expect(await text("#review .quote")).toBe(UNREAD);
  expect(await page.locator("#original rect.unread").count()).toBe(1);
  await keyboard.press("Escape");
  await page.reload();
  expect(await billed()).toEqual(["75,65 €", 1]);

  expect(await stateDiscount("20")).toMatch(/Straty\s+11,25\s+9,00/);
  await page.goto(page.url().replace(/[&#].*/, ""));
  expect(await billed()).toEqual(["73,40 €", 0]);

  await keyboard.type("flunarne");
  await press(page.getByRole("button", { name: "Otvoriť toto miesto" }));
  await press(page.locator("#review summary").getByText("Táto veta je prečítaná ako: pravidlo"));
  await press(page.getByRole("link", { name: "Otvoriť celú vetu" }));
  await shows("Posledná zmena na tomto mieste");
  await keyboard.type("eMá byť 10 %");
  await leaving(() => keyboard.press("Enter"));
  await shows("Na kontrolu (1)");

  await stateDiscount("10");
  await shows("Nič nie je otvorené.");
  await keyboard.press("a");
  await leaving(() => keyboard.press("Enter"));
  await shows("schválené: Analytička");
  expect(await billed()).toEqual(["74,52 €", 0]);

  await follow("Knižnica");
  await drop(page, { "9013.pdf": await pdfOf(another(UNREAD)) });
  await shows("2 dokumenty.");
  await press(page.getByText("Exportovať tieto dokumenty"));
  await type(page.getByLabel("Formát"), "JSON");
  await tabTo(page.getByLabel("Len schválené"));
  await keyboard.press("Space");
  const { decisions } = JSON.parse(await downloaded(page, () => press(page.locator("#export button"))));
  expect(decisions).toMatchObject([
    {
      id: "9003/2022/E",
      approval: { by: "Analytička" },
      corrections: [{ action: "add" }, { action: "undo", reason: "Má byť 10 %" }, { action: "add" }],
    },
  ]);

  await page.reload();
  await follow("9013/2022/E");
  await shows("Nič nie je otvorené.");
  expect(await text("#facts [data-code=settled-sentence] >> xpath=..")).toContain("9003/2022/E");
  expect([await billed(), errors]).toEqual([["74,52 €", 0], []]);
});
