import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { readDocument } from "../../src/read/read.ts";
import { serve } from "../../src/web/serve.ts";
import { downloaded, drop, isSkipped, launch } from "../support/chromium.mjs";
import { plainMeter, quarterHours } from "../support/meter.mjs";
import { settable, typeset } from "../support/pdf.mjs";
import { specimen, storeOf } from "../support/project.mjs";
import { OPENING } from "../support/samples.mjs";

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
  const field = (name) => page.locator(`#review details[open] [name="${name}"]`).first();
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
    await drop(page, { "9003.pdf": pdf });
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
    await page.locator(`#original [data-places="${place}"]`).last().click({ force: true });
    expect(await text("#facts .chosen")).toBe("39,64");
  });

  test("bills by a corrected figure", async () => {
    await open(BILL);
    expect(await text("#total")).toBe("75,65");
    await page.locator(".evidence a").nth(1).click();
    await field("set.value").fill("56,08");
    await field("by").fill("Analyst");
    await field("reason").fill("Erratum");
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
    await field("reason").fill("A one-off fee");
    await page.getByRole("button", { name: "Not a price" }).click();
    await page.getByText("35 of 35 figures read").waitFor();
  });

  test("finds words in a PDF, zooms it, and adds a fact at them", async () => {
    await open("/decision?id=9003/2022/E");
    const width = async () => (await page.locator("#original img").first().boundingBox()).width;
    const usual = await width();
    await page.keyboard.type("+fzvysok rozhodnutia");
    expect([await text("#found"), (await width()) / usual]).toEqual(["1 / 1", expect.closeTo(1.25, 1)]);
    await page.getByRole("button", { name: "Open this place" }).click();
    await field("list").selectOption("relations");
    await field("set.number").fill("9030/2017");
    await field("set.type").selectOption("repeals");
    await field("reason").fill("As the annex says");
    await page.keyboard.press("Enter");
    await page.locator(".saved").waitFor();
    expect(store.show("9003/2022/E").relations.at(-1)).toMatchObject({
      type: "repeals",
      number: "9030/2017/E",
      source: { quote: "Zvyšok rozhodnutia" },
    });
  });

  test("refuses to overwrite what a command has changed, and keeps what was typed", async () => {
    const { source } = store.show("9003/2022/E").prices.find(({ value }) => value === "39.64");
    const place = `${source.passage}:${source.start}`;
    await open(`/decision?id=9003/2022/E#${place}`);
    await field("set.value").fill("40,00");
    await field("reason").fill("Mine");
    store.correct({
      decision: "9003/2022/E",
      place,
      action: "correct",
      fields: { value: "39.65" },
      reason: "Theirs",
      by: "Colleague",
    });
    await page.keyboard.press("Enter");
    await page.getByText(/Colleague changed 9003.*Theirs/).waitFor();
    expect([await field("set.value").inputValue(), errors.splice(0)]).toEqual([
      "40,00",
      [expect.stringContaining("409")],
    ]);
  });

  test("saves a point's file from the form, and loads it again", async () => {
    await open(BILL);
    const total = await text("#total");
    const saved = await downloaded(page, () => page.getByRole("button", { name: "Save as a point's file" }).click());
    await open("/bill");
    await page.setInputFiles("#point", {
      name: "point.json",
      mimeType: "application/json",
      buffer: Buffer.from(saved),
    });
    expect([await text("#total"), await page.inputValue("[name=breaker]")]).toEqual([total, "3x25"]);
    expect(await downloaded(page, () => page.locator("#rated").getByRole("button", { name: /CSV/ }).click())).toContain(
      `Total;;"${total}"`.replaceAll('"', ""),
    );
  });

  test("prints a bill without its form", async () => {
    await open(BILL);
    await page.emulateMedia({ media: "print" });
    const paper = await text("body");
    await page.emulateMedia({ media: "screen" });
    expect(paper).toContain("Main breaker: 3x25");
    expect(paper).not.toMatch(/Library|Tariffs for this load|Save as/);
  });

  test("rates a dropped portfolio, whose rows reach only the files dropped with it", async () => {
    await open("/portfolio");
    const rows = [
      "id;decision;tariff;breaker;meter",
      "A;9003/2022;C2;3x25;day.csv",
      "B;9003/2022;C2;3x25;package.json",
    ];
    await drop(page, {
      "points.csv": rows.join("\n"),
      "day.csv": plainMeter(quarterHours("2022-03-01T23:00Z", "2022-03-02T23:00Z"), () => 10),
    });
    await page.getByText("1 row rated, 0 differing from the invoice, 1 refused").waitFor();
    expect(await downloaded(page, () => page.getByRole("link", { name: "CSV" }).click())).toContain(
      "it names the file package.json",
    );
  });

  test("shows both files of a conflict, and stores the chosen one", async () => {
    await open("/");
    await drop(page, { "new.txt": specimen(9501, ["54,72", "54,99"]) });
    await page.getByRole("link", { name: "Compare the two" }).click();
    await page.locator(".sides").waitFor();
    expect(await page.locator(".side mark").allInnerTexts()).toEqual(["54,72", "54,99"]);
    await page.getByRole("button", { name: "Replace the stored one" }).click();
    await page.locator(".saved").waitFor();
    expect(store.log("9501/2023/E")).toMatchObject([{ action: "replace", by: "Analyst" }]);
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
