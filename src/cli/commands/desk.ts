import type { Command } from "commander";
import { FATES } from "../../../base/kinds.ts";
import { verbatim } from "../../../base/message.ts";
import type { DocumentRequest } from "../../library/corrections.ts";
import { typedChoice, typedDecimal } from "../../library/typed.ts";
import { words } from "../language.ts";
import { logLines, missingLines, queueLines, sentenceLines } from "../print/desk.ts";
import { type Common, command, personOf, print, tell, withStore } from "../shell.ts";

type RequestFlags = Common & Omit<DocumentRequest, "decision">;

const { cli } = words;
const QUEUED_BY_DEFAULT = 30;
const desk = (): Promise<typeof import("../../library/desk.ts")> => import("../../library/desk.ts");

function addSignOffCommands(program: Command): void {
  command(program, "approve", "<number>", "approve 9003/2022/E --by Analyst")
    .requiredOption("--by <name>", cli.flags.approver)
    .option("--reason <text>", cli.flags.reason)
    .option("--undo", cli.flags.undoApproval)
    .option("--revision <revision>", cli.flags.revision)
    .action(async (decision: string, flags: RequestFlags) => {
      const [{ approve }, { queue }] = await Promise.all([import("../../library/corrections.ts"), desk()]);
      await withStore(flags, (session) => {
        const event = approve(session, { ...flags, decision });
        const { total } = queue(session, event.document);
        if (total > 0 && !flags.undo) tell(cli.warning(cli.stillOpen(event.document, total)));
        print(flags, event, () => logLines([event]));
      });
    });

  command(program, "remove", "<number>", 'remove 9003/2022/E --reason "A draft"')
    .option("--reason <text>", cli.flags.reason)
    .option("--by <name>", cli.flags.by)
    .option("--undo", cli.flags.undoRemoval)
    .option("--revision <revision>", cli.flags.revision)
    .action(async (decision: string, flags: RequestFlags) => {
      const { remove } = await import("../../library/corrections.ts");
      await withStore(flags, (session) =>
        print(flags, remove(session, { ...flags, decision, by: personOf(flags) }), (event) => logLines([event])),
      );
    });
}

export function addDeskCommands(program: Command): void {
  command(program, "queue", "[number]", "queue --limit 10")
    .option("--limit <count>", cli.flags.limit)
    .action(async (number: string | undefined, flags: Common & { limit?: string }) => {
      const { queue } = await desk();
      const usual = flags.json ? Number.MAX_SAFE_INTEGER : QUEUED_BY_DEFAULT;
      const limit = Math.min(
        Number.MAX_SAFE_INTEGER,
        Math.trunc(Math.abs(Number(typedDecimal(verbatim("--limit"), flags.limit ?? usual)))),
      );
      await withStore(flags, (session) => print(flags, queue(session, number, { limit, offset: 0 }), queueLines));
    });

  command(program, "sentences", "<number>", "sentences 9003/2022/E --fate no-effect")
    .option("--fate <fate>", cli.flags.fate)
    .action(async (number: string, flags: Common & { fate?: string }) => {
      const { sentences } = await import("../../library/places.ts");
      const wanted = flags.fate && typedChoice(verbatim("--fate"), flags.fate, [...FATES, "instruction"]);
      const all = await withStore(flags, (session) => sentences(session, number));
      print(flags, { sentences: all.filter(({ fate }) => fate === (wanted ?? fate)) }, (result) =>
        sentenceLines(result.sentences),
      );
    });

  addSignOffCommands(program);

  command(program, "log", "[number]", "log 9003/2022/E").action(async (number: string | undefined, flags: Common) => {
    const { log } = await desk();
    const entries = await withStore(flags, (session) => log(session, number));
    print(flags, { entries }, () => (entries.length > 0 ? logLines(entries) : [cli.emptyLog]));
  });

  command(program, "missing", "", "missing").action(async (flags: Common) => {
    const { missing } = await desk();
    await withStore(flags, (session) =>
      print(flags, { missing: missing(session) }, (result) => missingLines(result.missing)),
    );
  });
}
