import { editFile, editFileOf, type DocumentEdit, findNode, type Project } from "../../../project/project";
import { holderOfValue } from "../../../scenario/edits/values";
import { valueTypeOf } from "../../../scenario/parameters/literals";
import { isComputed } from "../../../scenario/parameters/resolve";
import { inWords } from "../../../support/wording";
import { type AttributeValues, mapElements, withAttributes } from "../../../xml/edit";
import { findElement } from "../../../xml/find";
import type { NodeId, XmlElement } from "../../../xml/tree";

/** The attribute that really holds a value: the one that was asked for, or a parameter's. */
interface Holder {
  readonly path: string;
  readonly element: XmlElement;
  readonly attribute: string;
  readonly parameter?: string;
}

/**
 * Collects what one step of a drag changes. A value that comes from a `$parameter` is changed in that
 * parameter; one that is computed is left alone, and `refusal` says why.
 */
export class Draft {
  readonly #project: Project;
  readonly #values = new Map<string, Map<NodeId, AttributeValues>>();
  readonly #edits: { readonly node: NodeId; readonly edit: DocumentEdit }[] = [];
  readonly changedParameters = new Set<string>();
  refusal: string | undefined;
  /** Where things stand, for the hint line: "lane −2 · s 143.2 m". */
  summary: string | undefined;

  constructor(project: Project) {
    this.#project = project;
  }

  element(node: NodeId): XmlElement | undefined {
    return findNode(this.#project, node)?.element;
  }

  isComputed(node: NodeId, attribute: string): boolean {
    return isComputed(this.element(node)?.attributes[attribute] ?? "");
  }

  /** Whether all of these can be set; if not, `refusal` says why. */
  allows(node: NodeId, ...attributes: readonly string[]): boolean {
    return attributes.every((attribute) => this.#holderOf(node, attribute));
  }

  /** Changes an attribute that now stands for `from`, and returns what it then stands for. */
  set<Value extends number | string>(
    node: NodeId,
    attribute: string,
    from: Value | undefined,
    to: Value,
  ): Value {
    const holder = from === to ? undefined : this.#holderOf(node, attribute);
    if (!holder) return from ?? to;
    const { path, element, parameter } = holder;
    const isWhole = valueTypeOf(element.attributes.parameterType ?? "") === "integer";
    const value = isWhole && typeof to === "number" ? (Math.round(to) as Value) : to;
    const inFile = this.#values.get(path) ?? new Map<NodeId, AttributeValues>();
    this.#values.set(path, inFile.set(element.id, { ...inFile.get(element.id), [holder.attribute]: value }));
    if (parameter) this.changedParameters.add(parameter);
    return value;
  }

  /** A change of structure, in the file that holds `node`. */
  edit(node: NodeId, edit: DocumentEdit): void {
    this.#edits.push({ node, edit });
  }

  result(): Project {
    let project = this.#project;
    for (const [path, values] of this.#values) {
      const revise = (element: XmlElement): XmlElement => {
        const changes = values.get(element.id);
        return changes ? withAttributes(element, changes) : element;
      };
      project = editFile(project, path, (document) => mapElements(document, revise));
    }
    return this.#edits.reduce((edited, { node, edit }) => editFileOf(edited, node, edit), project);
  }

  #holderOf(node: NodeId, attribute: string): Holder | undefined {
    const found = findNode(this.#project, node);
    if (!found) return undefined;
    const holder = holderOfValue(found.document, { node, attribute });
    const element = holder && findElement(found.document, holder.node);
    if (holder?.node === node) return { ...found, attribute };
    // In a catalog, each user of the entry may assign another value to its parameter.
    if (element && found.path === this.#project.scenarioPath) {
      return { path: found.path, element, attribute: holder.attribute, parameter: element.attributes.name };
    }
    const source = found.element.attributes[attribute] ?? "";
    this.refusal ??= `The ${inWords(attribute)} value stays, because it comes from ${source}. Change that in the inspector.`;
    return undefined;
  }
}
