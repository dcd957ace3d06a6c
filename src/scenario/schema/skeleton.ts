import { tag, type Tag } from "../../xml/tag";
import type { Version } from "../model/part";
import { elementType, type AttributeType, type ChildType } from "./schema";

/** The smallest valid element of its kind: what is required, with neutral values. */
export function skeleton(
  { name, type }: Pick<ChildType, "name" | "type">,
  version: Version,
  entity: string,
): Tag {
  const { attributes, children } = elementType(type, version);
  const values = attributes
    .filter(({ required }) => required)
    .map((attribute) => [attribute.name, neutralValue(attribute, entity)] as const);
  const needed = children.filter(({ name, alternatives }) => {
    const usable = children.find((child) => alternatives?.includes(child.name) && child.minimum > 0);
    return !alternatives || name === usable?.name;
  });
  return tag(
    name,
    Object.fromEntries(values),
    needed.map((child) => Array.from({ length: child.minimum }, () => skeleton(child, version, entity))),
  );
}

function neutralValue({ name, type, values }: AttributeType, entity: string): string {
  if (values) return values.find(({ deprecated }) => !deprecated)?.name ?? "";
  if (/entityRef$/i.test(name)) return entity;
  if (type === "String") return name === "name" ? "New" : "";
  if (type === "DateTime") return "2024-06-21T12:00:00";
  return type === "Boolean" ? "false" : "0";
}
