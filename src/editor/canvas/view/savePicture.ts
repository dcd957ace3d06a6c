import { download } from "../../files/download";
import type { EditorState } from "../../store/store";
import { viewElement } from "./element";

/** Downloads the layers as they are on screen, without the toolbar. */
export async function savePicture({ project, time }: EditorState): Promise<void> {
  const layers = [...(viewElement()?.querySelectorAll("canvas") ?? [])];
  const picture = new OffscreenCanvas(layers[0]?.width ?? 1, layers[0]?.height ?? 1);
  const context = picture.getContext("2d");
  for (const layer of layers) context?.drawImage(layer, 0, 0);
  const png = await picture.convertToBlob({ type: "image/png" });
  const name = project.scenarioPath.replace(/^.*\/|\.xosc$/gi, "");
  download(`${name} at ${time.toFixed(1)} s.png`, new Uint8Array(await png.arrayBuffer()));
}
