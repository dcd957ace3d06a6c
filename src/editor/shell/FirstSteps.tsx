import { X } from "lucide-react";
import { type ReactElement, useEffect, useState } from "react";
import { resolveProject } from "../../project/resolve";
import { eventsOf } from "../../scenario/model/storyboard";
import { cacheRecent } from "../../support/cacheRecent";
import { setPreferences } from "../store/preferences";
import { type EditorState, useEditor } from "../store/store";
import { addEventAt } from "../tree/newEvent";
import { Button, IconButton } from "../ui/Button";
import styles from "./FirstSteps.module.css";

const countsOf = cacheRecent(2, (project: EditorState["project"]) => {
  const { entities, storyboard } = resolveProject(project).scenario;
  return { entities: entities.length, events: eventsOf(storyboard).length };
});

/** How many of "add a vehicle" and "add an event" the user has done in this scenario. */
function stepsBuilt({ project, opened }: EditorState): number {
  const [now, before] = [countsOf(project), countsOf(opened)];
  if (now.events > before.events) return 2;
  return now.entities > before.entities ? 1 : 0;
}

function finish(): void {
  setPreferences({ showHints: false });
}

const STEPS: readonly { text: string; action?: { label: string; run: () => void } }[] = [
  { text: "Drag a car from the top of this panel onto a lane." },
  {
    text: "Give it an event: when something happens, then it acts.",
    action: { label: "Give it an event", run: addEventAt },
  },
  {
    text: "Its path shows at once. Now watch it.",
    action: { label: "Watch it", run: () => useEditor.setState({ time: 0, playing: true }) },
  },
  {
    text: "That is all there is to it. Change when and what on the right, then press Export.",
    action: { label: "Done", run: finish },
  },
];

/** Leads a new user to a maneuver that plays. It follows what they do, wherever they do it. */
export function FirstSteps(): ReactElement {
  const built = useEditor(stepsBuilt);
  const [hasPlayed, setHasPlayed] = useState(false);
  useEffect(
    () =>
      useEditor.subscribe(
        (state) => state.playing,
        (playing) => playing && setHasPlayed(built === 2),
      ),
    [built],
  );

  const step = built === 2 && hasPlayed ? 3 : built;
  const { text, action } = STEPS[step] ?? {};
  return (
    <section aria-label="First steps" className={styles.card}>
      <div className={styles.head}>
        <h2>First steps</h2>
        {STEPS.slice(1).map((_, index) => (
          <i key={index} data-done={index < step} />
        ))}
        <IconButton icon={X} label="Hide the first steps" onClick={finish} />
      </div>
      <p aria-live="polite">{text}</p>
      {action && <Button onClick={action.run}>{action.label}</Button>}
    </section>
  );
}
