import { Plus, X } from "lucide-react";
import type { ReactElement } from "react";
import { addChild } from "../../../scenario/edits/children";
import { initBlocksOf, setInitAction } from "../../../scenario/edits/entities";
import { deleteParts } from "../../../scenario/edits/remove";
import { actionKindOf, actionKindsFor, newAction } from "../../../scenario/kinds/actions";
import type { ActionKind } from "../../../scenario/kinds/actions/actionKind";
import { teleport } from "../../../scenario/kinds/actions/routing";
import { speed } from "../../../scenario/kinds/actions/speed";
import { present, type Field } from "../../../scenario/kinds/field";
import type { Entity } from "../../../scenario/model/entity";
import { speedAction } from "../../../scenario/tags/actions";
import { useEditor } from "../../store/store";
import { Section } from "../../ui/blocks";
import { Button, IconButton } from "../../ui/Button";
import { editAt } from "../change";
import { Card } from "../form/Fold";
import { Form } from "../form/Form";
import { GenericFields } from "../form/GenericFields";
import { KindMenu } from "../form/KindMenu";
import { QuietButton, Buttons } from "../form/Row";
import { actionSiteIn } from "../parts/ActionFields";
import { dialectAt, siteOf, type Site } from "../site";
import { situationAt } from "../situation";

const TOWN_SPEED = 13.8889;

interface StartAction {
  readonly wrapper: Site;
  readonly action: Site;
  readonly kind: ActionKind | undefined;
}

/** An entity's Init actions: its place and speed together, then a section for each other one. */
export function StartSections({ site, entity }: { site: Site; entity: Entity }): ReactElement {
  const all = startActionsOf(entity);
  const main = [teleport, speed].flatMap((kind) => all.findLast((own) => own.kind === kind) ?? []);
  const offered = actionKindsFor(dialectAt(site), "init").filter(
    (kind) => kind.within.startsWith("Private") && !all.some((own) => own.kind === kind),
  );

  const add = (kind: ActionKind): void => {
    const content = kind === speed ? speedAction(TOWN_SPEED) : newAction(kind, situationAt(site));
    editAt(`add “${kind.label}”`, entity.node, (document) => {
      const block = initBlocksOf(document, entity.name).at(-1);
      const goesLast = block && kind !== teleport;
      return (
        goesLast
          ? addChild(document, block.id, content)
          : setInitAction(document, entity.name, kind.element, content)
      ).document;
    });
  };
  const addButton = (kind: ActionKind, text: string): ReactElement | false =>
    offered.includes(kind) && (
      <Button icon={Plus} onClick={() => add(kind)}>
        {text}
      </Button>
    );

  return (
    <>
      <Section title="Start">
        {main.map(({ wrapper, action, kind }) => (
          <Card
            key={wrapper.reader.node}
            label={kind === speed ? "Start speed" : "Start position"}
            node={wrapper.reader.node}
          >
            <Form
              site={action}
              fields={present(kind?.fields(action.reader) ?? []).flatMap((field) => atStart(field, action))}
            />
          </Card>
        ))}
        <Buttons>
          {addButton(teleport, "Position")}
          {addButton(speed, "Speed")}
          {offered.length > 0 && (
            <KindMenu kinds={offered} onSelect={add}>
              <QuietButton>
                {site.reader.isOpenPass ? "Route or visibility" : "Route or other action"}
              </QuietButton>
            </KindMenu>
          )}
        </Buttons>
      </Section>
      {all
        .filter((own) => !main.includes(own))
        .map((own) => (
          <OtherAction key={own.wrapper.reader.node} {...own} />
        ))}
    </>
  );
}

function startActionsOf({ name }: Entity): StartAction[] {
  const state = useEditor.getState();
  return state.resolved.scenario.storyboard.init.actions
    .filter(({ entity }) => entity === name)
    .flatMap(({ node }) => siteOf(state, node) ?? [])
    .map((wrapper) => {
      const action = actionSiteIn(wrapper);
      return { wrapper, action, kind: actionKindOf(action.reader.element, dialectAt(action)) };
    });
}

/** At the start, a speed is mostly just a number. openPASS takes no relative one there. */
function atStart(field: Field, { reader }: Site): Field[] {
  if (reader.name !== speed.element) return [field];
  const isAbsolute = reader.child("SpeedActionTarget", "AbsoluteTargetSpeed") !== undefined;
  if (field.control === "variant" && isAbsolute) return reader.isOpenPass ? [] : [{ ...field, rare: true }];
  return [field.at === "SpeedActionDynamics" ? { ...field, rare: true } : field];
}

function OtherAction({ wrapper, action, kind }: StartAction): ReactElement {
  const { node } = wrapper.reader;
  const title = kind?.label ?? action.reader.name;
  const drop = (): void => editAt(`remove “${title}”`, node, (document) => deleteParts(document, [node]));
  return (
    <Section title={title} actions={<IconButton icon={X} label={`Remove “${title}”`} onClick={drop} />}>
      <Card label={title} node={node}>
        {kind ? <Form site={action} fields={kind.fields(action.reader)} /> : <GenericFields site={action} />}
      </Card>
    </Section>
  );
}
