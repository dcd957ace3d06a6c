import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseXml } from "../../xml/parse";
import { tag } from "../../xml/tag";
import { children, descendants } from "../../xml/tree";
import { printXml } from "../../xml/write";
import { laneChangeAction, speedAction, teleportAction } from "../tags/actions";
import { afterTime } from "../tags/conditions";
import { lanePosition } from "../tags/positions";
import { HOLDERS, movePart, shiftPart } from "./arrange";
import { clip, paste } from "./clipping";
import { addEntity, setInitPosition } from "./entities";
import { addEvent, setEndTime } from "./events";
import { freeName } from "./names";
import { makeParameter } from "./parameters";
import { deleteParts, dependentsOf } from "./remove";
import { nameObjection, rename } from "./rename";

const SOURCE = `<OpenSCENARIO>
  <FileHeader revMajor="1" revMinor="1"/>
  <ParameterDeclarations>
    <ParameterDeclaration name="Gap" parameterType="double" value="-2"/>
    <ParameterDeclaration name="GapTwice" parameterType="double" value="\${$Gap * 2}"/>
    <ParameterDeclaration name="Owner" parameterType="string" value="Lead"/>
  </ParameterDeclarations>
  <Entities>
    <ScenarioObject name="Ego"/>
    <ScenarioObject name="Lead"/>
    <EntitySelection name="All"><Members><EntityRef entityRef="Ego"/><EntityRef entityRef="Lead"/></Members></EntitySelection>
  </Entities>
  <Storyboard>
    <Init>
      <Actions>
        <Private entityRef="Ego"><PrivateAction><SpeedAction value="3"/></PrivateAction></Private>
        <Private entityRef="$Owner"><PrivateAction><Note s="$GapTwice"/></PrivateAction></Private>
      </Actions>
    </Init>
    <Story name="Story">
      <Act name="Act">
        <ManeuverGroup name="Group" maximumExecutionCount="1">
          <Actors selectTriggeringEntities="false"><EntityRef entityRef="Ego"/></Actors>
          <Maneuver name="Maneuver">
            <!-- the first -->
            <Event name="Follow"><TimeHeadwayCondition entityRef="Lead" value="$Gap"/></Event>
            <Event name="Then"><StoryboardElementStateCondition storyboardElementType="event" storyboardElementRef="Maneuver::Follow"/></Event>
          </Maneuver>
          <Maneuver name="Shadowed">
            <ParameterDeclarations><ParameterDeclaration name="Gap" parameterType="double" value="9"/></ParameterDeclarations>
            <Event name="Local"><Speed value="$Gap"/></Event>
          </Maneuver>
        </ManeuverGroup>
      </Act>
    </Story>
  </Storyboard>
</OpenSCENARIO>`;

const document = parseXml(SOURCE, "test.xosc");
const named = (name, from = document) =>
  descendants(from.root).find(({ attributes }) => attributes.name === name).id;
const namesOf = (from, element) => descendants(from.root, element).map(({ attributes }) => attributes.name);
const plan = { name: "Go", conditions: [afterTime(2)], action: laneChangeAction({ lane: -1, seconds: 3 }) };

describe("rename", () => {
  test("an entity, also where a parameter holds its name", () => {
    expect(printXml(rename(document, named("Lead"), "Van"))).toBe(SOURCE.replaceAll('"Lead"', '"Van"'));
  });

  test("a parameter, but not a longer name or a local one that shadows it", () => {
    const expected = SOURCE.replace('name="Gap"', 'name="Space"')
      .replace("$Gap *", "$Space *")
      .replace('"$Gap"', '"$Space"');
    expect(printXml(rename(document, named("Gap"), "Space"))).toBe(expected);
  });

  test.each(["Follow", "Maneuver"])("%s, in a qualified reference", (name) => {
    const expected = SOURCE.replace(`name="${name}"`, 'name="New"').replace("Maneuver::Follow", (text) =>
      text.replace(name, "New"),
    );
    expect(printXml(rename(document, named(name), "New"))).toBe(expected);
  });

  test.each([
    ["Ego", "All", /already in use/],
    ["Follow", "Local", /already in use/],
    ["Gap", "two words", /letters, digits/],
    ["Ego", "$Car", /parameter/],
    ["Ego", " ", /empty/],
  ])("%s cannot become %j", (name, wanted, reason) => {
    expect(nameObjection(document, named(name), wanted)).toMatch(reason);
  });
});

