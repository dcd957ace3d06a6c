import { messageOf } from "../../xml/inputError";
import { useEditor } from "../store/store";
import { loadRoad } from "./loadRoad";
import { initialRoad, type RoadState } from "./state";

/** Keeps the store's network in step with the project's road file. */
export function watchRoad(): void {
  let cancel: (() => void) | undefined;
  const show = (state: Partial<RoadState>): void => useEditor.setState({ ...initialRoad, ...state });
  const load = (): void => {
    cancel?.();
    const { road } = useEditor.getState().resolved;
    if (!road) return show({});
    cancel = loadRoad(road, {
      onProgress: (roadProgress) => show({ roadProgress }),
      onLoad: (network) => show({ network }),
      onError: (error) => show({ roadError: messageOf(error) }),
    });
  };
  useEditor.subscribe((state) => state.resolved.road?.bytes, load, { fireImmediately: true });
}
