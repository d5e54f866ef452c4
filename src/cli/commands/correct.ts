import type { Command } from "commander";
import { message, verbatim } from "../../../base/message.ts";
import type { Correction, Settlement } from "../../../schemas/correction.ts";
import type { CorrectionRequest } from "../../library/corrections.ts";
import type { Session } from "../../library/session.ts";
import { invalid } from "../../library/typed.ts";
import { flagOf } from "../../words/words.ts";
import { words } from "../language.ts";
import { previewLines } from "../print/desk.ts";
import { shortened } from "../print/layout.ts";
import { type Common, command, personOf, print, tell, withStore, wrongCall } from "../shell.ts";

interface CorrectFlags extends Common {
  reason?: string;
  by?: string;
  value?: string;
  set?: string[];
  list?: string;
  rule?: string[];
  confirm?: boolean;
  add?: boolean;
  dismiss?: boolean;
  reopen?: boolean;
  undo?: boolean;
  dryRun?: boolean;
  revision?: string;
}

function pairOf(typed: string): [name: string, text: string] {
  const at = typed.indexOf("=");
  if (at < 0) throw invalid(verbatim("--set"), typed, message("a-pair"));
  return [typed.slice(0, at), typed.slice(at + 1)];
}

const statedLines = (made: Correction): string[] =>
  made.list === "sentences" ? (made as Settlement).fields.rules.map((rule) => `  ${words.rule(rule)}`) : [];

export function addSettlementsCommand(program: Command): void {
  command(program, "settlements", "", "settlements --json > settled.json")
    .option("--import <file>", words.cli.flags.import)
    .action(async (flags: Common & { import?: string }) => {
      const { addSettlementsFrom, settlements } = await import("../../library/corrections.ts");
      await withStore(flags, async (session) =>
        flags.import
          ? print(flags, await addSettlementsFrom(session, flags.import), (result) => [
              words.cli.imported(result.added, result.skipped, result.documents),
            ])
          : print(flags, settlements(session), ({ settlements: all }) => [
              ...all.flatMap((each) => [
                `${each.document} [${each.place}] „${shortened(each.quote, 100)}“: ${each.reason}`,
                ...statedLines(each),
              ]),
              words.cli.settlementCount(all.length),
            ]),
      );
    });
}

async function printPreview(session: Session, request: CorrectionRequest, flags: Common): Promise<void> {
  const { preview } = await import("../../library/preview.ts");
  print(flags, preview(session, request), (result) => [
    ...previewLines(result),
    "",
    ...(result.documents.length > 0 ? [words.cli.alsoIn(result.documents)] : []),
    words.cli.nothingStored,
  ]);
}

async function record(session: Session, request: CorrectionRequest, flags: Common): Promise<void> {
  const [{ aftermathOf, correct }, { cli, labels }] = [await import("../../library/corrections.ts"), words];
  const made = correct(session, request);
  const { overrides, documents, hasLapsed } = aftermathOf(session, made);
  if (overrides) tell(cli.warning(cli.overrides(overrides.by ?? "?", overrides.at.slice(0, 10), overrides.reason)));
  if (hasLapsed) tell(labels.lapsed);
  print(flags, made, () => [
    made.action === "undo"
      ? cli.tookBack(made.document, made.place)
      : cli.recorded(made.document, made.place, made.quote),
    ...statedLines(made),
    ...(documents.length > 0 ? [cli.alsoIn(documents)] : []),
  ]);
}

export function addCorrectCommand(program: Command): void {
  const help = words.cli.flags;
  command(program, "correct", "<number> <place>", 'correct 9003/2022/E 16.3.4:0 --value 55,18 --reason "Erratum 3. 3."')
    .option("--reason <text>", help.reason)
    .option("--by <name>", help.by)
    .option("--value <number>", help.value)
    .option("--set <field=value>", help.set, (pair: string, pairs: string[] = []) => [...pairs, pair])
    .option("--confirm", help.confirm)
    .option("--add", help.add)
    .option("--dismiss", help.dismiss)
    .option("--rule <text>", help.rule, (rule: string, rules: string[] = []) => [...rules, rule])
    .option("--list <list>", help.list)
    .option("--reopen", help.reopen)
    .option("--undo", help.undoCorrection)
    .option("--dry-run", help.dryRun)
    .option("--revision <revision>", help.revision)
    .action(async (decision: string, place: string, flags: CorrectFlags) => {
      const { reason = "", revision, list, value, set = [], rule: rules } = flags;
      const [action = rules ? "add" : "correct", other] = (
        ["confirm", "add", "dismiss", "reopen", "undo"] as const
      ).filter((name) => flags[name]);
      if (other) throw wrongCall(message("exclusive-flags", { first: flagOf(action), second: flagOf(other) }));
      if (rules && action !== "add")
        throw wrongCall(message("exclusive-flags", { first: flagOf(action), second: flagOf("rule") }));
      const fields = [...set, ...(value === undefined ? [] : [`value=${value}`])].map(pairOf);
      const { correctionOf } = await import("../../library/corrections.ts");
      const request = correctionOf({
        decision,
        place,
        action,
        fields,
        list,
        rules,
        reason,
        revision,
        by: personOf(flags),
      });
      await withStore(flags, (session) => (flags.dryRun ? printPreview : record)(session, request, flags));
    });
}
