import { readRoadNetwork } from "../../road/read/readRoadNetwork";
import { messageOf } from "../../xml/inputError";
import { useEditor } from "../store/store";
import { initialRoad } from "./state";

/** Keeps the store's network in step with the project's road file. */
export function watchRoad(): void {
  const load = (): void => {
    const { road } = useEditor.getState().resolved;
    try {
      useEditor.setState({ ...initialRoad, network: road && readRoadNetwork(road.bytes, road.path) });
    } catch (error) {
      useEditor.setState({ ...initialRoad, roadError: messageOf(error) });
    }
  };
  useEditor.subscribe((state) => state.resolved.road?.bytes, load, { fireImmediately: true });
}
