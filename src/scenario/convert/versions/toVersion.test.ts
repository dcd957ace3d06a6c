import { describe, expect, it } from "vitest";
import { parseXml } from "../../../xml/parse";
import { printXml } from "../../../xml/write";
import { Report } from "../report";
import { toVersion } from "./toVersion";

const header = (minor, content = "") =>
  `<FileHeader revMajor="1" revMinor="${minor}" date="2026-01-01T00:00:00" description="" author=""${content ? `>${content}</FileHeader>` : "/>"}`;
const TIME = '<ByValueCondition><SimulationTimeCondition value="1" rule="greaterThan"/></ByValueCondition>';
const TELEPORT =
  '<PrivateAction><TeleportAction><Position><WorldPosition x="1" y="2"/></Position></TeleportAction></PrivateAction>';

function catalog(minor, { action = TELEPORT, test = TIME, priority = "parallel", declarations = "" } = {}) {
  return `<OpenSCENARIO>
  ${header(minor)}
  <Catalog name="Maneuvers">
    <Maneuver name="Maneuver">${declarations}
      <!-- the only event -->
      <Event   name="Go" priority='${priority}'>
        <Action name="Act">${action}</Action>
        <StartTrigger><ConditionGroup><Condition name="When" delay="0" conditionEdge="none">${test}</Condition></ConditionGroup></StartTrigger>
      </Event>
    </Maneuver>
  </Catalog>
</OpenSCENARIO>`;
}

function converted(text, version) {
  const report = new Report();
  const result = printXml(toVersion(parseXml(text, "test.xosc"), version, report));
  const messagesOf = (kind) =>
    report.entries.filter((entry) => entry.kind === kind).map(({ message }) => message);
  return { text: result, lost: messagesOf("lost"), changed: messagesOf("changed") };
}

describe("toVersion", () => {
  it("leaves a valid file of that version as it is", () => {
    expect(converted(catalog(2), "1.2")).toEqual({ text: catalog(2), lost: [], changed: [] });
  });

  it("changes only the words that differ, there and back", () => {
    const [old, current] = [catalog(0, { priority: "overwrite" }), catalog(3, { priority: "override" })];
    expect(converted(old, "1.3").text).toBe(current);
    expect(converted(current, "1.0").text).toBe(old);
  });

  it("wraps a trajectory from 1.1 on, keeping its comments and the file's indentation", () => {
    const follow = (reference) => `
          <PrivateAction>
            <RoutingAction>
              <FollowTrajectoryAction>
                <!-- from the catalog -->${reference}
                <TimeReference><None/></TimeReference>
                <TrajectoryFollowingMode followingMode="follow"/>
              </FollowTrajectoryAction>
            </RoutingAction>
          </PrivateAction>`;
    const bare = `
                <CatalogReference catalogName="Paths" entryName="Arc"/>`;
    const wrapped = `
                <TrajectoryRef>
                  <CatalogReference catalogName="Paths" entryName="Arc"/>
                </TrajectoryRef>`;
    expect(converted(catalog(0, { action: follow(bare) }), "1.1").text).toBe(
      catalog(1, { action: follow(wrapped) }),
    );
    expect(converted(catalog(1, { action: follow(wrapped) }), "1.0").text).toBe(
      catalog(0, { action: follow(bare) }),
    );
  });

  it("states an orientation's type across version 1.3", () => {
    const action = TELEPORT.replace(
      '<WorldPosition x="1" y="2"/>',
      '<RoadPosition roadId="1" s="1" t="0"><Orientation h="1"/></RoadPosition>',
    );
    expect(converted(catalog(2, { action }), "1.3").text).toContain('<Orientation h="1" type="absolute"/>');
    expect(converted(catalog(3, { action }), "1.1").text).toContain('<Orientation h="1" type="relative"/>');
  });

  it("evaluates expressions and makes rules strict for 1.0, but keeps plain parameters", () => {
    const declarations =
      '<ParameterDeclarations><ParameterDeclaration name="X" parameterType="double" value="4"/></ParameterDeclarations>';
    const action = TELEPORT.replace('x="1" y="2"', 'x="$X" y="${$X / 2}"');
    const { text, lost } = converted(
      catalog(1, { declarations, action, test: TIME.replace("greaterThan", "greaterOrEqual") }),
      "1.0",
    );
    expect(text).toContain('x="$X" y="2"');
    expect(text).toContain('value="0.99999" rule="greaterThan"');
    expect(lost).toEqual([]);
  });

  it("makes a condition that the version lacks never true, rather than leaving it out", () => {
    const test = `<ByEntityCondition><TriggeringEntities triggeringEntitiesRule="any"><EntityRef entityRef="Ego"/></TriggeringEntities>
      <EntityCondition><AngleCondition angleType="heading" angle="0" angleTolerance="1"/></EntityCondition></ByEntityCondition>`;
    const { text, lost } = converted(catalog(3, { test }), "1.2");
    expect(text).toContain('<SimulationTimeCondition value="-1" rule="lessThan"/>');
    expect(lost).toEqual([
      "OpenSCENARIO 1.2 has no <AngleCondition> in <EntityCondition>, so it was removed.",
      'The condition "When" could not be carried over, and is now never true.',
    ]);
  });

  it("names everything that goes with an action that the version lacks", () => {
    const { text, lost } = converted(
      catalog(3, {
        action: "<PrivateAction><RoutingAction><RandomRouteAction/></RoutingAction></PrivateAction>",
      }),
      "1.1",
    );
    expect(text).not.toContain("<Maneuver");
    expect(lost.map((message) => /<\w+>/.exec(message)![0])).toEqual([
      "<RandomRouteAction>",
      "<Action>",
      "<Event>",
      "<Maneuver>",
    ]);
  });

  it("keeps a licence as a comment in 1.0", () => {
    const { text } = converted(
      catalog(1).replace(header(1), header(1, '\n<License name="MPL--2"/>\n')),
      "1.0",
    );
    expect(text).toContain('author=""><!-- <License name="MPL- -2"/> --></FileHeader>');
  });
});
