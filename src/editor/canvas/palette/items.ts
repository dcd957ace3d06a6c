import { type Body, PEDESTRIANS, VEHICLES } from "../../../project/builtIn/models";
import type { EntityCategory } from "../../../project/entities";
import type { Looks } from "../entities/paintBody";

export interface PaletteItem extends Looks {
  readonly category: EntityCategory;
  readonly label: string;
  /** In metres: the size at which its icon is drawn, and the width of the icon's frame. */
  readonly icon: { readonly length: number; readonly width: number; readonly span: number };
}

export const PALETTE_ITEMS: readonly PaletteItem[] = [
  item("car", "Car", VEHICLES.car_bmw_3, { length: 4.4, width: 2, span: 5.4 }),
  item("truck", "Truck", VEHICLES.truck, { length: 7, width: 2.7, span: 7.2 }),
  item("bus", "Bus", VEHICLES.bus, { length: 8, width: 2.8, span: 8.1 }),
  item("bicycle", "Bike", VEHICLES.bicycle, { length: 1.9, width: 0.8, span: 2.4 }),
  item("pedestrian", "Walker", PEDESTRIANS.pedestrian_adult, { length: 0.6, width: 0.6, span: 1.4 }),
];

function item(category: EntityCategory, label: string, body: Body, icon: PaletteItem["icon"]): PaletteItem {
  const [length, width, height] = body.size;
  return { category, label, icon, box: { length, width, height, centerX: body.centerX, centerY: 0 } };
}
