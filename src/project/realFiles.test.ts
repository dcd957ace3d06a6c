import { describe, expect, test } from "vitest";
import { simulate } from "../sim/simulate";
import { assignParameters } from "./assignments";
import { selfContained } from "./bundle";
import { openProject } from "./open";
import { bytesOf, editScenario } from "./project";
import { resolveProject } from "./resolve";
import { findingsOf, networkOf, openTexts, SCENARIO, textsOfExample } from "./testing";

const utf8 = (text) => Buffer.from(text);
const declaring = (name, text) => text.replace('encoding="UTF-8"', `encoding="${name}"`);
const windows1252 = (text) => Buffer.from(text.replaceAll("€", "\x80"), "latin1");
const prefixed = (text) =>
  text.replace(/<(\/?)(?=[A-Za-z])/g, "<$1x:").replace(/<x:\w+/, '$& xmlns:x="urn:example"');
const inCdata = (text) =>
  text.replace(/>([\w.]+)</g, "><![CDATA[$1]]><").replace(/<\/\w+>\n$/, "<![CDATA[ <note> ]]>$&");

/** Each form is given to all of a project's files: the scenario, its road, catalogs and profiles. */
const FORMS = {
  "UTF-8 with a mark": (text) => utf8(`\uFEFF${text}`),
  "UTF-16, little end first": (text) => Buffer.from(`\uFEFF${declaring("UTF-16", text)}`, "utf16le"),
  "UTF-16, big end first": (text) => Buffer.from(`\uFEFF${declaring("UTF-16", text)}`, "utf16le").swap16(),
  "Latin-1": (text) => Buffer.from(declaring("ISO-8859-1", text).replaceAll("€", "&#8364;"), "latin1"),
  "Windows-1252": (text) => windows1252(declaring("windows-1252", text)),
  "Windows-1252 that claims to be UTF-8": windows1252,
  CRLF: (text) => utf8(text.replaceAll("\n", "\r\n")),
  "blank lines before the declaration": (text) => utf8(`\n  \n${text}`),
  "a comment before the declaration": (text) => utf8(`<!-- Licence -->\n${text}`),
  "single quotes": (text) => utf8(text.replaceAll("'", "&apos;").replaceAll('"', "'")),
  CDATA: (text) => utf8(inCdata(text)),
  "a default namespace": (text) => utf8(text.replace(/<[A-Za-z]+/, '$& xmlns="urn:example"')),
  "a namespace prefix": (text) => utf8(prefixed(text)),
  "spaces around numbers": (text) =>
    utf8(text.replace(/ (s|x|y|a|value|Value|laneId|length|Probability)="(-?\d+(?:\.\d+)?)"/g, ' $1=" $2 "')),
  "paths in another letter case, with backslashes": (text) =>
    utf8(text.replace(/path="([^"]+)"/g, (_, path) => `path=".\\${path.toUpperCase()}"`)),
};

function outcomeOf(project) {
  const run = simulate(resolveProject(project).scenario, networkOf(project), { motion: "driver" });
  return { tracks: run.tracks, events: run.events.map(({ name, times }) => [name, times]) };
}

describe.each([
  ["cutIn", "CutInGap"],
  ["emergencyStop", "ReactionTime"],
])("%s", (example, parameter) => {
  const texts = Object.fromEntries(
    Object.entries(textsOfExample(example)).map(([path, text]) => [
      path,
      text.replaceAll(/"Ego"/g, '"Käfer €"'),
    ]),
  );
  const clean = outcomeOf(openTexts(texts));
  const editedText = texts[SCENARIO].replace(new RegExp(`("${parameter}".*value=")[^"]*`), "$1+2");

  test.each(Object.entries(FORMS))("%s runs as the clean file does, and is saved as it came", (_, form) => {
    const files = new Map(
      Object.entries(texts).map(([path, text]) => [path.replace(SCENARIO, "My test.XOSC"), form(text)]),
    );
    const project = openProject(files, "My test.XOSC");
    expect(findingsOf(selfContained(project)).filter((finding) => finding.startsWith("error"))).toEqual([]);
    expect(clean.events[0][1]).toHaveLength(1);
    expect(outcomeOf(project)).toEqual(clean);
    for (const [path, bytes] of files)
      expect(bytes.equals(bytesOf(project.files.get(path))), path).toBe(true);

    const edited = editScenario(project, (scenario) =>
      assignParameters(scenario, new Map([[parameter, "+2"]]), ""),
    );
    expect(form(editedText).equals(bytesOf(edited.files.get("My test.XOSC")))).toBe(true);
  });

  test("what was read leniently is noted, and a decimal comma is named", () => {
    const opened = (bytes) => openProject(new Map([[SCENARIO, bytes]]), SCENARIO);
    expect(findingsOf(opened(utf8(`\n${texts[SCENARIO]}`)))).toContain(
      `${example === "cutIn" ? "error" : "info"} late-declaration`,
    );
    expect(findingsOf(opened(windows1252(texts[SCENARIO])))).toContain("info encoding-guessed");
    const { findings } = resolveProject(opened(utf8(texts[SCENARIO].replace(/ s="\d+"/, ' s="60,5"'))));
    expect(findings.map(({ message }) => message).join()).toContain("decimal comma: write 60.5");
  });
});
