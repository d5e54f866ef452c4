import type { Command } from "commander";
import { CORRECTABLE } from "../../../schemas/correction.ts";
import { UrsoError } from "../../../schemas/errors.ts";
import { typedChoice } from "../../billing/typed.ts";
import { correct } from "../../corrections/correct.ts";
import { typedFields } from "../../corrections/typed-fields.ts";
import { type Common, command, print, withArchive } from "../shell.ts";

interface CorrectFlags extends Common {
  reason: string;
  by?: string;
  value?: string;
  set: string[];
  list?: string;
  confirm?: boolean;
  add?: boolean;
  dismiss?: boolean;
}

export function addCorrectCommand(program: Command): void {
  const example = 'correct 9003/2022/E 16.3.4:0 --value 55,18 --reason "Erratum of 3 March"';
  command(
    program,
    "correct <number> <place>",
    "confirm or correct a fact, or add an unread one; `show` prints each place in brackets",
    example,
  )
    .requiredOption("--reason <text>", "why")
    .option("--by <name>", "who")
    .option("--value <number>", "a price's right value")
    .option(
      "--set <field=value>",
      "any other field; repeat for several",
      (pair: string, pairs: string[]) => [...pairs, pair],
      [],
    )
    .option("--confirm", "the fact is right as it was read")
    .option("--add", "make a fact of an unread figure; a price needs --set component=… and --set unit=…")
    .option("--dismiss", "the figure is no price to bill")
    .option("--list <list>", `the kind of fact, where it is not a price: ${CORRECTABLE.join(", ")}`)
    .action((decision: string, place: string, flags: CorrectFlags) => {
      const [action = "correct", other] = (["confirm", "add", "dismiss"] as const).filter((name) => flags[name]);
      if (other) throw new UrsoError("invalid-input", `--${action} and --${other} cannot go together`);
      const pairs = [...flags.set, ...(flags.value === undefined ? [] : [`value=${flags.value}`])].map(
        (pair): [string, string] => {
          if (!pair.includes("=")) throw new UrsoError("invalid-input", `--set must be field=value, not "${pair}"`);
          return [pair.slice(0, pair.indexOf("=")), pair.slice(pair.indexOf("=") + 1)];
        },
      );
      const list = flags.list === undefined ? undefined : typedChoice("--list", flags.list, CORRECTABLE);
      return withArchive(flags, (archive) => {
        const correction = correct(archive, {
          decision,
          place,
          action,
          fields: typedFields(pairs),
          list,
          reason: flags.reason,
          by: flags.by,
        });
        print(flags, correction, ({ document, quote }) => [`Recorded for ${document}, at ${place}: „${quote}“`]);
      });
    });
}
