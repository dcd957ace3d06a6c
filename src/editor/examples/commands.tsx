import { EXAMPLE_IDS, EXAMPLE_TITLES } from "../../project/examples/titles";
import type { Command } from "../commands/command";
import { replaceProject } from "../files/replaceProject";

const SECTIONS = { openPASS: 0, Standard: 1, Tutorial: 2 };

export const exampleCommands: readonly Command[] = EXAMPLE_IDS.map((id) => {
  const { name, group } = EXAMPLE_TITLES[id];
  return {
    name: `example.${id}`,
    label: name,
    menu: "Examples",
    section: SECTIONS[group],
    detail: () => group,
    async run() {
      const { exampleProject } = await import("../../project/examples/examples");
      await replaceProject(exampleProject(id));
    },
  };
});
