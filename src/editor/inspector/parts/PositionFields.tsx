import type { ReactElement } from "react";
import type { PositionField } from "../../../scenario/kinds/field";
import { positionKindOf, positionKindsFor } from "../../../scenario/kinds/positions";
import type { PositionKind } from "../../../scenario/kinds/positions/positionKind";
import { classes } from "../../ui/classes";
import { addTo, replace } from "../change";
import { KindRow } from "../form/choiceRows";
import { Form } from "../form/Form";
import styles from "../form/form.module.css";
import { GenericFields } from "../form/GenericFields";
import { childSites, dialectAt, siteAt, type Site } from "../site";
import { placeOf, situationAt } from "../situation";

/** The kind of a position, and its fields. A fixed kind that replaces another names the same place. */
export function PositionFields({ site, field }: { site: Site; field: PositionField }): ReactElement {
  const wrapper = siteAt(site, field.at);
  const [position] = wrapper ? childSites(wrapper) : [];
  const kind = position && positionKindOf(position.reader.element);
  const kinds = positionKindsFor(dialectAt(site), field.use);
  const choose = (next: PositionKind): void => {
    const label = `change “${field.label}”`;
    const content = next.create(situationAt(site, { place: wrapper && placeOf(wrapper) }));
    if (position) replace(label, position.reader.node, content);
    else addTo(label, site, field.at, content);
  };
  return (
    <div role="group" aria-label={field.label} className={styles.stack}>
      {(kinds.length > 1 || kinds[0] !== kind) && (
        <KindRow
          label={field.label}
          kinds={kinds}
          current={kind}
          element={position?.reader.name}
          onChange={choose}
        />
      )}
      {position && kind && (
        <div className={classes(styles.stack, field.use === "other" && styles.indented)}>
          <Form key={position.reader.node} site={position} fields={kind.fields(position.reader, field.use)} />
        </div>
      )}
      {position && !kind && <GenericFields site={position} />}
    </div>
  );
}
