import type { ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import type { Link } from "../../project/files/links";
import { summarizeTrigger } from "../../scenario/kinds/conditions";
import { summarizePosition } from "../../scenario/kinds/positions";
import { plain } from "../../scenario/kinds/quantity";
import { initActionOf } from "../../scenario/kinds/situationOf";
import { FORMATS } from "../../scenario/kinds/units";
import type { ManeuverGroup } from "../../scenario/model/storyboard";
import { countOf } from "../../support/wording";
import type { NodeId } from "../../xml/tree";
import { type EditorState, useEditor } from "../store/store";
import { EntitySwatch } from "../ui/blocks";
import type { Branch } from "./row";
import styles from "./ScenarioTree.module.css";

type Inputs = Pick<EditorState, "project" | "resolved" | "network" | "speedUnit">;

const MOST_SWATCHES = 4;

/** What stands at the right of a line. */
export function RowDetail({ branch }: { branch: Branch }): ReactNode {
  const inputs = useEditor(
    useShallow(({ project, resolved, network, speedUnit }) => ({ project, resolved, network, speedUnit })),
  );
  const text = detailText(inputs, branch);
  if (branch.kind === "event") return <EventStatus node={branch.event.node} index={branch.index} />;
  if (branch.kind === "group") return <Cast group={branch.group} />;
  return (
    text && (
      <span className={styles.detail} title={text}>
        {text}
      </span>
    )
  );
}

function detailText(state: Inputs, branch: Branch): string | undefined {
  const format = FORMATS[state.speedUnit];
  switch (branch.kind) {
    case "entity": {
      const { scenario } = state.resolved;
      const position = initActionOf(scenario, branch.entity.name, "teleport")?.position;
      const speed = initActionOf(scenario, branch.entity.name, "speed")?.target;
      if (!position)
        return initActionOf(scenario, branch.entity.name, "followTrajectory") ? "on its path" : "not placed";
      const place =
        position.kind === "lane"
          ? `lane ${plain(position.lane)}`
          : position.kind === "world"
            ? ""
            : summarizePosition(position, format);
      return [place, !speed?.relative && format(speed?.value ?? 0, "speed")].filter(Boolean).join(" · ");
    }
    case "selection":
      return countOf(branch.selection.members.length, "member");
    case "stop":
      return summarizeTrigger(branch.trigger, format) || "never";
    case "file":
      return fileDetail(state, branch.link);
    default:
      return "detail" in branch ? branch.detail : undefined;
  }
}

function fileDetail({ network, project }: Inputs, { role, found }: Link): string {
  if (!found) return "not found";
  if (project.files.get(found.path)?.standIn) return "built in";
  if (role !== "road") return "";
  const roads = [...(network?.roads.values() ?? [])];
  const kilometres = roads.reduce((sum, { length }) => sum + length, 0) / 1000;
  return network ? `${roads.length > 1 ? `${roads.length} roads · ` : ""}${kilometres.toFixed(1)} km` : "";
}

function Cast({ group: { actors, maximumExecutionCount: count } }: { group: ManeuverGroup }): ReactNode {
  const names = actors?.names ?? [];
  return (
    <span className={styles.cast} title={names.join(", ")}>
      {count !== 1 && `×${count === -1 ? "∞" : count}`}
      {names.slice(0, MOST_SWATCHES).map((name, index) => (
        <EntitySwatch key={index} name={name} />
      ))}
    </span>
  );
}

/** The time at which an event fires, lit once the playhead has passed it. */
function EventStatus({ node, index }: { node: NodeId; index: number }): ReactNode {
  const report = useEditor(({ run }) => (run?.events[index]?.event === node ? run.events[index] : undefined));
  const phase = useEditor(({ time }) => {
    if (report?.spans.some(({ start, end }) => start <= time && time < end)) return "running";
    return (report?.times[0] ?? Infinity) <= time ? "past" : "ahead";
  });
  if (!report) return undefined;
  const [first] = report.times;
  const repeats = report.times.length > 1 ? ` ×${report.times.length}` : "";
  return (
    <span
      className={styles.status}
      data-phase={first === undefined ? "never" : phase}
      title={report.explanation?.sentence}
    >
      {first === undefined ? "never fired" : `${plain(first)} s${repeats}`}
    </span>
  );
}
