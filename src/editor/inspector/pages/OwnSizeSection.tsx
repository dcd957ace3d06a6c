import type { ReactNode } from "react";
import { editFileOf, findNode, type Project } from "../../../project/project";
import { addChild, ensurePath } from "../../../scenario/edits/children";
import type { Entity } from "../../../scenario/model/entity";
import { isComputed } from "../../../scenario/parameters/resolve";
import { parameterDeclaration } from "../../../scenario/tags/storyboard";
import { capitalised } from "../../../support/wording";
import { setAttributes } from "../../../xml/edit";
import { child, children, type XmlElement } from "../../../xml/tree";
import { useEditor } from "../../store/store";
import { Section } from "../../ui/blocks";
import { Button } from "../../ui/Button";
import { editInPlace } from "../change";
import { Buttons, Hint } from "../form/Row";
import { AssignmentFields } from "../parts/AssignmentFields";
import { SIDES } from "../parts/ModelFields";
import type { Site } from "../site";

/** The values that an openPASS entity gives the parameters of its profile's vehicle models. */
export function OwnSizeSection({ site, entity: { profile } }: { site: Site; entity: Entity }): ReactNode {
  const project = useEditor((state) => state.project);
  const drawn = profile?.type === "dynamic" ? profile.vehicles.map(({ value }) => value.model.node) : [];
  const models = [...new Set(drawn)]
    .flatMap((node) => (node && findNode(project, node)?.element) || [])
    .filter(({ name }) => name === "Vehicle");
  const rigid = models.filter((model) => fixedSides(model).length > 0);
  if (models.length === 0 && !site.reader.child("ParameterAssignments")) return null;
  return (
    <Section title="Own size">
      <AssignmentFields site={site} entries={models} />
      {rigid.length > 0 && (
        <>
          <Hint>
            Its model has one size for all. With parameters in the catalog, each entity can have its own.
          </Hint>
          <Buttons>
            <Button
              onClick={() =>
                editInPlace("make the size adjustable", (before) => rigid.reduce(withSizeParameters, before))
              }
            >
              Make the size adjustable
            </Button>
          </Buttons>
        </>
      )}
    </Section>
  );
}

function fixedSides(model: XmlElement): string[] {
  const dimensions = child(model, "BoundingBox", "Dimensions");
  const declared = children(child(model, "ParameterDeclarations")).map(({ attributes }) => attributes.name);
  return SIDES.filter((side) => {
    const text = dimensions?.attributes[side];
    return text !== undefined && !isComputed(text) && !declared.includes(capitalised(side));
  });
}

function withSizeParameters(project: Project, model: XmlElement): Project {
  const dimensions = child(model, "BoundingBox", "Dimensions");
  if (!dimensions) return project;
  return editFileOf(project, model.id, (catalog) =>
    fixedSides(model).reduce((document, side) => {
      const name = capitalised(side);
      const list = ensurePath(
        setAttributes(document, dimensions.id, { [side]: `$${name}` }),
        model.id,
        "ParameterDeclarations",
      );
      return addChild(
        list.document,
        list.node,
        parameterDeclaration(name, "double", dimensions.attributes[side] ?? 1),
      ).document;
    }, catalog),
  );
}
