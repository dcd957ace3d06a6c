export interface CanvasState {
  readonly tool: "select" | "route" | "path" | "measure";
}

export const initialCanvas: CanvasState = { tool: "select" };
