import { useId, type ReactElement, type ReactNode } from "react";
import { ensurePath } from "../../../scenario/edits/children";
import { setEntityRefs } from "../../../scenario/edits/entities";
import { useEditor } from "../../store/store";
import { EntitySwatch } from "../../ui/blocks";
import { classes } from "../../ui/classes";
import controls from "../../ui/controls.module.css";
import { DropdownMenu, MenuItem, MenuLabel, MenuSeparator } from "../../ui/Menu";
import { editAt } from "../change";
import { siteAt, stepsOf, type Site } from "../site";
import styles from "./form.module.css";
import { Row } from "./Row";

interface EntityPickerProps {
  readonly label: string;
  readonly site: Site;
  /** The path to the element that holds the `<EntityRef>`s. */
  readonly at: string;
  /** What an empty list means. Without it, the list keeps at least one name. */
  readonly empty?: string;
  /** Most lists name one entity, so a choice replaces the list, and adding is a second step. */
  readonly usuallyOne?: boolean;
  readonly also?: string;
  /** Further menu items. */
  readonly children?: ReactNode;
}

export function EntityPicker({ label, site, at, empty, also, ...menu }: EntityPickerProps): ReactElement {
  const id = useId();
  const names = (siteAt(site, at)?.reader.children("EntityRef") ?? []).map((reference) =>
    reference.text("entityRef"),
  );
  const [first] = names;
  const text = [...names, ...(also ? [also] : [])].join(", ") || (empty ?? "Nobody");
  const trigger = (
    <button
      id={id}
      type="button"
      title={text}
      className={classes(controls.input, controls.select, styles.picker)}
    >
      {names.length === 1 && first && <EntitySwatch name={first} />}
      <span>{text}</span>
    </button>
  );
  return (
    <Row label={label} id={id} title={`<${stepsOf(at).at(-1)}>`}>
      <DropdownMenu trigger={trigger}>
        <PickerItems label={label} site={site} at={at} empty={empty} names={names} {...menu} />
      </DropdownMenu>
    </Row>
  );
}

function PickerItems({
  label,
  site,
  at,
  empty,
  usuallyOne,
  names,
  children,
}: EntityPickerProps & { names: readonly string[] }): ReactElement {
  const { entities, selections } = useEditor.getState().resolved.scenario;
  const groups = site.reader.isOpenPass ? [] : selections.filter(({ node }) => node !== site.reader.node);
  const offered = [...new Set([...entities, ...groups].map(({ name }) => name).concat(names))];
  const references = siteAt(site, at)?.reader.children("EntityRef") ?? [];
  const write = (wanted: readonly string[]): void =>
    editAt(`change “${label}”`, site.reader.node, (document) => {
      // A name that stays keeps its spelling, which may be a parameter.
      const spelling = (name: string): string =>
        references.find((own) => own.text("entityRef") === name)?.element.attributes.entityRef ?? name;
      const list = ensurePath(document, site.reader.node, ...stepsOf(at));
      return setEntityRefs(list.document, list.node, wanted.map(spelling));
    });
  const toggle = (name: string): void => {
    if (!names.includes(name)) write(usuallyOne && names.length === 1 ? [name] : [...names, name]);
    else if (names.length > 1 || empty !== undefined) write(names.filter((own) => own !== name));
  };
  const addable = usuallyOne && names.length === 1 ? offered.filter((name) => !names.includes(name)) : [];
  return (
    <>
      {offered.map((name) => (
        <MenuItem key={name} checked={names.includes(name)} onSelect={() => toggle(name)}>
          {name}
        </MenuItem>
      ))}
      {(addable.length > 0 || children) && <MenuSeparator />}
      {addable.length > 0 && <MenuLabel>Together with</MenuLabel>}
      {addable.map((name) => (
        <MenuItem key={name} onSelect={() => write([...names, name])}>
          and {name}
        </MenuItem>
      ))}
      {children}
    </>
  );
}
