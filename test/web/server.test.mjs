import { existsSync } from "node:fs";
import { request } from "node:http";
import { afterAll, expect, test } from "vitest";
import { serve } from "../../src/web/serve.ts";
import { newPath, storeOf, written } from "../support/project.mjs";

const server = await serve((await storeOf(9003, 9501, 9503)).path, "127.0.0.1", 0);
afterAll(() => server.close());

const statusOf = (path, options) =>
  new Promise((resolve, reject) => {
    const sent = request(server.url + path, { agent: false, ...options }, (response) => {
      resolve(response.statusCode);
      sent.destroy();
    });
    sent.on("error", reject).flushHeaders();
  });

test.each([
  "/",
  "/decision?id=9003/2022/E",
  "/chain?id=9503/2023/E",
  "/diff?a=9501/2023/E&b=9503/2023/E",
  "/diff?a=9501/2023/E&b=9503/2023/E&tariff=C2&breaker=3x25&kwh=4000",
  "/wording?id=9503/2023/E&on=2023-06-01",
  "/audit",
  "/bill?decision=9003/2022/E",
])("%s is served under a strict policy, with nothing from elsewhere", async (path) => {
  const response = await fetch(server.url + path);
  expect(response.status).toBe(200);
  expect(response.headers.get("content-security-policy")).toMatch(/^default-src 'none'; script-src 'self'/);
  expect(await response.text()).not.toMatch(/(?:src|href)="(?:https?:)?\/\//);
});

test("a query never names a file on the server", async () => {
  const point = written("point.json", JSON.stringify({ breaker: "3x25", readings: [{ month: "2022-03", kwh: 1000 }] }));
  const query = new URLSearchParams({
    decision: "9003/2022/E",
    tariff: "C2",
    from: "2022-03-01",
    to: "2022-03-31",
    rate: 1,
    point,
  });
  const page = await (await fetch(`${server.url}/bill?${query}`)).text();
  expect(page).toContain("no longer holds");
  expect(page).not.toContain('id="total"');
});

test("another Host or Origin is refused", async () => {
  expect(await statusOf("/", { headers: { host: "rebound.example" } })).toBe(403);
  expect(await statusOf("/ingest", { method: "POST", headers: { origin: "http://other.example" } })).toBe(403);
});

test("an upload past the limit is refused before it is read", async () => {
  expect(await statusOf("/ingest", { method: "POST", headers: { "content-length": 200 * 2 ** 20 } })).toBe(413);
});

test("a meter in the address is never a path on the server", async () => {
  const page = await (await fetch(`${server.url}/bill?decision=9003/2022/E&rate=1&meter=package.json`)).text();
  expect(page).toContain("no longer holds");
});

test("an original is a download, and never a page", async () => {
  const { headers } = await fetch(`${server.url}/original?id=9003/2022/E`);
  expect([headers.get("content-type"), headers.get("content-disposition")]).toEqual([
    "application/octet-stream",
    expect.stringMatching(/^attachment/),
  ]);
});

test("an empty store says what to do, and is not created by looking", async () => {
  const path = newPath("urso.db");
  const empty = await serve(path, "127.0.0.1", 0);
  expect(await (await fetch(empty.url)).text()).toContain("The store is empty");
  await empty.close();
  expect(existsSync(path)).toBe(false);
});

const pageIn = async (path, headers) => (await fetch(server.url + path, { headers })).text();

test("the page follows the browser, unless a language was chosen", async () => {
  const languageOf = async (path, headers) => /<html lang="(\w+)"/.exec(await pageIn(path, headers))[1];
  expect(await languageOf("/", { "accept-language": "cs;q=0.9, sk-SK;q=0.8, en;q=0.5" })).toBe("sk");
  expect(await languageOf("/", { "accept-language": "de" })).toBe("en");
  expect(await languageOf("/", { "accept-language": "sk", cookie: "lang=en" })).toBe("en");
  expect(await languageOf("/?lang=sk", { cookie: "lang=en" })).toBe("sk");
});

test("the page names an input by its label, never by its flag", async () => {
  const page = await pageIn("/bill?decision=9003/2022/E&tariff=C2&rate=1&kwh=1&lang=sk");
  expect(page).toContain("chýba „Hlavný istič“");
  expect(page).not.toMatch(/--[a-z]/);
});
