import type { Command } from "commander";
import { message, verbatim } from "../../../base/message.ts";
import { invalid } from "../../library/typed.ts";
import { flagOf } from "../../words/words.ts";
import { words } from "../language.ts";
import { type Common, command, print, withStore, wrongCall } from "../shell.ts";

interface CorrectFlags extends Common {
  reason: string;
  by?: string;
  value?: string;
  set?: string[];
  list?: string;
  confirm?: boolean;
  add?: boolean;
  dismiss?: boolean;
}

function pairOf(typed: string): [name: string, text: string] {
  const at = typed.indexOf("=");
  if (at < 0) throw invalid(verbatim("--set"), typed, message("a-pair"));
  return [typed.slice(0, at), typed.slice(at + 1)];
}

export function addCorrectCommand(program: Command): void {
  const help = words.cli.flags;
  command(program, "correct", "<number> <place>", 'correct 9003/2022/E 16.3.4:0 --value 55,18 --reason "Erratum 3. 3."')
    .requiredOption("--reason <text>", help.reason)
    .option("--by <name>", help.by)
    .option("--value <number>", help.value)
    .option("--set <field=value>", help.set, (pair: string, pairs: string[] = []) => [...pairs, pair])
    .option("--confirm", help.confirm)
    .option("--add", help.add)
    .option("--dismiss", help.dismiss)
    .option("--list <list>", help.list)
    .action(async (decision: string, place: string, flags: CorrectFlags) => {
      const { reason, by, list, value, set = [] } = flags;
      const [action = "correct", other] = (["confirm", "add", "dismiss"] as const).filter((name) => flags[name]);
      if (other) throw wrongCall(message("exclusive-flags", { first: flagOf(action), second: flagOf(other) }));
      const fields = [...set, ...(value === undefined ? [] : [`value=${value}`])].map(pairOf);
      const { correctAsTyped } = await import("../../library/corrections.ts");
      await withStore(flags, (session) =>
        print(
          flags,
          correctAsTyped(session, { decision, place, action, fields, list, reason, by }),
          ({ document, quote }) => [words.cli.recorded(document, place, quote)],
        ),
      );
    });
}
