import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { openStore } from "../dist/src/index.js";
import { serve } from "../dist/src/web/serve.js";
import { generate } from "../test/support/generator.mjs";
import { inProject, race, scratchFolder, times, urso } from "./measure.mjs";

const folder = scratchFolder();

function storeOf(count) {
  const [files, db] = [join(folder, String(count)), join(folder, `${count}.db`)];
  mkdirSync(files);
  // The generator's numbers end with 2017, and so stay clear of the chain that is queried below.
  for (let seed = 0; seed < count; seed += 1) writeFileSync(join(files, `${seed}.txt`), generate(seed).text);
  const cost = urso("ingest", files, "--db", db);
  urso("ingest", inProject("corpus/chains/distribution"), "--db", db);
  return { db, ...cost };
}

const [small, medium, large] = [10, 1000, 10_000].map(storeOf);
console.log(
  `ingest: 1,000 decisions ${medium.seconds.toFixed(1)} s and ${medium.megabytes} MB, 10,000 ${large.seconds.toFixed(1)} s (${times(large.seconds / medium.seconds)}) and ${large.megabytes} MB`,
);

const QUERIES = {
  prices: (store) => store.prices({ ico: "99417286", on: "2024-08-01" }),
  rate: (store) =>
    store.rate({
      decision: "9501/2023/E",
      tariff: "C2",
      breaker: "3x25",
      from: "2023-01-01",
      to: "2024-12-31",
      kwh: 5000,
    }),
};
for (const [name, query] of Object.entries(QUERIES)) {
  const on =
    ({ db }) =>
    async () => {
      const store = openStore(db);
      await query(store);
      store.close();
    };
  const [few, many] = await race([on(small), on(large)], 31);
  console.log(`${name}: ${many.toFixed(0)} ms among 10,000 decisions, ${times(many / few)} its time among 20`);
}

const exported = urso("export", "--db", large.db, "--out", join(folder, "all.json"));
console.log(`export of 10,000: ${exported.seconds.toFixed(1)} s, ${exported.megabytes} MB`);

const server = await serve(large.db, "127.0.0.1", 0);
const [listing, search] = await race(
  ["/", "/?q=jedlovec+straty"].map((path) => async () => (await fetch(server.url + path)).text()),
  11,
);
console.log(`library page of 10,000: ${listing.toFixed(0)} ms, a search ${search.toFixed(0)} ms`);

// A thousand operators have a decision in force on this day.
const [on, tariff] = ["2015-06-01", "C2"];
const [view] = await race([async () => (await fetch(`${server.url}/market?on=${on}&tariff=${tariff}`)).text()], 7);
await server.close();
const MARKET = {
  "one price": (store) => store.market({ on, tariff }).rows,
  "a load's cost": (store) =>
    store.market({ on, tariff, breaker: "3x25", rk: 10, rkMonths: 12, vt: 3000, nt: 1000 }).rows,
  "all prices": (store) => store.allPrices({ on }).prices,
  "the queue": (store) => store.queue().items,
};
for (const [name, ask] of Object.entries(MARKET)) {
  let rows;
  const [time] = await race(
    [
      () => {
        const store = openStore(large.db);
        rows = ask(store).length;
        store.close();
      },
    ],
    7,
  );
  console.log(`${name} among 10,000 decisions: ${time.toFixed(0)} ms for ${rows} rows`);
}
const command = urso("prices", "--all", "--on", on, "--tariff", tariff, "--json", "--db", large.db);
console.log(
  `the market's page: ${view.toFixed(0)} ms; prices --all for one tariff, with start-up: ${command.seconds.toFixed(2)} s`,
);
