import type { ReactNode } from "react";
import type { Link } from "../../project/files/links";
import { summarizeTrigger } from "../../scenario/kinds/conditions";
import { summarizePosition } from "../../scenario/kinds/positions";
import { type Format, plain } from "../../scenario/kinds/quantity";
import { type InitAction, lastOfKind, type ManeuverGroup } from "../../scenario/model/storyboard";
import { countOf } from "../../support/wording";
import type { NodeId } from "../../xml/tree";
import { formatOf } from "../format";
import { useEditor } from "../store/store";
import { EntitySwatch } from "../ui/blocks";
import type { Branch } from "./row";
import styles from "./ScenarioTree.module.css";

const MOST_SWATCHES = 4;

/** What stands at the right of a line. */
export function RowDetail({ branch }: { branch: Branch }): ReactNode {
  const format = useEditor(formatOf);
  switch (branch.kind) {
    case "event":
      return <EventStatus node={branch.event.node} index={branch.index} />;
    case "group":
      return <Cast group={branch.group} />;
    case "entity":
      return <Detail text={describeStart(branch.start, format)} />;
    case "selection":
      return <Detail text={countOf(branch.selection.members.length, "member")} />;
    case "stop":
      return <Detail text={summarizeTrigger(branch.trigger, format) || "never"} />;
    case "file":
      return <FileDetail link={branch.link} />;
    default:
      return "detail" in branch && <Detail text={branch.detail} />;
  }
}

function Detail({ text }: { text: string | undefined }): ReactNode {
  return (
    text && (
      <span className={styles.detail} title={text}>
        {text}
      </span>
    )
  );
}

function describeStart(start: readonly InitAction[], format: Format): string {
  const position = lastOfKind(start, "teleport")?.position;
  const speed = lastOfKind(start, "speed")?.target;
  if (!position) return lastOfKind(start, "followTrajectory") ? "on its path" : "not placed";
  const place =
    position.kind === "lane"
      ? `lane ${plain(position.lane)}`
      : position.kind === "world"
        ? ""
        : summarizePosition(position, format);
  return [place, !speed?.relative && format(speed?.value ?? 0, "speed")].filter(Boolean).join(" · ");
}

function FileDetail({ link: { role, found } }: { link: Link }): ReactNode {
  const isStandIn = useEditor(({ project }) => project.files.get(found?.path ?? "")?.standIn);
  const network = useEditor((state) => state.network);
  if (!found) return <Detail text="not found" />;
  if (isStandIn) return <Detail text="built in" />;
  if (role !== "road" || !network) return undefined;
  const roads = [...network.roads.values()];
  const kilometres = roads.reduce((sum, { length }) => sum + length, 0) / 1000;
  return <Detail text={`${roads.length > 1 ? `${roads.length} roads · ` : ""}${kilometres.toFixed(1)} km`} />;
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
