import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { openStore } from "../dist/src/index.js";
import { csvOf, quarterHours, slovak } from "../test/support/meter.mjs";
import { randomOf } from "../test/support/random.mjs";
import { inProject, race, scratchFolder, times } from "./measure.mjs";

const store = openStore(join(scratchFolder(), "urso.db"), { create: true });
await store.ingest([inProject("corpus/decisions/cennik-9005-2025-E.txt")]);

const random = randomOf(1);
const value = (most) => random.decimal(1, most, 3).replace(".", ",");
const year = quarterHours("2024-12-31T23:00Z", "2025-12-31T23:00Z");
const FILES = {
  "two columns": csvOf([["Čas od", "Odber (kW)"], ...year.map(({ start }) => [start, value(120)])]),
  "a portal's six": csvOf([
    [
      "Dátum a čas merania",
      "Perióda",
      "1.5.0 - Činný odber (kW)",
      "1.5.0 - Činný odber (kvalita)",
      "3.5.0 - Jalový odber (kVAR)",
      "4.5.0 - Jalová dodávka (kVAR)",
    ],
    ...year.map(({ end }) => [slovak(end), 15, value(120), "V", value(40), value(3)]),
  ]),
};

for (const [name, text] of Object.entries(FILES)) {
  const bytes = Buffer.from(text);
  const order = { decision: "9005/2025/E", tariff: "X2", rk: 100, rkMonths: 12, mrk: 150, meter: { name, bytes } };
  const [own, bare] = await race([() => store.rate(order), () => parse(bytes, { delimiter: ";" })], 21, undefined, 5);
  console.log(`meter, ${name}: a year from bytes to bill in ${own.toFixed(0)} ms, ${times(own / bare)} bare csv-parse`);
}
store.close();
