import type { ReactElement } from "react";
import { locateAll } from "../../../road/locate";
import { plain } from "../../../scenario/kinds/quantity";
import { rounded } from "../../../support/numbers";
import { useEditor } from "../../store/store";
import { derived } from "../derived";
import { toWorld } from "../view/camera";
import styles from "./Controls.module.css";

const readoutOf = derived(
  ({ pointer, camera, network }) => [pointer, pointer && camera, network],
  ({ pointer, camera, network }) => {
    if (!pointer) return undefined;
    const point = toWorld(camera, pointer);
    const [location] = network ? locateAll(network, point) : [];
    const onRoad =
      location && `road ${location.road.id} · lane ${plain(location.lane.id)} · s ${metres(location.s)} m · `;
    return `${onRoad ?? ""}x ${metres(point.x)}, y ${metres(point.y)}`;
  },
);

export function PointerReadout(): ReactElement | undefined {
  const text = useEditor(readoutOf);
  return text === undefined ? undefined : <p className={styles.readout}>{text}</p>;
}

function metres(value: number): string {
  return rounded(value, 1).toFixed(1).replace("-", "−");
}
