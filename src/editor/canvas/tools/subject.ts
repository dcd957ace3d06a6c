import { editFileOf, type Project } from "../../../project/project";
import { replaceWith } from "../../../scenario/edits/children";
import type { Entity } from "../../../scenario/model/entity";
import type { StoryEvent } from "../../../scenario/model/storyboard";
import { closest } from "../../../xml/find";
import type { Tag } from "../../../xml/tag";
import type { NodeId } from "../../../xml/tree";
import { select, selectedSubject } from "../../store/selection";
import { type EditorState, useEditor } from "../../store/store";
import { entityAt, focusedNames, hoverIdOf } from "../entities/drawnEntities";
import type { Pointer } from "../input/tool";

/** Whom a route or path is drawn for. */
export interface DrawingSubject {
  readonly entity: Entity;
  readonly event: StoryEvent | undefined;
}

export function drawingSubject(state: EditorState): DrawingSubject | undefined {
  const [name] = focusedNames(state);
  const entity = state.resolved.scenario.entities.find((each) => each.name === name);
  return entity && { entity, event: selectedSubject(state)?.event?.event };
}

/** While nobody is selected, the pointer picks the entity to draw for. */
export function hoverSubject({ world }: Pointer): string {
  const drawn = entityAt(useEditor.getState(), world);
  useEditor.setState({ hovered: drawn && hoverIdOf(drawn) });
  return drawn ? "pointer" : "default";
}

export function pickSubject({ world }: Pointer): void {
  const drawn = entityAt(useEditor.getState(), world);
  if (drawn) select(drawn.entity.node);
  useEditor.setState({ hovered: undefined });
}

/** When the event first fires in the preview. */
export function firingTime({ run }: EditorState, event: StoryEvent | undefined): number | undefined {
  return run?.events.find((report) => report.event === event?.node)?.times[0];
}

/** Puts a new `<PrivateAction>` in the place of an action, in whichever file that is. */
export function replaceAction(project: Project, action: NodeId, replacement: Tag): Project {
  return editFileOf(project, action, (document) => {
    const wrapper = closest(document, action, "PrivateAction", "GlobalAction", "UserDefinedAction");
    return wrapper ? replaceWith(document, wrapper.id, replacement).document : document;
  });
}
