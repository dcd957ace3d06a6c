import type { EntityCategory } from "../../../project/entities";
import type { Command } from "../../commands/command";
import { focusView } from "../view/element";

const CATEGORIES: readonly EntityCategory[] = ["car", "truck", "bus", "bicycle", "pedestrian"];

export const paletteCommands: readonly Command[] = CATEGORIES.map((category) => ({
  name: `add-${category}`,
  label: `Add ${category}`,
  menu: "Edit",
  section: 2,
  unlisted: true,
  async run() {
    const [{ addInView }, { PALETTE_ITEMS }] = await Promise.all([import("./addEntity"), import("./items")]);
    const item = PALETTE_ITEMS.find((candidate) => candidate.category === category);
    if (item) addInView(item);
    focusView();
  },
}));
