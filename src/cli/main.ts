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

const SUMMARIES = {
  run: "simulate a scenario and print a summary",
  check: "list the problems of scenarios",
  set: "set declared parameters and save, changing nothing else",
  convert: "convert between openPASS and OpenSCENARIO 1.0 to 1.3",
  sweep: "run many variations of a scenario and write one row for each",
  locate: "convert between lane and world coordinates on a road",
};

// Only the command that was asked for is loaded, which keeps start-up short.
const COMMAND_FILES = import.meta.glob<CommandFile>("./{run,check,set,convert,sweep,locate}.ts");

async function createProgram(words: readonly string[]): Promise<Command> {
  const program = new Command("lanecraft")
    .description("Edit, check and preview driving scenarios. Without a command, serves the editor.")
    .version(version)
    .exitOverride()
    .enablePositionalOptions()
    .showHelpAfterError("(add --help to see how to call it)")
    .helpCommand(true)
    .addHelpText(
      "after",
      "\nExit status: 0 fine, 1 the file has errors or a criterion failed,\n" +
        "2 the file could not be read or the call was wrong.",
    );

  const wanted = words[0] === "help" ? words[1] : words[0];
  for (const [name, summary] of Object.entries(SUMMARIES)) {
    const command = program.command(name).summary(summary).description(summary).version(version);
    if (name === wanted) (await COMMAND_FILES[`./${name}.ts`]?.())?.define(command);
  }
  // With an action of its own, the program would take a misspelt command for a surplus argument.
  if (wanted === undefined || wanted.startsWith("-")) defineServe(program);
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
