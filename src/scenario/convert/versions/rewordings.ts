import { toRadians } from "../../../geometry/angle";
import { withAttributes } from "../../../xml/edit";
import { child, children, isElement, type XmlElement, type XmlNode } from "../../../xml/tree";
import { sourceOf } from "../../../xml/write";
import type { Version } from "../../model/part";
import type { ElementReader } from "../../read/elementReader";
import { entityRef } from "../../tags/conditions";
import {
  appended,
  emptied,
  mapChildren,
  renamed,
  withElements,
  withRenamedAttribute,
  wrapped,
} from "../rewrite";

// Rewordings that take more than a new name. Each returns the very same element where there is nothing to do.

/** Beyond the allowance with which conditions compare. */
const NUDGE = 1e-5;

/** A licence must stay with its file. */
export function withContentAsComments(header: XmlElement): XmlElement {
  if (children(header).length === 0) return header;
  const asComment = (node: XmlNode): XmlNode =>
    isElement(node)
      ? { type: "remark", source: `<!-- ${sourceOf(node).replace(/-(?=-)/g, "- ")} -->` }
      : node;
  return emptied({ ...header, children: header.children.map(asComment) });
}

export function withoutVariables(element: XmlElement): XmlElement {
  const variables = child(element, "VariableDeclarations");
  const asParameter = (inner: XmlElement): XmlElement => {
    if (!/^Variable(Declaration|Action|Condition)$/.test(inner.name)) return inner;
    const typed = withRenamedAttribute(inner, "variableType", "parameterType");
    return renamed(
      withRenamedAttribute(typed, "variableRef", "parameterRef"),
      inner.name.replace("Variable", "Parameter"),
    );
  };
  if (!variables) return mapChildren(element, asParameter);
  const parameters = child(element, "ParameterDeclarations");
  const merged = appended(
    parameters ?? wrapped("ParameterDeclarations"),
    ...children(variables).map(asParameter),
  );
  return mapChildren(element, (inner) =>
    inner === (parameters ?? variables) ? merged : inner === variables ? [] : inner,
  );
}

export function withStrictRule(element: XmlElement, reader: ElementReader): XmlElement {
  const rule = reader.optionalText("rule");
  const value = rule?.endsWith("OrEqual") ? reader.optionalNumber("value") : undefined;
  if (value === undefined) return element;
  const strict =
    rule === "greaterOrEqual"
      ? { rule: "greaterThan", value: value - NUDGE }
      : { rule: "lessThan", value: value + NUDGE };
  return withAttributes(element, strict);
}

/** Version 1.0 cannot measure sideways, so a lateral distance keeps its attributes, and loses them with a report. */
export function withAlongRoute(element: XmlElement, reader: ElementReader): XmlElement {
  if (reader.optionalText("relativeDistanceType") === "lateral") return element;
  const isOnRoad = reader.text("coordinateSystem", "entity") !== "entity";
  const alongRoute = element.attributes.alongRoute ?? isOnRoad;
  return withAttributes(element, {
    alongRoute,
    coordinateSystem: undefined,
    relativeDistanceType: undefined,
  });
}

export function withSide(element: XmlElement, reader: ElementReader, to: Version): XmlElement {
  const attribute = reader.has("distance") ? "distance" : "timeGap";
  const value = reader.number(attribute, 0);
  if (to !== "1.0") {
    return value < 0
      ? withAttributes(element, { [attribute]: -value, displacement: "leadingReferencedEntity" })
      : element;
  }
  const displacement = reader.optionalText("displacement");
  if (displacement === "any") return element;
  const leads = displacement === "leadingReferencedEntity";
  return withAttributes(element, {
    displacement: undefined,
    ...(leads && { [attribute]: -Math.abs(value) }),
  });
}

export function withProfileEntity(element: XmlElement, _: ElementReader, to: Version): XmlElement {
  const name = element.attributes.entityRef ?? child(element, "EntityRef")?.attributes.entityRef;
  if (name === undefined || (to === "1.3") === (element.attributes.entityRef !== undefined)) return element;
  if (to !== "1.3") return appended(withAttributes(element, { entityRef: undefined }), entityRef(name));
  const others = children(element).filter((inner) => inner.name !== "EntityRef");
  return withElements(withAttributes(element, { entityRef: name }), others);
}

export function inRadians(element: XmlElement, reader: ElementReader): XmlElement {
  return ["latitude", "longitude"].reduce(
    (converted, name) => {
      const degrees = reader.optionalNumber(`${name}Deg`);
      return degrees === undefined
        ? converted
        : withAttributes(converted, { [name]: toRadians(degrees), [`${name}Deg`]: undefined });
    },
    withRenamedAttribute(element, "altitude", "height"),
  );
}
