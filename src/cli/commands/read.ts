import type { Command } from "commander";
import { groupedBy } from "../../../base/grouped.ts";
import type { Worded } from "../../../base/message.ts";
import type { Decision } from "../../../schemas/decision.ts";
import type { IngestOptions, IngestResult } from "../../library/ingest.ts";
import { words } from "../language.ts";
import { countsLine, decisionLines } from "../print/decision.ts";
import { documentLines } from "../print/document.ts";
import { printable } from "../print/layout.ts";
import type { Common } from "../shell.ts";
import { command, personOf, print, showProgress, tell, withStore } from "../shell.ts";

type BatchFlags = Common & { replace?: boolean; timeLimit?: string; by?: string; reason?: string };

const { cli, labels } = words;
const MOST_DIFFERENCES = 30;

/** Also called before the first page, which is the time to tune V8: any sooner would void Node's compiled modules. */
function onScannedPage(done: number, total: number, file?: string): void {
  // V8 would recompile much of the OCR models' code that runs only while they load, at a tenth of a short scan's cost.
  if (done === 0) process.getBuiltinModule("node:v8").setFlagsFromString("--wasm-tiering-budget=60000000");
  showProgress(done, total, file);
}

function reportOn(
  { file, status, id, figures, sentences, openFindings, differences, approvalLapsed, error }: Worded<IngestResult>,
  isJson: boolean,
): void {
  const more = differences.length - MOST_DIFFERENCES;
  const details = [
    ...differences.slice(0, MOST_DIFFERENCES),
    ...(more > 0 ? [cli.andMore(more)] : []),
    ...(approvalLapsed ? [labels.lapsed] : []),
  ]
    .map((line) => `\n    ${line}`)
    .join("");
  if (error) tell(`${labels.statuses[status]}: ${error.message}${details}`);
  else if (!isJson && figures) {
    showProgress(0, 0);
    const counts = [countsLine({ figures, sentences }), ...(openFindings > 0 ? [cli.findingCount(openFindings)] : [])];
    process.stdout.write(
      `${printable(`${labels.statuses[status].padEnd(9)}  ${id}  ${counts.join(", ")}  (${file})${details}`)}\n`,
    );
  }
}

async function runBatch(flags: BatchFlags, run: (options: IngestOptions) => Promise<IngestResult[]>): Promise<void> {
  const results = await run({
    replace: flags.replace,
    by: personOf(flags),
    reason: flags.reason,
    seconds: flags.timeLimit,
    onPage: ({ file, done, total }) => onScannedPage(done, total, file),
    onResult(result, done, total) {
      reportOn(words.worded(result), flags.json ?? false);
      showProgress(done, total);
    },
  });
  const statuses = [...groupedBy(results, ({ status }) => status)].map(([status, own]) =>
    cli.statusCount(own.length, labels.statuses[status]),
  );
  const countOf = (what: "figures" | "sentences"): Decision["figures"] =>
    results
      .flatMap((result) => (result.error ? [] : (result[what] ?? [])))
      .reduce((so, each) => ({ read: so.read + each.read, total: so.total + each.total }), { read: 0, total: 0 });
  print(flags, { results }, () => [
    [
      cli.files(results.length),
      ...statuses,
      countsLine({ figures: countOf("figures"), sentences: countOf("sentences") }),
    ].join(", "),
  ]);
  if (results.length === 0 || results.some(({ error }) => error)) process.exitCode = 1;
}

export function addReadCommands(program: Command): void {
  command(program, "parse", "<file>", "parse 0010_2025_E.pdf")
    .option("--full", cli.flags.fullTables)
    .action(async (file: string, flags: Common & { full?: boolean }) => {
      const { normalised, parse } = await import("../../library/documents.ts");
      print(flags, normalised(await parse(file, onScannedPage)), (decision) =>
        decisionLines(decision, flags.full ?? false),
      );
    });

  command(program, "inspect", "<file>", "inspect 0010_2025_E.pdf")
    .option("--full", cli.flags.fullText)
    .action(async (file: string, flags: Common & { full?: boolean }) => {
      const { inspect } = await import("../../library/documents.ts");
      print(flags, await inspect(file, onScannedPage), (document) => documentLines(document, flags.full ?? false));
    });

  command(program, "ingest", "<paths...>", "ingest corpus --db out/urso.db")
    .option("--replace", cli.flags.replace)
    .option("--reason <text>", cli.flags.reason)
    .option("--by <name>", cli.flags.by)
    .option("--time-limit <seconds>", cli.flags.timeLimit)
    .action(async (paths: string[], flags: BatchFlags) => {
      const { ingest } = await import("../../library/ingest.ts");
      await withStore(flags, (session) => runBatch(flags, (options) => ingest(session, paths, options)), true);
    });

  command(program, "reextract", "[numbers...]", "reextract").action(async (numbers: string[], flags: BatchFlags) => {
    const { reextract } = await import("../../library/ingest.ts");
    await withStore(flags, (session) => runBatch(flags, (options) => reextract(session, numbers, options)));
  });
}
