import { useState, type ReactElement } from "react";
import type { NodeId } from "../../../xml/tree";
import { select } from "../../store/selection";
import { EntitySwatch } from "../../ui/blocks";
import { Button } from "../../ui/Button";
import styles from "./form.module.css";
import { Buttons } from "./Row";

export interface Link {
  readonly node: NodeId;
  readonly title: string;
  readonly detail?: string;
  /** Shows this entity's colour. */
  readonly entity?: string;
}

const BATCH = 12;

/** Things to jump to. Only those on show are described, since there may be thousands. */
export function LinkList<Item>({
  items,
  describe,
}: {
  items: readonly Item[];
  describe: (item: Item) => Link;
}): ReactElement {
  const [count, setCount] = useState(BATCH);
  return (
    <>
      <ul className={styles.links}>
        {items
          .slice(0, count)
          .map(describe)
          .map(({ node, title, detail, entity }, index) => (
            <li key={index}>
              <button type="button" onClick={() => select(node)}>
                <span>
                  {entity !== undefined && <EntitySwatch name={entity} />}
                  {title}
                </span>
                {detail && <small>{detail}</small>}
              </button>
            </li>
          ))}
      </ul>
      {items.length > count && (
        <Buttons>
          <Button variant="link" onClick={() => setCount(count * 4)}>
            Show more ({items.length - count} left)
          </Button>
        </Buttons>
      )}
    </>
  );
}
