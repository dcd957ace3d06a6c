import type { AttributeValues } from "./edit";

/** The plan of a new element. It is plain data, so describing one does not load the XML writer. */
export interface Tag {
  readonly name: string;
  readonly attributes: AttributeValues;
  readonly content: readonly (Tag | string)[];
}

/** `undefined` and `false` are left out, so that optional parts can be written in place. */
export type Content = Tag | string | undefined | false | readonly Content[];

export function tag(name: string, attributes: AttributeValues = {}, ...content: readonly Content[]): Tag {
  return { name, attributes, content: content.flatMap(flatten) };
}

/** Wraps content in bare elements: `nest("PrivateAction/LateralAction", laneChange)`. */
export function nest(path: string, ...content: readonly Content[]): Tag {
  const [outermost = path, ...inner] = path.split("/");
  return tag(outermost, {}, inner.length > 0 ? nest(inner.join("/"), content) : content);
}

function flatten(content: Content): (Tag | string)[] {
  if (!content) return [];
  return typeof content === "string" || "name" in content ? [content] : content.flatMap(flatten);
}
