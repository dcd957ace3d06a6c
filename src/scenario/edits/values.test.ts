import { expect, test } from "vitest";
import { parseXml } from "../../xml/parse";
import { descendants } from "../../xml/tree";
import { setValue } from "./values";

const declare = (...pairs: string[]) =>
  `<ParameterDeclarations>${pairs
    .map((pair) =>
      pair.replace(/(.*?)=(.*)/, '<ParameterDeclaration name="$1" parameterType="string" value="$2"/>'),
    )
    .join("")}</ParameterDeclarations>`;

test.each([
  ["a parameter", ["A=1"], [], "$A", ["9", "$A"]],
  ["a chain of parameters", ["A=1", "B=$A"], [], "$B", ["9", "$A", "$B"]],
  ["the innermost of two", ["A=1"], ["A=2"], "$A", ["1", "9", "$A"]],
  ["one that takes the value that it hides", ["A=1"], ["A=$A"], "$A", ["9", "$A", "$A"]],
  ["the last of two namesakes, as esmini does", ["A=1", "A=2"], [], "$A", ["1", "9", "$A"]],
  [
    "the first, as openPASS does",
    ["OP_OSC_SchemaVersion=0", "A=1", "A=2"],
    ["A=3"],
    "$A",
    ["0", "9", "2", "3", "$A"],
  ],
  ["nothing for an expression", ["A=1"], [], "${$A * 2}", ["1", "9"]],
  ["nothing for a circle", ["A=$B", "B=$A"], [], "$A", ["$B", "$A", "9"]],
])("setting a value follows %s", (_, outer, inner, text, values) => {
  const source = `<OpenSCENARIO>${declare(...outer)}<Story>${declare(...inner)}<Use value="${text}"/></Story></OpenSCENARIO>`;
  const document = parseXml(source, "Scenario.xosc");
  const edited = setValue(document, { node: descendants(document.root, "Use")[0].id, attribute: "value" }, 9);
  expect(descendants(edited.root).flatMap(({ attributes }) => attributes.value ?? [])).toEqual(values);
});