describe("delete", () => {
  const dependents = (name) => dependentsOf(document, [named(name)]).map(({ attributes }) => attributes.name);

  test("says what depends on the thing", () => {
    expect(dependents("Lead")).toEqual(["Follow"]);
    expect(dependents("Ego")).toEqual(["Group"]);
    expect(dependents("Follow")).toEqual(["Then"]);
    expect(dependents("Maneuver")).toEqual([]);
  });

  test("says what depends on a maneuver that would go with its last event", () => {
    const chained = parseXml(
      `<OpenSCENARIO><Storyboard><Story name="S"><Act name="A"><ManeuverGroup name="G">
        <Maneuver name="First"><Event name="Only"/></Maneuver>
        <Maneuver name="Second"><Event name="Waits">
          <StoryboardElementStateCondition storyboardElementType="maneuver" storyboardElementRef="First"/>
        </Event></Maneuver>
      </ManeuverGroup></Act></Story></Storyboard></OpenSCENARIO>`,
      "a.xosc",
    );
    const [only, waits] = descendants(chained.root, "Event");
    expect(dependentsOf(chained, [only.id])).toEqual([waits]);
  });

  test("takes an entity's start actions and memberships along", () => {
    const { root } = deleteParts(document, [named("Lead")]);
    expect(descendants(root, "Private").map(({ attributes }) => attributes.entityRef)).toEqual(["Ego"]);
    expect(children(descendants(root, "Members")[0])).toHaveLength(1);
  });

  test("writes a parameter's value where it was used", () => {
    const text = printXml(deleteParts(document, [named("Gap")]));
    expect(text).toContain('value="${(-2) * 2}"');
    expect(text).toContain('entityRef="Lead" value="-2"');
    expect(text).toContain('<Speed value="$Gap"/>');
  });

  test("leaves no empty maneuver, but the one story that the schema demands", () => {
    const emptied = deleteParts(
      document,
      ["Follow", "Then", "Local"].map((name) => named(name)),
    );
    expect(namesOf(emptied, "Maneuver")).toEqual([]);
    expect(namesOf(emptied, "Story")).toHaveLength(1);
    expect(namesOf(addEvent(emptied, "Lead", plan).document, "ManeuverGroup")).toEqual(["Lead's maneuvers"]);
  });
});

describe("add", () => {
  test.each(["<Story/>", '<Story name=""/>'])("the first event gives %s a name", (story) => {
    const empty = parseXml(`<OpenSCENARIO><Storyboard>${story}</Storyboard></OpenSCENARIO>`, "a.xosc");
    expect(namesOf(addEvent(empty, "Ego", plan).document, "Story")).toEqual(["Story"]);
  });

  test("an event joins its actor's maneuver, or gets a group of its own", () => {
    expect(namesOf(addEvent(document, "Ego", plan).document, "Event")).toEqual([
      "Follow",
      "Then",
      "Go",
      "Local",
    ]);
    expect(namesOf(addEvent(document, "Lead", plan).document, "ManeuverGroup")).toEqual([
      "Group",
      "Lead's maneuvers",
    ]);
  });

  test("parts go where the schema wants them, in whatever order they are added", () => {
    let built = setEndTime(parseXml("<OpenSCENARIO/>", "new.xosc"), 10);
    built = addEvent(built, "Car", plan).document;
    built = addEntity(built, {
      name: "Car",
      definition: tag("Vehicle"),
      initActions: [speedAction(5)],
    }).document;
    built = setInitPosition(built, "Car", lanePosition({ road: "1", lane: -1, s: 5 }));
    built = makeParameter(
      built,
      descendants(built.root, "LanePosition")[0].id,
      "s",
      "Start",
      "double",
    ).document;

    const inside = (name) => children(descendants(built.root, name)[0]).map((element) => element.name);
    expect(children(built.root).map(({ name }) => name)).toEqual([
      "ParameterDeclarations",
      "Entities",
      "Storyboard",
    ]);
    expect(inside("Storyboard")).toEqual(["Init", "Story", "StopTrigger"]);
    expect(inside("Act")).toEqual(["ManeuverGroup", "StartTrigger"]);
    expect(inside("PrivateAction")).toEqual(["TeleportAction"]);
    expect(printXml(built)).toMatch(/name="Start" parameterType="double" value="5".*s="\$Start"/);
  });

  test.each([
    ["Car", "Car3"],
    ["Car2", "Car3"],
    ["Cut in", "Cut in 2"],
    ["Bus", "Bus"],
  ])("%s is named %s", (wanted, free) => {
    expect(freeName(new Set(["Car", "Car2", "Cut in"]), wanted)).toBe(free);
  });
});

