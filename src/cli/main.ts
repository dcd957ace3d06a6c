#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { version } from "../../package.json";
import { messageOf } from "../xml/inputError";
import { EXIT } from "./support/exit";
import { numberOption } from "./support/options";

interface CommandFile {
  /** Adds the command's arguments, options and action. */
  readonly define: (command: Command) => void;
}

// Only the command that was asked for is loaded, which keeps start-up short.
const COMMANDS = new Map<string, readonly [summary: string, load: () => Promise<CommandFile>]>([
  ["run", ["simulate a scenario and print a summary", () => import("./run")]],
  ["check", ["list the problems of scenarios", () => import("./check")]],
  ["set", ["set declared parameters and save, changing nothing else", () => import("./set")]],
  ["convert", ["convert between openPASS and OpenSCENARIO 1.0 to 1.3", () => import("./convert")]],
  ["sweep", ["run many variations of a scenario, one row for each", () => import("./sweep")]],
  ["locate", ["convert between lane and world coordinates on a road", () => import("./locate")]],
]);

async function createProgram(words: readonly string[]): Promise<Command> {
  const program = new Command("lanecraft")
    .description("Edit, check and preview driving scenarios. Without a command, serves the editor.")
    .version(version)
    .exitOverride()
    .enablePositionalOptions()
    .showHelpAfterError("(add --help to see how to call it)")
    .helpCommand(true)
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .addHelpText(
      "after",
      "\nExit status: 0 on success, 1 for errors in a file or a failed criterion,\n" +
        "2 for an unreadable file or a wrong call.",
    );

  const wanted = words.find((word) => COMMANDS.has(word));
  for (const [name, [summary, load]] of COMMANDS) {
    const command = program.command(name).description(summary).version(version);
    if (name === wanted) (await load()).define(command.summary(summary));
  }
  // With an action of its own, the program would take a misspelt command for a surplus argument.
  const [first = "help"] = words;
  if (!wanted && (first === "help" || first.startsWith("-"))) defineServe(program);
  return program;
}

function defineServe(program: Command): void {
  program
    .option(
      "--port <number>",
      "serve the editor on this port; 0 takes any free one",
      numberOption({ min: 0, max: 65_535, integer: true }),
    )
    .action(async ({ port }: { port?: number }) => {
      const { serve } = await import("./serve");
      await serve(port);
    });
}

async function main(words: readonly string[]): Promise<void> {
  try {
    const program = await createProgram(words);
    await program.parseAsync(words, { from: "user" });
  } catch (error) {
    // commander has already printed its own messages.
    if (!(error instanceof CommanderError)) console.error(`error: ${messageOf(error)}`);
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.fine : EXIT.unusable;
  }
}

// A reader such as `head` may close the pipe once it has seen enough.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") process.exit();
  console.error(`error: could not write the output: ${error.message}`);
  process.exit(EXIT.unusable);
});

void main(process.argv.slice(2));
