import type { ReactElement } from "react";
import { locateAll } from "../../../road/locate";
import { plain } from "../../../scenario/kinds/quantity";
import { useEditor } from "../../store/store";
import styles from "./Controls.module.css";

export function PointerReadout(): ReactElement | undefined {
  const pointer = useEditor((state) => state.pointer);
  const network = useEditor((state) => state.network);
  if (!pointer) return undefined;
  const [location] = network ? locateAll(network, pointer) : [];
  const onRoad =
    location && `road ${location.road.id} · lane ${plain(location.lane.id)} · s ${metres(location.s)} m · `;
  return (
    <p className={styles.readout}>
      {onRoad}x {metres(pointer.x)}, y {metres(pointer.y)}
    </p>
  );
}

function metres(value: number): string {
  return value.toFixed(1).replace("-0.0", "0.0").replace("-", "−");
}
