import { useId, type ReactElement, type ReactNode } from "react";
import type { EitherField, VariantField } from "../../../scenario/kinds/field";
import { setAttributes } from "../../../xml/edit";
import { classes } from "../../ui/classes";
import controls from "../../ui/controls.module.css";
import { addTo, editAt, remove, replace } from "../change";
import { siteAt, type Site } from "../site";
import { situationAt } from "../situation";
import styles from "./form.module.css";
import { grouped, type Listed } from "./KindMenu";
import { Row, SelectRow } from "./Row";

export function VariantRow({ site, field }: { site: Site; field: VariantField }): ReactElement {
  const { label, variants, none, at } = field;
  const current = siteAt(site, at)
    ?.reader.children()
    .find(({ name }) => variants.some(({ element }) => element === name));
  const choose = (name: string): void => {
    const undoLabel = `change “${label}”`;
    const content = variants.find(({ element }) => element === name)?.create(situationAt(site));
    if (content && current) replace(undoLabel, current.node, content);
    else if (content) addTo(undoLabel, site, at, content);
    else if (current) remove(undoLabel, current.node);
  };
  return (
    <SelectRow
      label={label}
      title={variants.map(({ element }) => `<${element}>`).join(" or ")}
      value={current?.name ?? ""}
      choices={[
        ...(none !== undefined || !current ? [{ value: "", label: none ?? "Not set" }] : []),
        ...variants.map((variant) => ({ value: variant.element, label: variant.label })),
      ]}
      onChange={choose}
    />
  );
}

export function EitherRow({
  site,
  field: { label, options, at },
}: {
  site: Site;
  field: EitherField;
}): ReactNode {
  const holder = siteAt(site, at)?.reader;
  if (!holder) return null;
  const choose = (chosen: string): void => {
    const values = options.map(
      ({ attribute, value }) => [attribute, attribute === chosen ? value : undefined] as const,
    );
    editAt(`change “${label}”`, holder.node, (document) =>
      setAttributes(document, holder.node, Object.fromEntries(values)),
    );
  };
  return (
    <SelectRow
      label={label}
      title={options.map(({ attribute }) => `<${holder.name} ${attribute}>`).join(" or ")}
      value={(options.findLast(({ attribute }) => holder.has(attribute)) ?? options[0])?.attribute ?? ""}
      choices={options.map((option) => ({ value: option.attribute, label: option.label }))}
      onChange={choose}
    />
  );
}

interface KindRowProps<Offered extends Listed> {
  readonly label: string;
  readonly kinds: readonly Offered[];
  readonly current: Offered | undefined;
  /** The element's name, which stands in for a kind that is unknown. */
  readonly element: string | undefined;
  readonly onChange: (kind: Offered) => void;
  /** A button beside the list. */
  readonly children?: ReactNode;
}

export function KindRow<Offered extends Listed>({
  label,
  kinds,
  current,
  element,
  onChange,
  children,
}: KindRowProps<Offered>): ReactElement {
  const id = useId();
  const options = (members: readonly Offered[]): ReactElement[] =>
    members.map((kind) => (
      <option key={kind.label} value={kind.label} title={`<${kind.element}>`}>
        {kind.label}
      </option>
    ));
  const value = current?.label ?? element ?? "Not set";
  const choose = (chosen: string): void => {
    const kind = kinds.find((offered) => offered.label === chosen);
    if (kind) onChange(kind);
  };
  return (
    <Row label={label} id={id} title={element && `<${element}>`}>
      <div className={styles.control}>
        <select
          id={id}
          className={classes(controls.input, controls.select)}
          value={value}
          onChange={({ target }) => choose(target.value)}
        >
          {!(current && kinds.includes(current)) && <option value={value}>{value}</option>}
          {grouped(kinds).flatMap(([heading, members]) =>
            heading ? (
              <optgroup key={heading} label={heading}>
                {options(members)}
              </optgroup>
            ) : (
              options(members)
            ),
          )}
        </select>
        {children}
      </div>
    </Row>
  );
}
