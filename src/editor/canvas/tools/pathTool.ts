import { simplified } from "../../../geometry/simplified";
import { distanceToBox } from "../../../geometry/box";
import { distance, type Vector } from "../../../geometry/vector";
import { formatOf } from "../../format";
import { useEditor } from "../../store/store";
import { colourOf } from "../entities/drawnEntities";
import { boxAt } from "../entities/paintBody";
import type { Drag, Tool, ToolKind } from "../input/tool";
import type { Mark } from "../paint/marks";
import { pathOf, pathPlanOf, writePath } from "./pathPlan";
import { pickTool } from "./pickTool";
import { hoverSubject, pickSubject } from "./subject";

/** In pixels: how closely a freehand stroke is kept, and how far apart two points must be. */
const STROKE_TOLERANCE = 1.5;
const LEAST_SPACING = 5;

export const pathTool: ToolKind = {
  create,
  hint(state) {
    const plan = pathPlanOf(state);
    if (!plan) return "Click the vehicle or pedestrian that gets the path";
    const fate = plan.replaced && plan.event ? ` · replaces the action of ${plan.event.name}` : "";
    return `Click or draw where ${plan.entity.name} goes · Enter finishes${fate}`;
  },
};

function create(): Tool {
  let points: readonly Vector[] = [];
  useEditor.setState({ pathSpeed: undefined });
  const hasPlan = (): boolean => pathPlanOf(useEditor.getState()) !== undefined;
  const setPoints = (next: readonly Vector[]): void => show((points = next));
  const finish = (): void => {
    const state = useEditor.getState();
    const plan = pathPlanOf(state);
    if (plan && points.length > 0) writePath(state, plan, points);
    pickTool("select");
  };
  const freehand = (start: Vector): Drag => {
    const [before, stroke] = [points, [start]];
    return {
      scrollsAtEdge: true,
      move({ world }) {
        stroke.push(world);
        setPoints(extended(before, simplified(stroke, STROKE_TOLERANCE / useEditor.getState().camera.scale)));
      },
      cancel: () => setPoints(before),
    };
  };
  return {
    hover(pointer) {
      if (!hasPlan()) return hoverSubject(pointer);
      show(extended(points, [pointer.world]));
      return "crosshair";
    },
    click: (pointer) => (hasPlan() ? setPoints(extended(points, [pointer.world])) : pickSubject(pointer)),
    drag: ({ world }) => (hasPlan() ? freehand(world) : undefined),
    doubleClick: finish,
    key({ key }) {
      if (key === "Enter") finish();
      else if (key === "Backspace" || key === "Delete") setPoints(points.slice(0, -1));
      else return false;
      return true;
    },
  };
}

/** Leaves out what repeats the last point, and a stroke's beginning on the entity itself. */
function extended(points: readonly Vector[], more: readonly Vector[]): Vector[] {
  const state = useEditor.getState();
  const plan = pathPlanOf(state);
  const box = plan && boxAt(plan.start, plan.entity.model.box);
  const line = [...points];
  for (const point of more) {
    const last = line.at(-1);
    const gap = last ? distance(last, point) : box ? distanceToBox(point, box) : 0;
    if (gap * state.camera.scale >= LEAST_SPACING) line.push(point);
  }
  return line;
}

function show(points: readonly Vector[]): void {
  const state = useEditor.getState();
  const plan = pathPlanOf(state);
  if (!plan) return;
  const colour = colourOf(state, plan.entity.name);
  const path = pathOf(plan, points);
  const end = path.at(-1) ?? { ...plan.start, time: 0 };
  const sketch: Mark[] = [
    { kind: "line", look: "solid", points: path, colour },
    { kind: "outline", box: boxAt(end, plan.entity.model.box), colour },
    ...path.map((at): Mark => ({ kind: "dot", look: "small", at, colour })),
    {
      kind: "label",
      tone: "measure",
      at: end,
      text: `at ${formatOf(state)(plan.time + end.time, "time")}`,
      id: "path",
      clearance: { x: 16, y: 16 },
    },
  ];
  useEditor.setState({ sketch });
}
