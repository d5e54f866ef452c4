import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { inProject, race, scratchFolder, times, urso } from "./measure.mjs";

const db = join(scratchFolder(), "urso.db");
urso("ingest", inProject("corpus/decisions"), "--db", db);

const BILL = "rate --decision 9003/2022/E --tariff C2 --breaker 3x25 --from 1.3.2022 --to 31.3.2022 --kwh 1000";
const node =
  (...args) =>
  () =>
    execFileSync(process.execPath, args);
const [bill, empty] = await race(
  [node(inProject("dist/src/cli/launch.cjs"), ...BILL.split(" "), "--db", db), node("-e", "")],
  41,
);
console.log(
  `start-up: one bill from the command line takes ${bill.toFixed(0)} ms, ${times(bill / empty)} an empty Node process`,
);
