import type { Command } from "commander";
import { withNormalised } from "../../../schemas/export.ts";
import { typedDecimal } from "../../billing/typed.ts";
import { bytesOf, naming } from "../../ingest/files.ts";
import type { IngestOptions, IngestResult } from "../../ingest/ingest.ts";
import { decisionLines, describeFigures } from "../print/decision.ts";
import { counted, printable } from "../print/layout.ts";
import { type Common, command, print, showProgress, tell, withArchive } from "../shell.ts";

type BatchFlags = Common & { replace?: boolean; timeLimit?: string };

const MOST_DIFFERENCES = 30;

function reportOn(
  { file, status, id, figures, openFindings, differences, error }: IngestResult,
  isJson: boolean,
): void {
  const shown = [
    ...differences.slice(0, MOST_DIFFERENCES),
    ...(differences.length > MOST_DIFFERENCES ? [`and ${differences.length - MOST_DIFFERENCES} more`] : []),
  ];
  const details = shown.map((line) => `\n    ${line}`).join("");
  if (error) tell(`${status}: ${error.message}${details}`);
  else if (!isJson && figures) {
    showProgress(0, 0);
    const findings = openFindings > 0 ? `, ${counted(openFindings, "finding")}` : "";
    process.stdout.write(
      `${printable(`${status.padEnd(9)}  ${id}  ${describeFigures(figures)}${findings}  (${file})${details}`)}\n`,
    );
  }
}

async function runBatch(flags: BatchFlags, run: (options: IngestOptions) => Promise<IngestResult[]>): Promise<void> {
  const results = await run({
    replace: flags.replace,
    seconds:
      flags.timeLimit === undefined ? undefined : Math.abs(Number(typedDecimal("--time-limit", flags.timeLimit))),
    onResult(result, done, total) {
      reportOn(result, flags.json ?? false);
      showProgress(done, total);
    },
  });
  const statuses = [...new Set(results.map(({ status }) => status))].map(
    (status) => `${results.filter((each) => each.status === status).length} ${status}`,
  );
  const count = (field: "read" | "total"): number =>
    results.reduce((total, { figures, error }) => total + (error ? 0 : (figures?.[field] ?? 0)), 0);
  const summary = [
    counted(results.length, "file"),
    ...statuses,
    describeFigures({ read: count("read"), total: count("total") }),
  ].join(", ");
  print(flags, { results }, () => [summary]);
  if (results.length === 0 || results.some(({ error }) => error)) process.exitCode = 1;
}

export function addReadCommands(program: Command): void {
  command(program, "parse <file>", "show one document's facts and findings, and store nothing", "parse 0010_2025_E.pdf")
    .option("--full", "print every row of the cos φ, transformer and comparison tables")
    .action(async (file: string, flags: Common & { full?: boolean }) => {
      const [{ parseBytes }, { checked }] = await Promise.all([
        import("../../ingest/parse.ts"),
        import("../../audit/check-document.ts"),
      ]);
      const { decision } = await naming(file, async () => parseBytes(await bytesOf(file)));
      print(flags, { ...checked(decision), prices: decision.prices.map(withNormalised) }, (each) =>
        decisionLines(each, flags.full ?? false),
      );
    });

  command(
    program,
    "inspect <file>",
    "print a document as it was read, outline and grids, to see why a figure was missed",
    "inspect 0010_2025_E.pdf",
  )
    .option("--full", "do not shorten paragraphs and cells")
    .action(async (file: string, flags: Common & { full?: boolean }) => {
      const [{ readDocument }, { documentLines }] = await Promise.all([
        import("../../read/read.ts"),
        import("../print/document.ts"),
      ]);
      print(flags, await naming(file, async () => readDocument(await bytesOf(file))), (document) =>
        documentLines(document, flags.full ?? false),
      );
    });

  command(program, "ingest <paths...>", "store files and folders", "ingest decisions/ --db out/urso.db")
    .option("--replace", "let a file take the place of another stored for the same decision")
    .option("--time-limit <seconds>", "the time that one file may take (default: 600)")
    .action(async (paths: string[], flags: BatchFlags) => {
      const { ingest } = await import("../../ingest/ingest.ts");
      await withArchive(flags, (archive) => runBatch(flags, (options) => ingest(archive, paths, options)), true);
    });

  command(
    program,
    "reextract [numbers...]",
    "extract stored documents again from their originals; corrections are kept",
    "reextract",
  ).action(async (numbers: string[], flags: BatchFlags) => {
    const [{ reextract }, { findDecision }] = await Promise.all([
      import("../../ingest/ingest.ts"),
      import("../../timeline/find.ts"),
    ]);
    await withArchive(flags, (archive) => {
      const ids = numbers.length > 0 ? numbers.map((number) => findDecision(archive, number).id) : archive.ids();
      return runBatch(flags, (options) => reextract(archive, ids, options));
    });
  });
}
