import type { Command } from "commander";
import { assignParameters } from "../project/assignments";
import { readOpenScenario } from "../project/files/fileKind";
import { writeXml } from "../xml/write";
import { readBytes, writeAtomically } from "./support/files";
import { type Assignments, collectAssignment } from "./support/options";

export function define(command: Command): void {
  command
    .description(
      "Set declared parameters and save. Comments, layout and encoding stay as they are, " +
        "so with no assignment the same bytes are written. No road or catalog is needed.",
    )
    .argument("<file>", "a scenario, catalog or distribution (.xosc)")
    .argument("[NAME=VALUE...]", "a declared parameter and its new value", collectAssignment)
    .requiredOption("--out <file>", "where to save; it may be the input file")
    .addHelpText("after", "\nExample:\n  lanecraft set Cut-in.xosc CutInGap=0.8 --out Close-cut-in.xosc")
    .action((file: string, values: Assignments | [], { out }: { out: string }) => {
      const document = readOpenScenario(readBytes(file), file);
      writeAtomically(out, writeXml(assignParameters(document, new Map(values), file)));
    });
}
