import { tag } from "../../../xml/tag";
import type { Orientation, Position } from "../../model/position";
import type { ElementReader } from "../../read/elementReader";
import { amount, attribute, rarely, under, type Field, type Fields, type PositionUse } from "../field";
import type { Kind } from "../kind";

export interface PositionKind<Model extends Position = Position> extends Kind<Model> {
  /** Where openPASS can use it. */
  readonly openpassUses?: readonly PositionUse[];
  fields(reader: ElementReader, use?: PositionUse): Fields;
}

export function readOrientation(position: ElementReader): Orientation | undefined {
  const orientation = position.child("Orientation");
  return (
    orientation && {
      node: orientation.node,
      type: orientation.optionalChoice("type", ["absolute", "relative"]),
      heading: orientation.optionalNumber("h"),
    }
  );
}

export function orientationFields(position: ElementReader): Field[] {
  const orientation = position.child("Orientation");
  const fields = [
    {
      control: "variant" as const,
      label: "Facing",
      none: position.isOpenPass ? "Along the road's s" : "By default",
      variants: [
        {
          element: "Orientation",
          label: "Turned",
          create: () => tag("Orientation", { type: "relative", h: 0 }),
        },
      ],
    },
    ...under("Orientation", [
      orientation && amount("h", "Heading", "angle"),
      orientation &&
        attribute("type", "Counted from", {
          openpass: ["relative"],
          words: { relative: "The lane or entity", absolute: "The world's x axis" },
        }),
      ...(orientation && !position.isOpenPass ? tiltFields() : []),
    ]),
  ];
  return orientation ? fields : rarely(fields);
}

export function tiltFields(): Field[] {
  return rarely([
    amount("p", "Pitch", "angle", { unset: "0" }),
    amount("r", "Roll", "angle", { unset: "0" }),
  ]);
}
