import { Fragment, type ReactElement } from "react";
import type { Kind } from "../../../scenario/kinds/kind";
import { groupBy } from "../../../support/groupBy";
import { DropdownMenu, MenuItem, MenuLabel } from "../../ui/Menu";

export type Listed = Pick<Kind<unknown>, "label" | "group" | "element">;

const MOST_WITHOUT_HEADINGS = 8;

/** Kinds under their headings. A short list is one group with an empty heading. */
export function grouped<Offered extends Listed>(
  kinds: readonly Offered[],
): (readonly [string, readonly Offered[]])[] {
  if (kinds.length <= MOST_WITHOUT_HEADINGS) return [["", kinds]];
  return [...groupBy(kinds, ({ group }) => group)];
}

interface KindMenuProps<Offered> {
  readonly kinds: readonly Offered[];
  readonly onSelect: (kind: Offered) => void;
  /** The button that opens it. */
  readonly children: ReactElement;
}

export function KindMenu<Offered extends Listed>({
  kinds,
  onSelect,
  children,
}: KindMenuProps<Offered>): ReactElement {
  return (
    <DropdownMenu trigger={children}>
      {grouped(kinds).map(([heading, members]) => (
        <Fragment key={heading}>
          {heading && <MenuLabel>{heading}</MenuLabel>}
          {members.map((kind) => (
            <MenuItem key={kind.label} title={`<${kind.element}>`} onSelect={() => onSelect(kind)}>
              {kind.label}
            </MenuItem>
          ))}
        </Fragment>
      ))}
    </DropdownMenu>
  );
}