describe("arrange", () => {
  test("an event moves among its siblings and into another maneuver", () => {
    expect(namesOf(shiftPart(document, named("Follow"), 1), "Event")).toEqual(["Then", "Follow", "Local"]);
    const moved = movePart(document, named("Local"), { node: named("Follow"), side: "after" });
    expect(namesOf(moved, "Event")).toEqual(["Follow", "Local", "Then"]);
    expect(namesOf(moved, "Maneuver")).toEqual(["Maneuver"]);
    expect(movePart(document, named("Ego"), { node: named("Act"), side: "inside" })).toBe(document);
  });

  test("a pasted entity brings its start actions and the parameters that they need", () => {
    const pasted = paste(parseXml("<OpenSCENARIO/>", "other.xosc"), clip(document, named("Lead"))).document;
    expect(descendants(pasted.root, "Private")[0].attributes.entityRef).toBe("Lead");
    expect(namesOf(pasted, "ParameterDeclaration")).toEqual(expect.arrayContaining(["Gap", "GapTwice"]));
  });

  test("the events of a pasted maneuver refer to each other, not to the originals", () => {
    const pasted = paste(document, clip(document, named("Maneuver")), named("Maneuver")).document;
    expect(namesOf(pasted, "Event")).toEqual(["Follow", "Then", "Follow2", "Then2", "Local"]);
    expect(
      descendants(pasted.root, "StoryboardElementStateCondition")[1].attributes.storyboardElementRef,
    ).toBe("Follow2");
  });
});

test("any sequence of edits gives a file that reopens as the same tree, with unique ids", () => {
  const edits = [
    (from, id, text) => rename(from, id, text),
    (from, id) => deleteParts(from, [id]),
    (from, id) => shiftPart(from, id, -1),
    (from, id) => paste(from, clip(from, id), id)?.document ?? from,
    (from, _, text) => addEvent(from, text, plan).document,
    (from, _, name) =>
      addEntity(from, { name, definition: tag("Vehicle"), initActions: [teleportAction(tag("P"))] }).document,
  ];
  const shape = (element) => [element.name, { ...element.attributes }, children(element).map(shape)];
  const steps = fc.array(
    fc.tuple(fc.constantFrom(...edits), fc.nat(), fc.string({ unit: "binary", minLength: 1 })),
  );
  const reopens = (sequence) => {
    const edited = sequence.reduce((from, [edit, pick, text]) => {
      const parts = descendants(from.root).filter(({ name }) => name in HOLDERS);
      return edit(from, parts[pick % parts.length].id, text);
    }, document);
    expect(shape(parseXml(printXml(edited), "saved.xosc").root)).toEqual(shape(edited.root));
    const ids = descendants(edited.root).map(({ id }) => id);
    expect(new Set(ids).size).toBe(ids.length);
  };
  fc.assert(fc.property(steps, reopens), { seed: 1 });
});

test("an element called like a property of every object is not taken for a part", () => {
  const document = parseXml("<OpenSCENARIO><constructor/></OpenSCENARIO>", "a.xosc");
  expect(clip(document, children(document.root)[0].id)).toBeUndefined();
});
