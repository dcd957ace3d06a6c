import { type AttributeValues, withAttributes } from "../../xml/edit";
import { pathTo } from "../../xml/find";
import { child, children, descendants, type NodeId, type XmlDocument, type XmlElement } from "../../xml/tree";

/** An attribute that names a declared thing. */
export interface Reference {
  readonly element: XmlElement;
  readonly attribute: string;
  /** The attribute's text once the thing is called `name`. */
  readonly renamed: (name: string) => string;
}

const ENTITY_ATTRIBUTES = ["entityRef", "masterEntityRef", "trailerRef"];
const STORYBOARD_ELEMENTS = ["Story", "Act", "ManeuverGroup", "Maneuver", "Event", "Action"];

/** All uses of an entity, selection, parameter, variable or storyboard element, in document order. */
export function referencesTo(document: XmlDocument, id: NodeId): Reference[] {
  const path = pathTo(document, id);
  const declared = path.at(-1);
  const name = declared?.attributes.name;
  if (!declared || !name) return [];

  if (["ScenarioObject", "EntitySelection"].includes(declared.name))
    return entityReferences(document.root, name);
  if (declared.name === "ParameterDeclaration")
    return parameterReferences(path.at(-3) ?? document.root, name);
  if (declared.name === "VariableDeclaration")
    return descendants(document.root).flatMap((element) => naming(element, ["variableRef"], name));
  return STORYBOARD_ELEMENTS.includes(declared.name) ? storyboardReferences(document.root, path) : [];
}

function naming(element: XmlElement, attributes: readonly string[], name: string): Reference[] {
  return attributes
    .filter((attribute) => element.attributes[attribute] === name)
    .map((attribute) => ({ element, attribute, renamed: (next) => next }));
}

/** Includes parameters that hold the name, as `$Owner` does in `entityRef="$Owner"`. */
function entityReferences(root: XmlElement, name: string): Reference[] {
  const elements = descendants(root);
  const uses = new Set(
    elements.flatMap(({ name, attributes }) => {
      const texts = ENTITY_ATTRIBUTES.map((attribute) => attributes[attribute]);
      return name === "ParameterAssignment" ? [attributes.value] : texts;
    }),
  );
  return elements.flatMap((element) => {
    const holdsName =
      element.name === "ParameterAssignment" ||
      (element.name === "ParameterDeclaration" && uses.has(`$${element.attributes.name}`));
    return naming(element, holdsName ? ["value"] : ENTITY_ATTRIBUTES, name);
  });
}

function parameterReferences(scope: XmlElement, name: string): Reference[] {
  const use = new RegExp(`\\$${name.replace(/\W/g, "\\$&")}(?!\\w)`, "g");
  const own = (element: XmlElement): Reference[] => [
    // An assignment's `parameterRef` names a parameter of the catalog entry, not of this scope.
    ...(element.name === "ParameterAssignment" ? [] : naming(element, ["parameterRef"], name)),
    ...Object.entries(element.attributes)
      .filter(([, text]) => text.trimStart().startsWith("$") && text.search(use) >= 0)
      .map(([attribute, text]): Reference => ({
        element,
        attribute,
        renamed: (next) => text.replace(use, () => `$${next}`),
      })),
  ];
  const shadows = (element: XmlElement): boolean =>
    children(child(element, "ParameterDeclarations")).some(({ attributes }) => attributes.name === name);
  const within = (element: XmlElement): Reference[] => [
    ...own(element),
    ...children(element).flatMap((inner) => (shadows(inner) ? [] : within(inner))),
  ];
  return within(scope);
}

/** A reference may be qualified, as in `Maneuver::Event`, so a name can stand in any part of it. */
function storyboardReferences(root: XmlElement, path: readonly XmlElement[]): Reference[] {
  const lineage = path
    .filter(({ name }) => STORYBOARD_ELEMENTS.includes(name))
    .map(({ attributes }) => attributes.name);
  const levels = STORYBOARD_ELEMENTS.map((name) => name.toLowerCase());
  return descendants(root, "StoryboardElementStateCondition").flatMap((element): Reference[] => {
    const { storyboardElementRef = "", storyboardElementType = "" } = element.attributes;
    const parts = storyboardElementRef.split("::");
    const firstLevel = levels.indexOf(storyboardElementType.toLowerCase()) - parts.length + 1;
    const index = lineage.length - 1 - firstLevel;
    const matches =
      index in parts && parts.slice(0, index + 1).every((part, at) => part === lineage[firstLevel + at]);
    return matches
      ? [
          {
            element,
            attribute: "storyboardElementRef",
            renamed: (next) => parts.with(index, next).join("::"),
          },
        ]
      : [];
  });
}

/** Rewrites the references in one pass over the tree. */
export function rewriter(
  references: readonly Reference[],
  textOf: (reference: Reference) => string,
): (element: XmlElement) => XmlElement {
  const changes = new Map<NodeId, AttributeValues>();
  for (const reference of references) {
    const { id } = reference.element;
    changes.set(id, { ...changes.get(id), [reference.attribute]: textOf(reference) });
  }
  return (element) => {
    const values = changes.get(element.id);
    return values ? withAttributes(element, values) : element;
  };
}
