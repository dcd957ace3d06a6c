import { Command } from "cmdk";
import { type ReactElement, useState } from "react";
import styles from "./FilterList.module.css";

export interface ListEntry {
  readonly key: string;
  readonly label: string;
  readonly detail?: string;
  readonly shortcut?: string;
  readonly run: () => void;
}

interface FilterListProps {
  readonly label: string;
  readonly entries: readonly ListEntry[];
  /** Called before the chosen entry runs. */
  readonly onChoose: () => void;
}

const MOST_SHOWN = 200;

/** Every typed word must occur, with any separators: "4.5.1" finds "4_5_1". Labels that start with the search come first. */
function matching(entries: readonly ListEntry[], search: string): ListEntry[] {
  const wanted = comparable(search.trim());
  const leads = ({ label }: ListEntry): number => Number(comparable(label).startsWith(wanted));
  return entries
    .filter(({ label, detail = "" }) =>
      wanted.split(/\s+/).every((word) => comparable(`${label} ${detail}`).includes(word)),
    )
    .sort((a, b) => leads(b) - leads(a));
}

function comparable(text: string): string {
  return text.toLowerCase().replaceAll(/[._-]/g, "_");
}

/** A search field over a list; arrow keys and Enter choose. */
export function FilterList({ label, entries, onChoose }: FilterListProps): ReactElement {
  const [search, setSearch] = useState("");
  const found = matching(entries, search);
  return (
    <Command label={label} shouldFilter={false} loop vimBindings={false} className={styles.filterList}>
      <Command.Input placeholder={label} value={search} onValueChange={setSearch} data-autofocus />
      <Command.List label={label}>
        {found.slice(0, MOST_SHOWN).map(({ key, label, detail, shortcut, run }) => (
          <Command.Item
            key={key}
            value={key}
            onSelect={() => {
              onChoose();
              run();
            }}
          >
            <span>{label}</span>
            <small>{detail}</small>
            {shortcut && <kbd>{shortcut}</kbd>}
          </Command.Item>
        ))}
      </Command.List>
      <small role="status">
        {found.length === 0 && "Nothing matches."}
        {found.length > MOST_SHOWN && `Type more to find the other ${found.length - MOST_SHOWN}.`}
      </small>
    </Command>
  );
}
