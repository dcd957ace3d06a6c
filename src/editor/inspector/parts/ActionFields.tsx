import type { ReactElement, ReactNode } from "react";
import { addChild, replaceWith } from "../../../scenario/edits/children";
import { actionElementIn, actionKindOf, actionKindsFor, newAction } from "../../../scenario/kinds/actions";
import type { ActionKind } from "../../../scenario/kinds/actions/actionKind";
import { NOT_PREVIEWED } from "../../../scenario/kinds/actions/inertKind";
import { editWithKind } from "../change";
import { KindRow } from "../form/choiceRows";
import { Form } from "../form/Form";
import { GenericFields } from "../form/GenericFields";
import { Hint } from "../form/Row";
import { dialectAt, isWithin, siteBelow, type Site } from "../site";
import { situationAt } from "../situation";
import { NameRow } from "../values/TextRow";

/** The element that names the kind, in an event's `<Action>` or in one of Init's wrappers. */
export function actionSiteIn(holder: Site): Site {
  return siteBelow(holder, actionElementIn(holder.reader.element));
}

/** In Init, an action can only become one that stands in the same wrapper. */
function kindsAt(site: Site): ActionKind[] {
  if (!isWithin(site, "Init")) return actionKindsFor(dialectAt(site));
  return actionKindsFor(dialectAt(site), "init").filter(({ within }) => within.startsWith(site.reader.name));
}

/** The kind of an action, and its fields. `children` is a button beside the kind. */
export function ActionFields({ site, children }: { site: Site; children?: ReactNode }): ReactElement {
  const action = actionSiteIn(site);
  const kind = actionKindOf(action.reader.element, dialectAt(site));
  const isInEvent = site.reader.name === "Action";
  const choose = (next: ActionKind): void => {
    const content = newAction(next, situationAt(site));
    // Init's wrapper stays, since it is what the tree selects.
    const [inner] = isInEvent ? [content] : content.content;
    const old = site.reader.firstChild();
    if (typeof inner !== "object") return;
    editWithKind(
      "change the action",
      next,
      site,
      (document) =>
        (old ? replaceWith(document, old.node, inner) : addChild(document, site.reader.node, inner)).document,
    );
  };
  const name =
    isInEvent && !site.reader.isOpenPass
      ? { label: "Action name", rows: <NameRow site={site} label="Action name" /> }
      : undefined;
  return (
    <>
      <KindRow
        label="Action"
        kinds={kindsAt(site)}
        current={kind}
        element={action.reader.name}
        onChange={choose}
      >
        {children}
      </KindRow>
      {kind?.group === NOT_PREVIEWED && <Hint>The preview does not act on this.</Hint>}
      {kind ? (
        <Form key={action.reader.node} site={action} fields={kind.fields(action.reader)} more={name} />
      ) : (
        <GenericFields site={action} />
      )}
    </>
  );
}
