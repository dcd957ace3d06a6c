import { distance } from "../../../geometry/vector";
import { rounded } from "../../../support/numbers";
import { nest, tag } from "../../../xml/tag";
import { children } from "../../../xml/tree";
import type { Action, FollowTrajectoryAction, LaneChangeAction, SpeedAction } from "../../model/action";
import { vertex } from "../../tags/actions";
import { withElements } from "../rewrite";
import { mirrorRelativeLane, type Translation } from "../translation";

/** In metres and m/s. */
const SAME = 1e-3;

export function translateAction(action: Action, translation: Translation): void {
  if (action.kind === "laneChange") translateLaneChange(action, translation);
  else if (action.kind === "speed") translateSpeed(action, translation);
  else if (action.kind === "followTrajectory") translateTrajectory(action, translation);
}

function translateLaneChange(action: LaneChangeAction, translation: Translation): void {
  const { scenario, preview, patch, report } = translation;
  mirrorRelativeLane(action, translation);
  const [performed] = preview.performancesOf(action.node);
  const start = scenario.storyboard.init.actions.findLast(
    (initial) => initial.entity === performed?.entity && initial.action.kind === "teleport",
  )?.action;
  const offset = start?.kind === "teleport" && start.position.kind === "lane" ? start.position.offset : 0;
  if (offset === 0 || action.targetOffset !== 0) return;
  report.changed(action.node, "Lane changes now state the offset that openPASS keeps by itself.");
  patch.set(action.node, { targetLaneOffset: offset });
}

function translateSpeed(
  { node, dynamics, target }: SpeedAction,
  { preview, patch, report }: Translation,
): void {
  if (dynamics.dimension === "rate" && dynamics.value === 0)
    patch.set(dynamics.node, { dynamicsShape: "step" });
  if (!target.relative) return;
  patch.set(target.node, { continuous: false });
  const [performed] = preview.performancesOf(node);
  const { entity, as } = target.relative;
  const [first, ...later] = performed
    ? preview.samplesOf(entity, performed.start, performed.end, preview.step)
    : [];
  if (!first || later.every(({ speed }) => Math.abs(speed - first.speed) < SAME)) return;
  const value = rounded(
    Math.max(0, as === "delta" ? first.speed + target.value : first.speed * target.value),
    6,
  );
  report.changed(
    node,
    `A speed relative to ${entity} is now ${value} m/s, since esmini would keep re-reading it.`,
  );
  patch.replace(target.node, tag("AbsoluteTargetSpeed", { value }));
}

/** openPASS times a trajectory from its start whatever the file says, and sets off from where the entity is. */
function translateTrajectory(action: FollowTrajectoryAction, { preview, patch, report }: Translation): void {
  const { timing, mode, trajectory, node } = action;
  if (timing?.domain !== "relative" || timing.scale !== 1 || timing.offset !== 0 || mode !== "position") {
    report.changed(node, "Trajectories now state the timing with which openPASS follows them.");
    patch.on(node, (element) =>
      withElements(element, [
        ...children(element).filter(
          ({ name }) => name !== "TimeReference" && name !== "TrajectoryFollowingMode",
        ),
        nest("TimeReference", tag("Timing", { domainAbsoluteRelative: "relative", scale: 1, offset: 0 })),
        tag("TrajectoryFollowingMode", { followingMode: "position" }),
      ]),
    );
  }
  const [performed] = preview.performancesOf(node);
  const start = performed && preview.sampleOf(performed.entity, performed.start);
  const first = trajectory.shape.kind === "polyline" ? trajectory.shape.vertices[0] : undefined;
  if (!start || first?.position.kind !== "world") return;
  if (first.time === 0 && distance(start, first.position) < SAME) return;
  report.changed(
    first.node,
    "Trajectories now begin where their entity is, since openPASS ignores the first vertex.",
  );
  const here = tag(
    "RelativeObjectPosition",
    { entityRef: performed.entity, dx: 0, dy: 0 },
    tag("Orientation", { type: "relative", h: 0 }),
  );
  patch.replace(first.node, vertex(0, here));
}
