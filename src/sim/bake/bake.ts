import type { Sample } from "../../scenario/convert/preview";
import { Patch, withElements } from "../../scenario/convert/rewrite";
import {
  deleteEntityAction,
  fromTime,
  OPENPASS_STEP,
  poseTag,
  trajectoryThrough,
} from "../../scenario/convert/tags";
import type { Source, Translation } from "../../scenario/convert/translation";
import type { Entity } from "../../scenario/model/entity";
import { speedAction, teleportAction } from "../../scenario/tags/actions";
import { endTime, trigger } from "../../scenario/tags/conditions";
import { act, event, maneuver, maneuverGroup, story } from "../../scenario/tags/storyboard";
import { rounded } from "../../support/numbers";
import { nest, tag, type Tag } from "../../xml/tag";
import { child, children, type XmlDocument } from "../../xml/tree";
import { roundTime } from "../core/eventLog";
import { removeScript } from "./removeScript";

/** Replaces all that moves these entities by one trajectory each, through their places in the preview. */
export function bakeMotion(source: Source, names: ReadonlySet<string>): XmlDocument {
  const translation = { ...source, patch: new Patch() };
  const { scenario, patch } = translation;
  removeScript(names, translation);
  const groups = scenario.entities
    .filter(({ name }) => names.has(name))
    .flatMap((entity) => bakeEntity(entity, translation));
  const baked = groups.length > 0 ? [story("Baked motion", [act("Baked motion", groups)])] : [];
  const stop = fixedStop(translation);
  patch.on(scenario.storyboard.node, (storyboard) => {
    const others = children(storyboard).filter(({ name }) => name !== "StopTrigger");
    return withElements(storyboard, [
      ...others,
      ...baked,
      ...(stop ? [stop] : children(storyboard, "StopTrigger")),
    ]);
  });
  return patch.applyTo(source.document);
}

function bakeEntity({ node, name }: Entity, translation: Translation): Tag[] {
  const { preview, report, to } = translation;
  const all = staysOf(name, translation);
  const stays = to === "openpass" ? all.filter(([first]) => first?.time === 0) : all;
  if (stays.length < all.length)
    report.lost(node, `${name} appears during the run, and openPASS cannot add an entity later.`);
  const start = preview.sampleOf(name, 0);
  if (start) placeAtStart(name, start, translation);

  const events = stays.flatMap((samples) => eventsOfStay(name, samples, translation));
  if (events.length === 0) return [];
  report.changed(node, `${name} now follows one trajectory through its places in the preview.`);
  return [maneuverGroup(name, [name], [maneuver(name, events)])];
}

/** The entity's samples, for each unbroken time that it is present. */
function staysOf(name: string, { preview, to }: Translation): Sample[][] {
  const interval = to === "openpass" ? OPENPASS_STEP : preview.step;
  const stays: Sample[][] = [];
  for (let index = 0; roundTime(index * interval) <= preview.duration; index++) {
    const samples = preview.samplesOf(name, index * interval, preview.duration, interval);
    if (samples.length > 0) stays.push(samples);
    index += samples.length;
  }
  return stays;
}

function placeAtStart(name: string, start: Sample, { document, scenario, patch }: Translation): void {
  const actions = [teleportAction(poseTag(start)), speedAction(rounded(start.speed, 6))];
  const block = scenario.storyboard.init.blocks.find(({ entity }) => entity === name);
  const list = child(document.root, "Storyboard", "Init", "Actions");
  if (block) patch.on(block.node, (element) => withElements(element, [...actions, ...children(element)]));
  else if (list) patch.append(list.id, tag("Private", { entityRef: name }, actions));
}

function eventsOfStay(name: string, samples: readonly Sample[], { preview }: Translation): Tag[] {
  const [first, last] = [samples[0], samples.at(-1)];
  if (!first || !last) return [];
  const at = (time: number, verb: string, action: Tag): Tag =>
    event({
      name: `${name} ${verb}${time > 0 ? ` at ${time} s` : ""}`,
      conditions: [fromTime(time)],
      action,
    });
  const addition = nest(
    "GlobalAction",
    tag("EntityAction", { entityRef: name }, nest("AddEntityAction/Position", poseTag(first))),
  );
  const comesLate = first.time > 0;
  const appearance = roundTime(first.time - preview.step);
  const leaves = last.time + OPENPASS_STEP <= preview.duration || !preview.sampleOf(name, preview.duration);
  return [
    // What an action does in one step shows in the next sample.
    ...(comesLate ? [at(appearance, "appears", addition), at(appearance, "is at rest", speedAction(0))] : []),
    ...(samples.length > 1 ? [at(first.time, "drives", trajectoryThrough(name, samples))] : []),
    ...(leaves ? [at(last.time, "leaves", deleteEntityAction(name))] : []),
  ];
}

/** The trajectories end with the preview, and a standard stop trigger may wait for events that are gone. */
function fixedStop({ scenario, preview, report, to }: Translation): Tag | undefined {
  if (scenario.target === "openpass") return undefined;
  const { node } = scenario.storyboard.stopTrigger ?? scenario.storyboard;
  report.changed(node, `The run now ends at ${preview.duration} s, as the preview does.`);
  return trigger("StopTrigger", [
    to === "openpass" ? endTime(preview.duration) : fromTime(preview.duration, "End"),
  ]);
}
