import type { PointerEvent, ReactElement } from "react";
import { NEUTRAL_COLOUR } from "../store/colours";
import { Section } from "../ui/blocks";
import { artworkOf } from "./entities/artwork";
import { tonesOf } from "./entities/paintBody";
import { followPress } from "./input/followPress";
import { addInView, dropDrag } from "./palette/addEntity";
import { PALETTE_ITEMS, type PaletteItem } from "./palette/items";
import styles from "./palette/Palette.module.css";

const TONES = tonesOf(NEUTRAL_COLOUR);

export function Palette(): ReactElement {
  return (
    <Section title="Drag onto the road">
      <div className={styles.palette}>
        {PALETTE_ITEMS.map((item) => (
          <Tile key={item.category} item={item} />
        ))}
      </div>
    </Section>
  );
}

function Tile({ item }: { item: PaletteItem }): ReactElement {
  const { category, label, icon } = item;
  const onPointerDown = (event: PointerEvent<HTMLElement>): void => {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    followPress(event.nativeEvent, { click: () => addInView(item), drag: () => dropDrag(item) });
  };
  return (
    <button
      type="button"
      className={styles.tile}
      aria-label={`Add ${label.toLowerCase()}`}
      title={`Drag a ${category} onto the road, or click to add one`}
      onPointerDown={onPointerDown}
      // A click without a pointer comes from the keyboard or a screen reader.
      onClick={({ detail }) => detail === 0 && addInView(item)}
    >
      <svg viewBox={`${-icon.span / 2} ${-icon.span / 4} ${icon.span} ${icon.span / 2}`} aria-hidden>
        {artworkOf(category, icon.length, icon.width).map(({ tone, path }, index) => (
          <path key={index} d={path} fill={TONES[tone]} />
        ))}
      </svg>
      {label}
    </button>
  );
}
