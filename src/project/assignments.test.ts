import { expect, test } from "vitest";
import { parseXml } from "../xml/parse";
import { printXml } from "../xml/write";
import { assignParameters, checkAssignments } from "./assignments";

const declare = (name, type, value) =>
  `<ParameterDeclaration name='${name}' parameterType='${type}' value='${value}'/>\n`;
const TEXT = `<OpenSCENARIO><ParameterDeclarations>
${declare("Speed", "double", 20)}${declare("Laps", "unsignedInt", 1)}${declare("Wet", "boolean", false)}</ParameterDeclarations>
<Story>${declare("Speed", "double", 5)}${declare("Note", "string", "")}${declare("Gap", "double", 1)}${declare("Gap", "double", 2)}</Story>
</OpenSCENARIO>`;
const document = parseXml(TEXT, "a.xosc");
const assign = (name, value) => printXml(assignParameters(document, new Map([[name, value]]), "a.xosc"));

test("only the value changes, and the scenario's own parameter comes first", () => {
  expect(assign("Speed", "1e1")).toBe(TEXT.replace("'20'", "'1e1'"));
  expect(assign("Speed", "${$Laps * 2}")).toContain("value='${$Laps * 2}'");
  expect(assign("Note", "it's <b>")).toBe(TEXT.replace("value=''", "value='it&apos;s &lt;b&gt;'"));
});

test.each([
  ["Sped", "1", /no parameter "Sped" is declared; the file has Speed, Laps, Wet, Note, Gap/],
  ["Speed", "2,5", /a.xosc:2:1: .*decimal comma: write 2.5/],
  ["Laps", "1.5", /not a whole number/],
  ["Laps", "-1", /must not be negative/],
  ["Wet", "yes", /true or false/],
  ["Gap", "3", /ambiguous: it is declared on lines 8, 9/],
])("%s=%s is refused", (name, value, message) => {
  expect(() => assign(name, value)).toThrow(message);
});

test("a run can override only the scenario's own parameters", () => {
  expect(() => checkAssignments(document, new Map([["Note", "x"]]), "a.xosc")).toThrow('no parameter "Note"');
});
