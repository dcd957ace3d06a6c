import { X } from "lucide-react";
import type { ReactElement } from "react";
import { controllerFields, newController } from "../../../scenario/kinds/actions/controller";
import { ALL_SETTINGS } from "../../../scenario/kinds/actions/inertKind";
import type { Entity } from "../../../scenario/model/entity";
import { nest } from "../../../xml/tag";
import { Section } from "../../ui/blocks";
import { IconButton } from "../../ui/Button";
import { addTo, remove } from "../change";
import { Card, Fold } from "../form/Fold";
import { Form } from "../form/Form";
import { Buttons, Hint, QuietButton } from "../form/Row";
import { childSites, typeOf, type Site } from "../site";

const WRAPPER = "ObjectController";

/** The controllers that a standard entity has from the start. */
export function ControllersSection({ site, entity }: { site: Site; entity: Entity }): ReactElement {
  const wrappers = childSites(site, WRAPPER);
  const most = typeOf(site)?.children.find(({ name }) => name === WRAPPER)?.maximum ?? 1;
  const add = (): void => addTo("add a controller", site, undefined, nest(WRAPPER, newController()));
  return (
    <Section title="Controllers">
      {wrappers.map((wrapper) => {
        const { node } = wrapper.reader;
        const name = entity.controllers.find((controller) => controller.node === node)?.name || "Controller";
        const drop = (): void => remove(`remove ${name}`, node);
        return (
          <Card key={node} label={name} node={node}>
            <Fold
              indented
              startsOpen={wrappers.length === 1}
              title={name}
              node={node}
              actions={<IconButton icon={X} label={`Remove ${name}`} onClick={drop} />}
            >
              <Form site={wrapper} fields={[...controllerFields(wrapper.reader), ALL_SETTINGS]} />
            </Fold>
          </Card>
        );
      })}
      {wrappers.length > 0 && <Hint>The preview does not act on controllers.</Hint>}
      {wrappers.length < most && (
        <Buttons>
          <QuietButton onClick={add}>Add controller</QuietButton>
        </Buttons>
      )}
    </Section>
  );
}
