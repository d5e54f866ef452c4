import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { randomOf } from "../test/support/random.mjs";
import { inProject, scratchFolder, times, urso } from "./measure.mjs";

const folder = scratchFolder();
const db = join(folder, "urso.db");
urso("ingest", inProject("corpus"), "--db", db);

const random = randomOf(1);
function row(index) {
  const [decision, year] = random.pick([
    ["9003/2022/E", 2022],
    ["9501/2023/E", 2023],
  ]);
  const [from, to] = [`${random.between(1, 28)}.2.${year}`, `28.${random.between(3, 12)}.${year}`];
  return [
    index,
    decision,
    random.pick(["C1", "C2", "C3"]),
    `3x${random.pick([16, 25, 63])}`,
    from,
    to,
    random.between(100, 9999),
  ].join(";");
}

for (const format of ["csv", "xlsx"]) {
  const [small, large] = [10_000, 100_000].map((count) => {
    const file = join(folder, "points.csv");
    writeFileSync(
      file,
      ["id;decision;tariff;breaker;from;to;kwh", ...Array.from({ length: count }, (_, index) => row(index))].join("\n"),
    );
    return urso("portfolio", file, "--db", db, "--out", join(folder, `bills.${format}`));
  });
  console.log(
    `portfolio to ${format}: 10,000 rows ${small.seconds.toFixed(1)} s, 100,000 rows ${large.seconds.toFixed(1)} s (${times(large.seconds / small.seconds)}), ${large.megabytes} MB`,
  );
}
