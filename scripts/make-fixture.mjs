// Writes the store of the newest format to test/fixtures/, with its export. A released format's is never made again.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { openStore } from "../dist/src/index.js";

const format = readdirSync("migrations").filter((name) => name.endsWith(".sql")).length;
const folder = mkdtempSync(join(tmpdir(), "urso-fixture-"));
const store = openStore(join(folder, "urso.db"), { create: true });
await store.ingest(["corpus"]);

const placeOf = ({ source }) => `${source.passage}:${source.start}`;
const note = { reason: "A specimen's correction", by: "fixture" };
store.correct({
  ...note,
  decision: "9003/2022/E",
  place: placeOf(store.show("9003/2022/E").prices[0]),
  action: "confirm",
});
const unread = store.show("9201/2019/E").findings.find(({ code }) => code === "unread-value");
store.correct({ ...note, decision: "9201/2019/E", place: placeOf(unread), action: "dismiss" });

const settled = "9727/2019/E";
const [first, second] = store.queue(settled).items.filter(({ kind }) => kind === "sentence");
store.correct({ ...note, decision: settled, place: first.place, action: "dismiss" });
store.approve({ ...note, decision: settled });
store.correct({
  ...note,
  decision: settled,
  place: second.place,
  action: "add",
  rules: ["Tarifa za straty sa znižuje o 10 %."],
});
store.correct({ ...note, decision: settled, place: second.place, action: "undo" });
store.approve({ ...note, decision: "9003/2022/E" });
store.remove({ ...note, decision: "9238/2021/P" });

let exported = "";
for await (const piece of store.export()) exported += piece;
store.close();
writeFileSync(`test/fixtures/format-${format}.db.gz`, gzipSync(readFileSync(join(folder, "urso.db"))));
writeFileSync(`test/fixtures/format-${format}.json.gz`, gzipSync(exported));
rmSync(folder, { recursive: true });
