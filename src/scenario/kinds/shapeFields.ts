import { tag } from "../../xml/tag";
import type { ElementReader } from "../read/elementReader";
import { amount, attribute, position, size, under, type Field, type Fields, type Variant } from "./field";
import { isOffered, type Kind } from "./kind";
import { NEW_SHAPES, newClothoidSegment, worldPoint } from "./pathTags";

const unset = "not set";

interface ShapeKind extends Variant, Pick<Kind<unknown>, "since" | "openpass"> {
  readonly fields: readonly Field[];
}

const SHAPES: readonly ShapeKind[] = [
  // A polyline's points have a table of their own.
  { element: "Polyline", label: "Points", openpass: true, create: NEW_SHAPES.Polyline, fields: [] },
  {
    element: "Clothoid",
    label: "Clothoid",
    create: NEW_SHAPES.Clothoid,
    fields: [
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
    fields: [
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
    fields: [
      attribute("order", "Order", { minimum: 2 }),
      {
        control: "list",
        label: "Control points",
        item: {
          element: "ControlPoint",
          label: "control point",
          create: ({ ahead }) => tag("ControlPoint", {}, worldPoint(ahead(100))),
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

/** The form of a `<Trajectory>`'s shape. */
export function shapeFields(trajectory: ElementReader): Fields {
  const shape = SHAPES.find(({ element }) => trajectory.child("Shape", element));
  const variants = SHAPES.filter((kind) => kind === shape || isOffered(kind, trajectory.context.dialect));
  return [
    (variants.length > 1 || !shape) && { control: "variant", label: "Shape", at: "Shape", variants },
    ...(shape ? under(`Shape/${shape.element}`, shape.fields) : []),
  ];
}
