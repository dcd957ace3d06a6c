import type { ReactElement } from "react";
import { actionKindOf } from "../../../scenario/kinds/actions";
import { COMPONENT_STATE, componentState } from "../../../scenario/kinds/actions/values";
import { setText } from "../../../xml/edit";
import { textOf } from "../../../xml/text";
import { editAt } from "../change";
import { SelectRow } from "../form/Row";
import { dialectAt, type Site } from "../site";
import { TextRow } from "../values/TextRow";

const STATES = ["Acting", "Armed", "Disabled"];
const TITLE = "The text of <CustomCommandAction>";

/** A custom command: free text, or the two words of openPASS's `SetComponentState`. */
export function CommandFields({ site }: { site: Site }): ReactElement {
  const { node, element } = site.reader;
  const command = textOf(element).trim();
  const write = (text: string): undefined => {
    editAt("change the command", node, (document) => setText(document, node, text));
  };
  if (actionKindOf(element, dialectAt(site)) !== componentState) {
    return <TextRow multiline label="Command" title={TITLE} value={command} onSubmit={write} />;
  }

  const [, component = "", state = ""] = command.split(/\s+/);
  const writeComponent = (typed: string): string | undefined =>
    /^\S+$/.test(typed.trim())
      ? write(`${COMPONENT_STATE} ${typed.trim()} ${state}`)
      : "A component's name is one word.";
  return (
    <>
      <TextRow label="Component" title={TITLE} value={component} onSubmit={writeComponent} />
      <SelectRow
        label="State"
        title={TITLE}
        value={state}
        choices={[...new Set([...STATES, state])].map((value) => ({ value, label: value || "Not set" }))}
        onChange={(next) => write(`${COMPONENT_STATE} ${component} ${next}`)}
      />
    </>
  );
}
