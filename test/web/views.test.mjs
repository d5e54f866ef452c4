import AxeBuilder from "@axe-core/playwright";
import { afterAll, describe, expect, test } from "vitest";
import { COMPONENTS, REFERENCES, SITUATIONS, VARIANTS } from "../../base/kinds.ts";
import { INPUTS } from "../../src/library/inputs.ts";
import { readDocument } from "../../src/read/read.ts";
import { serve } from "../../src/web/serve.ts";
import { isSkipped, launch } from "../support/chromium.mjs";
import { settable, typeset } from "../support/pdf.mjs";
import { english, specimen, storeOf, written } from "../support/project.mjs";
import { another, UNREAD, withSentence } from "../support/sentences.mjs";

const pdf = written(
  "9003.pdf",
  await typeset(settable(await readDocument(Buffer.from(withSentence(UNREAD)))), { fontSize: 8 }),
);
const store = await storeOf(pdf, another(UNREAD), 9002, 9005, 9112, 9501, 9503, 9531);
store.approve({ decision: "9501/2023/E", by: "Analyst" });
store.remove({ decision: "9002/2018/E", reason: "A draft" });

const [server, browser] = await Promise.all([serve(store.path, "127.0.0.1", 0), isSkipped ? null : launch()]);
afterAll(() => Promise.all([browser?.close(), server.close()]));

const sent = async (path, body) => (await fetch(server.url + path, { method: "POST", body })).json();
const { conflict } = await sent("/ingest?name=new.txt", specimen(9501, ["54,72", "54,99"]));
const { key } = await sent(
  "/meter?name=points.csv",
  "decision;tariff;breaker;from;to;kwh\n9003/2022;C2;3x25;1.3.2022;31.3.2022;10\n1/2000;C2;;;;",
);
const opened = (id) => `/decision?id=${id}#${store.queue(id).items[0].place}`;

const VIEWS = {
  library: "/",
  queue: "/queue",
  "missing decisions": "/missing",
  log: "/log",
  conflict: `/conflict?file=${conflict}`,
  "a PDF's sentence": opened("9003/2022/E"),
  "an unread figure": opened("9112/2018/E"),
  "a price list": "/decision?id=9005/2025/E",
  chain: "/chain?id=9503/2023/E",
  diff: "/diff?a=9501/2023/E&b=9503/2023/E&tariff=C2&breaker=3x25&kwh=4000",
  wording: "/wording?id=9503/2023/E&on=2023-06-01",
  audit: "/audit",
  market: "/market?on=2022-03-01&tariff=C2",
  "choosing a bill": "/bill",
  bill: "/bill?decision=9003/2022/E&tariff=C2&breaker=3x25&kwh=1000&rate=1",
  portfolio: `/portfolio?files=${key}`,
  "a refusal": "/decision?id=1/2000",
};

const CODES = [
  ...COMPONENTS,
  ...REFERENCES,
  ...SITUATIONS,
  ...VARIANTS,
  ...Object.keys(english.terms.findings),
  "in-force",
].filter((code) => code.includes("-") && !["feed-in", "one-off"].includes(code));

describe.skipIf(isSkipped).each([
  ["sk", 1366],
  ["en", 390],
])("in %s at %i pixels", (locale, width) => {
  test.each(Object.entries(VIEWS))("%s is accessible, fits, and shows words for codes", async (_, path) => {
    const context = await browser.newContext({ locale, viewport: { width, height: 768 } });
    const page = await context.newPage();
    await page.goto(server.url + path);
    if (path.includes("#")) await page.locator("#review form").first().waitFor();
    await page.evaluate(() => window.dispatchEvent(new Event("beforeprint")));
    const { violations } = await new AxeBuilder({ page }).analyze();
    const [spare, text] = await page.evaluate(() => [
      innerWidth - document.documentElement.scrollWidth,
      document.body.textContent,
    ]);
    await context.close();
    expect(
      violations
        .filter(({ impact }) => ["serious", "critical"].includes(impact))
        .map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    ).toEqual([]);
    expect([spare, CODES.filter((code) => text.includes(code))]).toEqual([0, []]);
  });
});

test("the bill's pages have every input, and offer the stored suppliers", async () => {
  const pages = await Promise.all(
    ["/bill", "/bill?decision=9501/2023/E&supply=9531/2023/E"].map(async (path) =>
      (await fetch(server.url + path)).text(),
    ),
  );
  expect(
    Object.keys(INPUTS).filter((name) => !new RegExp(`(?:name|data-upload)="${name}"`).test(pages.join())),
  ).toEqual([]);
  expect(pages[1]).toMatch(/name="supply">.*Brezolúcka.*name="supplyTariff">.*value="DD2"/s);
});

test("the released form of a correction is still taken", async () => {
  const { source } = store.show("9501/2023/E").prices[0];
  const body = new URLSearchParams({
    decision: "9501/2023/E",
    place: `${source.passage}:${source.start}`,
    action: "correct",
    field: "value",
    value: "1,5",
    reason: "Old",
  });
  const { status } = await fetch(`${server.url}/corrections`, { method: "POST", body, redirect: "manual" });
  expect([status, store.show("9501/2023/E").prices[0].value]).toEqual([303, "1.5"]);
});
