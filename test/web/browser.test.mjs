import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { readDocument } from "../../src/read/read.ts";
import { serve } from "../../src/web/serve.ts";
import { CHROMIUM, launch } from "../support/chromium.mjs";
import { plainMeter, quarterHours } from "../support/meter.mjs";
import { settable, typeset } from "../support/pdf.mjs";
import { specimen, storeOf } from "../support/project.mjs";
import { OPENING } from "../support/samples.mjs";

const isSkipped = !CHROMIUM && !process.env.CI;
if (isSkipped)
  process.stderr.write("\nSKIPPED: the review page's tests need Chromium on PATH, or its path in CHROMIUM.\n");

const HOSTILE =
  `<!doctype html>${OPENING.map((text) => `<p>${text}</p>`).join("")}<script>document.title = "ran"</script>`.replace(
    "Čerešňová sieť",
    "&lt;script&gt;document.title = 'ran'&lt;/script&gt;",
  );

describe.skipIf(isSkipped)("the review page", () => {
  const errors = [];
  let [browser, page, server, store] = [];
  const open = (path) => page.goto(server.url + path);
  const text = (selector) => page.locator(selector).first().innerText();
  const BILL = "/bill?decision=9003/2022/E&tariff=C2&breaker=3x25&from=2022-03-01&to=2022-03-31&kwh=1000&rate=1";

  beforeAll(async () => {
    store = await storeOf(9112, 9501, 9503, `${HOSTILE.replace("99 300 338", "99 100 118")}\n`);
    [server, browser] = await Promise.all([serve(store.path, "127.0.0.1", 0), launch()]);
    page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  });
  afterEach(() => expect(errors.splice(0)).toEqual([]));
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  test("takes a dropped PDF", async () => {
    const pdf = await typeset(settable(await readDocument(Buffer.from(specimen(9003)))), { fontSize: 8 });
    await open("/");
    const dataTransfer = await page.evaluateHandle(
      (bytes) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], "9003.pdf"));
        return transfer;
      },
      [...pdf],
    );
    await page.dispatchEvent("body", "drop", { dataTransfer });
    await page.locator("#results").getByText("9003/2022/E").waitFor();
    expect(await text("#uploads li")).toContain("Figures read: 100 / 100");
  });

  test("highlights a chosen price on its page, and the reverse", async () => {
    await open("/decision?id=9003/2022/E");
    await page.getByRole("button", { name: "55,08", exact: true }).click();
    const [left, top, right, bottom] = store.show("9003/2022/E").prices.find(({ value }) => value === "55.08")
      .source.box;
    const [sheet, mark] = await Promise.all(
      ["#original figure:has(.chosen) img", "#original .chosen"].map((each) => page.locator(each).boundingBox()),
    );
    const inPoints = (pixels) => (pixels * 595.28) / sheet.width;
    expect(inPoints(mark.x + mark.width / 2 - sheet.x)).toBeCloseTo((left + right) / 2, -0.5);
    expect(inPoints(mark.y + mark.height / 2 - sheet.y)).toBeCloseTo((top + bottom) / 2, -0.5);
    expect(mark.y).toSatisfy((y) => y > 0 && y < 768);

    const place = await page.getByRole("button", { name: "39,64", exact: true }).getAttribute("data-place");
    await page.locator(`#original [data-places="${place}"]`).last().click();
    expect(await text("#facts .chosen")).toBe("39,64");
  });

  test("bills by a corrected figure", async () => {
    await open(BILL);
    expect(await text("#total")).toBe("75,65");
    await page.locator(".evidence a").nth(1).click();
    await page.locator("#review [name=value]").fill("56,08");
    await page.locator("#review [name=reason]").fill("Erratum");
    await page.keyboard.press("Enter");
    await page.locator(".fact.reviewed").waitFor();
    await open(BILL);
    expect(await text("#total")).toBe("76,65");
  });

  test("bills from a meter file, and charts its peaks", async () => {
    await open(BILL);
    const buffer = Buffer.from(plainMeter(quarterHours("2022-03-01T23:00Z", "2022-03-02T23:00Z"), () => 10));
    await page.setInputFiles("#meter", { name: "day.csv", mimeType: "text/csv", buffer });
    await page.locator("svg.chart").waitFor();
    expect(await text("main")).toContain("96 quarter-hours");
  });

  test("steps to an unread figure by keyboard, and sets it aside", async () => {
    await open("/decision?id=9112/2018/E");
    await page.keyboard.press("n");
    expect(await text("#original .chosen")).toBe("28,50");
    await page.locator("#review [name=reason]").fill("A one-off fee");
    await page.getByRole("button", { name: "Not a price" }).click();
    await page.getByText("35 of 35 figures read").waitFor();
  });

  test("opens a diff from the chain", async () => {
    await open("/chain?id=9503/2023/E");
    await page.getByRole("button", { name: "Show the diff" }).click();
    expect([await text("del"), await text("ins")].map((word) => word.trim())).toEqual(["12,4730", "17,9260"]);
  });

  test("searches as one types, without accents", async () => {
    await open("/");
    await page.keyboard.type("/jelsinska");
    await page.getByText("2 documents").waitFor();
    expect(page.url()).toContain("?q=jelsinska");
  });

  test.each(["/", "/decision?id=9900/2024/E", "/chain?id=9900/2024/E"])(
    "shows a script in a name as text at %s",
    async (path) => {
      await open(path);
      expect(await text("main")).toContain("<script>document.title = 'ran'</script>");
      expect(await page.locator("main script").count()).toBe(0);
      expect(await page.title()).not.toBe("ran");
    },
  );
});
