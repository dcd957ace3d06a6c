import type { Entity } from "../../scenario/model/entity";

/** Each stands out on asphalt and on both themes' panels. Red is left to collisions. */
const PALETTE = [
  "#3b6fee",
  "#ec7a26",
  "#1aa67d",
  "#a861e6",
  "#d9a514",
  "#18a5c9",
  "#e2589f",
  "#7fa82b",
  "#b07a55",
  "#7d86e8",
];
export const NEUTRAL_COLOUR = "#8792a6";

/** An entity keeps its colour when it is renamed or when others come and go. */
export function assignColours(
  entities: readonly Entity[],
  before: readonly Entity[] = [],
  oldColours: ReadonlyMap<string, string> = new Map(),
): ReadonlyMap<string, string> {
  const same = (entity: Entity, index: number): boolean => entity.name === before[index]?.name;
  if (entities.length === before.length && entities.every(same)) return oldColours;

  const byNode = new Map(before.map(({ node, name }) => [node, oldColours.get(name)]));
  const kept = entities.map(({ node, name }) => byNode.get(node) ?? oldColours.get(name));
  const unused = PALETTE.filter((colour) => !kept.includes(colour));
  return new Map(
    entities.map(({ name }, index) => [
      name,
      kept[index] ?? unused.shift() ?? PALETTE[index % PALETTE.length] ?? NEUTRAL_COLOUR,
    ]),
  );
}
