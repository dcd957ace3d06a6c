import { createStore, useStore } from "zustand";
import { subscribeWithSelector } from "zustand/middleware";
import { type CanvasState, initialCanvas } from "../canvas/state";
import { initialPreview, type PreviewState } from "../preview/state";
import { initialProblems, type ProblemsState } from "../problems/state";
import { initialRoad, type RoadState } from "../road/state";
import { initialStorage, type StorageState } from "../storage/state";
import { initialVariations, type VariationsState } from "../variations/state";
import { panelUpdates } from "./panelUpdates";
import { type DocumentState, initialDocument } from "./documentState";
import { initialShell, type ShellState } from "./shellState";

export type EditorState = DocumentState &
  ShellState &
  RoadState &
  PreviewState &
  CanvasState &
  ProblemsState &
  VariationsState &
  StorageState;

const store = createStore<EditorState>()(
  subscribeWithSelector(() => ({
    ...initialDocument,
    ...initialShell,
    ...initialRoad,
    ...initialPreview,
    ...initialCanvas,
    ...initialProblems,
    ...initialVariations,
    ...initialStorage,
  })),
);

const panels = panelUpdates(store, ({ dragging, panelsMayLag }) => dragging && panelsMayLag);
const forReact = { ...store, subscribe: panels.subscribe };

export const { letRoadGoFirst } = panels;

function useSelected<Value>(selector: (state: EditorState) => Value): Value {
  return useStore(forReact, selector);
}

/** The one store. It holds only data: each folder changes its own slice through plain functions. */
export const useEditor = Object.assign(useSelected, store);
