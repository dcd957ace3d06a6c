import { expect, test } from "vitest";
import { parseXml } from "../../xml/parse";
import { children } from "../../xml/tree";
import { fitKnots } from "./knots";

test.each([
  [3, 5, [0, 0, 0, 1, 1, 1], [0, 0, 0, 0.333333, 0.666667, 1, 1, 1]],
  [2, 3, [0, 0, 0, 1, 1, 1], [0, 0, 0.5, 1, 1]],
  [2, 3, [0, 0, 7, 9, 9], [0, 0, 7, 9, 9]],
  [4, 3, [0, 0, 0, 1, 1, 1], [0, 0, 0, 1, 1, 1]],
])("a curve of order %d with %d points and the knots %j gets %j", (order, points, before, after) => {
  const knots = before.map((value) => `<Knot value="${value}"/>`).join("");
  const document = parseXml(
    `<Nurbs order="${order}">${"<ControlPoint/>".repeat(points)}${knots}</Nurbs>`,
    "Curve.xosc",
  );
  const fitted = children(fitKnots(document, document.root.id).root, "Knot");
  expect(fitted.map(({ attributes }) => Number(attributes.value))).toEqual(after);
});
