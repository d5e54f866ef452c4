import { Command, CommanderError } from "commander";
import { messageOf, UrsoError } from "../../base/errors.ts";
import { packageVersion } from "../package.ts";
import { addBillCommands } from "./commands/bill.ts";
import { addCorrectCommand, addSettlementsCommand } from "./commands/correct.ts";
import { addDeskCommands } from "./commands/desk.ts";
import { addHistoryCommands } from "./commands/history.ts";
import { addQueryCommands } from "./commands/query.ts";
import { addReadCommands } from "./commands/read.ts";
import { addServeCommand } from "./commands/serve.ts";
import { addWordingCommands } from "./commands/wording.ts";
import { translated, words } from "./language.ts";
import { tell } from "./shell.ts";

const [REFUSED, WRONG_CALL] = [1, 2];

const { about, flags, titles, helpHint, wrongCall } = words.cli;
const program = new Command("urso")
  .description(about)
  .version(packageVersion(), "-V, --version", flags.version)
  .helpOption("-h, --help", flags.help)
  .helpCommand("help [command]", flags.help)
  .configureHelp({
    styleTitle: (title) => titles[title as keyof typeof titles] ?? title,
    styleUsage: translated,
    styleOptionTerm: translated,
    styleSubcommandTerm: translated,
  })
  .configureOutput({ outputError: (text, write) => write(translated(wrongCall(text))) })
  .addHelpText("after", ({ command }) => (command.parent ? "" : `\n--lang sk|en: ${flags.lang}`))
  .exitOverride()
  .showHelpAfterError(helpHint);

for (const add of [
  addReadCommands,
  addQueryCommands,
  addHistoryCommands,
  addWordingCommands,
  addCorrectCommand,
  addSettlementsCommand,
  addDeskCommands,
  addBillCommands,
  addServeCommand,
])
  add(program);

/** `--lang` is each command's own flag, but may be typed before the command too. */
function withLanguageLast(args: string[]): string[] {
  const taken = args[0] === "--lang" ? 2 : args[0]?.startsWith("--lang=") ? 1 : 0;
  const rest = args.slice(taken);
  return rest[0] === undefined || rest[0] === "help" || rest[0].startsWith("-")
    ? rest
    : [...rest, ...args.slice(0, taken)];
}

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") tell(`urso: ${words.cli.outputLost(error.message)}`);
  process.exit(error.code === "EPIPE" ? 0 : REFUSED);
});

program.parseAsync(withLanguageLast(process.argv.slice(2)), { from: "user" }).catch((error: unknown) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : WRONG_CALL;
  else {
    const isExpected = error instanceof UrsoError;
    tell(`urso: ${isExpected ? words.say(error.reason) : words.cli.internalError(messageOf(error))}`);
    if (isExpected && process.argv.includes("--json")) tell(`code: ${error.code}`);
    if (process.env.URSO_DEBUG) console.error(error);
    process.exitCode = isExpected && error.code === "invalid-input" ? WRONG_CALL : REFUSED;
  }
});
