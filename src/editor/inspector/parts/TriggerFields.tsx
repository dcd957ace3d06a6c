import { X } from "lucide-react";
import { Fragment, type ReactElement } from "react";
import { addChild } from "../../../scenario/edits/children";
import { addConditionGroup } from "../../../scenario/edits/events";
import { conditionKindsFor, newCondition } from "../../../scenario/kinds/conditions";
import type { ConditionKind } from "../../../scenario/kinds/conditions/conditionKind";
import { IconButton } from "../../ui/Button";
import { editWithKind, remove } from "../change";
import { Card, Divider } from "../form/Fold";
import { KindMenu } from "../form/KindMenu";
import { QuietButton, Buttons, Hint } from "../form/Row";
import { childSites, dialectAt, siteAt, type Site } from "../site";
import { situationAt } from "../situation";
import { ConditionFields } from "./ConditionFields";

interface TriggerFieldsProps {
  readonly owner: Site;
  readonly trigger: "StartTrigger" | "StopTrigger";
  /** What happens without conditions. */
  readonly empty: string;
}

/** Groups of conditions: all of one group must hold ("and"), and any group will do ("or"). */
export function TriggerFields({ owner, trigger, empty }: TriggerFieldsProps): ReactElement {
  const holder = siteAt(owner, trigger);
  const groups = holder ? childSites(holder, "ConditionGroup") : [];
  const { node, isOpenPass } = owner.reader;

  const add = (kind: ConditionKind, group?: Site): void => {
    const condition = newCondition(kind, situationAt(owner));
    editWithKind(
      "add a condition",
      kind,
      owner,
      (document) =>
        (group
          ? addChild(document, group.reader.node, condition)
          : addConditionGroup(document, node, trigger, condition)
        ).document,
    );
  };
  const addMenu = (text: string, label: string, group?: Site): ReactElement => (
    <KindMenu kinds={conditionKindsFor(dialectAt(owner))} onSelect={(kind) => add(kind, group)}>
      <QuietButton aria-label={label} title={label}>
        {text}
      </QuietButton>
    </KindMenu>
  );

  if (groups.length === 0) {
    return (
      <>
        <Hint>{empty}</Hint>
        <Buttons>{addMenu("Add condition", "Add condition")}</Buttons>
      </>
    );
  }
  return (
    <>
      {groups.map((group, index) => (
        <Fragment key={group.reader.node}>
          {index > 0 && <Divider word="or" />}
          <Conditions group={group} mayEmpty={groups.length > 1 || trigger === "StopTrigger"} />
          <Buttons>
            {addMenu("And", "And: add a condition that must also hold", group)}
            {!isOpenPass && index === groups.length - 1 && addMenu("Or", "Or: add an alternative")}
          </Buttons>
        </Fragment>
      ))}
    </>
  );
}

/** A group goes with its last condition. */
function Conditions({ group, mayEmpty }: { group: Site; mayEmpty: boolean }): ReactElement[] {
  return childSites(group, "Condition").map((condition, index, all) => {
    const drop = (): void => remove("remove a condition", (all.length > 1 ? condition : group).reader.node);
    return (
      <Fragment key={condition.reader.node}>
        {index > 0 && <Divider word="and" />}
        <Card label={`Condition ${index + 1}`} node={condition.reader.node}>
          <ConditionFields site={condition}>
            {(all.length > 1 || mayEmpty) && (
              <IconButton icon={X} label="Remove this condition" onClick={drop} />
            )}
          </ConditionFields>
        </Card>
      </Fragment>
    );
  });
}
