import type { ReactElement } from "react";
import { holdSpeed, setDriverValues } from "../../project/profiles/edits";
import type { Quantity } from "../../scenario/kinds/quantity";
import type { Driver, Entity } from "../../scenario/model/entity";
import {
  canAccelerate,
  CAR_FOLLOWING_DRIVER,
  DRIVER_KEYS,
  type DriverValues,
  settledSpeed,
} from "../../scenario/profiles/driver";
import { Fold } from "../inspector/form/Fold";
import { FactRow, Hint } from "../inspector/form/Row";
import { NumberRow } from "./NumberRow";

const FIELDS: Readonly<Record<keyof DriverValues, readonly [label: string, Quantity]>> = {
  velocityWish: ["Wished speed", "speed"],
  timeGap: ["Time gap", "time"],
  minDistance: ["Gap at a stop", "distance"],
  maxAcceleration: ["Accelerates", "acceleration"],
  maxDeceleration: ["Brakes", "acceleration"],
  delta: ["Eagerness", "number"],
};

export function DriverRows({ entity, driver }: { entity: Entity; driver: Driver }): ReactElement {
  if (driver.type !== CAR_FOLLOWING_DRIVER) return <FactRow label="Driver">{driver.type}</FactRow>;
  const driverCount = entity.profile?.drivers.length ?? 1;
  return (
    <>
      <NumberRow
        label="Cruises at"
        title="The speed at which openPASS's driver settles on a free road, whatever the start speed"
        quantity="speed"
        value={settledSpeed(driver, entity.model)}
        change={(speed) => (project) => holdSpeed(project, entity.node, speed)}
      />
      {!canAccelerate(entity.model, driver) && (
        <Hint>This driver never accelerates, so {entity.name} coasts in openPASS.</Hint>
      )}
      <Fold title="Driver values" detail={driverCount > 1 ? `the first of ${driverCount}` : undefined}>
        {DRIVER_KEYS.map(([field, key]) => (
          <NumberRow
            key={key}
            label={FIELDS[field][0]}
            title={key}
            quantity={FIELDS[field][1]}
            value={driver[field]}
            change={(value) => (project) => setDriverValues(project, entity.node, { [field]: value })}
          />
        ))}
        <Hint>
          These act in “As openPASS drives”. Drag keeps the driver a little below the wished speed.
          {driverCount > 1 && " A change applies to each driver that the profile may draw."}
        </Hint>
      </Fold>
    </>
  );
}
