import { rounded } from "../../support/numbers";
import { nest, tag, type Tag } from "../../xml/tag";
import { fitKnots } from "../edits/knots";
import type { ElementReader } from "../read/elementReader";
import { worldPosition } from "../tags/positions";
import { amount, attribute, position, size, under, type Fields, type Variant } from "./field";
import { isOffered, type Kind } from "./kind";
import { NEW_SHAPES, newClothoidSegment, worldPoint } from "./pathTags";
import type { Situation } from "./situation";

const unset = "not set";

interface ShapeKind extends Variant, Pick<Kind<unknown>, "since" | "openpass"> {
  readonly fields: (shape: ElementReader) => Fields;
}

const SHAPES: readonly ShapeKind[] = [
  // A polyline's points have a table of their own.
  { element: "Polyline", label: "Points", openpass: true, create: NEW_SHAPES.Polyline, fields: () => [] },
  {
    element: "Clothoid",
    label: "Clothoid",
    create: NEW_SHAPES.Clothoid,
    fields: () => [
      size("length", "Length", "distance"),
      amount("curvature", "Curvature", "curvature"),
      amount("curvaturePrime", "Its change", "curvatureChange", { unset: "0" }),
      amount("curvatureDot", "Its change", "curvatureChange"),
      amount("startTime", "Start time", "time", { unset }),
      amount("stopTime", "End time", "time", { unset }),
      position("Starts at", "other"),
    ],
  },
  {
    element: "ClothoidSpline",
    label: "Clothoid spline",
    since: "1.3",
    create: NEW_SHAPES.ClothoidSpline,
    fields: () => [
      {
        control: "list",
        label: "Segments",
        item: { element: "ClothoidSplineSegment", label: "segment", create: newClothoidSegment },
        fields: [
          size("length", "Length", "distance"),
          amount("curvatureStart", "Start curvature", "curvature"),
          amount("curvatureEnd", "End curvature", "curvature"),
          amount("timeStart", "Start time", "time", { unset }),
          amount("hOffset", "Turned by", "angle", { rare: true, unset: "0" }),
          { ...position("Starts at", "other", "PositionStart"), rare: true },
        ],
      },
      amount("timeEnd", "End time", "time", { unset }),
    ],
  },
  {
    element: "Nurbs",
    label: "NURBS",
    create: NEW_SHAPES.Nurbs,
    fields: (curve) => [
      attribute("order", "Order", { minimum: 2, mends: fitKnots }),
      {
        control: "list",
        label: "Control points",
        fewest: Math.max(2, curve.integer("order", 2)),
        mends: fitKnots,
        item: {
          element: "ControlPoint",
          label: "control point",
          create: (situation) => nextControlPoint(curve, situation),
        },
        fields: [
          amount("time", "Time", "time", { unset }),
          size("weight", "Weight", "number", { unset: "1" }),
          position("Position", "vertex"),
        ],
      },
      {
        control: "list",
        label: "Knots",
        item: { element: "Knot", label: "knot", create: () => tag("Knot", { value: 1 }) },
        fields: [amount("value", "Value", "number")],
      },
    ],
  },
];

/** Carries on from the last two, by the same step in place and time. */
function nextControlPoint(curve: ElementReader, { ahead }: Situation): Tag {
  const [before, last] = curve.children("ControlPoint").slice(-2);
  const onward = (attribute: string, ...path: readonly string[]): number | undefined => {
    const [from, to] = [before, last].map((point) => point?.child(...path)?.optionalNumber(attribute));
    return from === undefined || to === undefined ? undefined : rounded(2 * to - from, 3);
  };
  const [x, y] = ["x", "y"].map((axis) => onward(axis, "Position", "WorldPosition"));
  const place =
    x === undefined || y === undefined ? worldPoint(ahead(100)) : nest("Position", worldPosition({ x, y }));
  return tag("ControlPoint", { time: onward("time") }, place);
}

/** The form of a `<Trajectory>`'s shape. */
export function shapeFields(trajectory: ElementReader): Fields {
  const shape = SHAPES.find(({ element }) => trajectory.child("Shape", element));
  const own = shape && trajectory.child("Shape", shape.element);
  const variants = SHAPES.filter((kind) => kind === shape || isOffered(kind, trajectory.context.dialect));
  return [
    (variants.length > 1 || !shape) && { control: "variant", label: "Shape", at: "Shape", variants },
    ...(own ? under(`Shape/${own.name}`, shape.fields(own)) : []),
  ];
}
