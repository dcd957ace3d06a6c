import { isDrivable } from "../../../road/laneTypes";
import type { ClearanceTest, CollisionTest } from "../../../scenario/model/condition";
import type { Actor } from "../actor";
import { freeSeparation, separation } from "../places/separation";
import type { World } from "../world";
import { areInContact } from "../contact";
import { flagGauge, type EntityMeter } from "./meter";

export function collisionMeter({ target }: CollisionTest, world: World): EntityMeter {
  const isNamed = "entity" in target;
  const others = isNamed ? world.actorsNamed([target.entity]) : world.actorsOfType(target.objectType);
  return {
    gauge: flagGauge(`there was contact with ${isNamed ? target.entity : `any ${target.objectType}`}`),
    read(subject) {
      return Number(
        others.some((other) => other !== subject && other.present && areInContact(subject, other)),
      );
    },
  };
}

export function clearanceMeter(test: ClearanceTest, world: World): EntityMeter {
  const others = test.entities.length > 0 ? world.actorsNamed(test.entities) : world.actors;
  return {
    gauge: flagGauge("the stretch of lane was clear"),
    read(subject) {
      const own = subject.place.lane;
      const exists = own?.section.lanes.some((lane) => isDrivable(lane) && isWatched(test, own.id, lane.id));
      const blocks = (other: Actor): boolean =>
        other !== subject && other.present && isInTheWay(test, subject, other, world);
      return Number(exists === true && !others.some(blocks));
    },
  };
}

function isInTheWay(test: ClearanceTest, subject: Actor, other: Actor, { network }: World): boolean {
  const apart = test.freespace
    ? freeSeparation(network, subject, other)
    : separation(network, subject.place, other.place);
  if (!apart || !subject.place.lane || !other.place.lane) return false;
  if (apart.ahead < -test.backward || apart.ahead > test.forward) return false;
  return isWatched(test, subject.place.lane.id, other.place.lane.id * apart.alignment);
}

/** Ranges count lanes towards +t, without the centre lane. Without a range, every lane is watched. */
function isWatched({ laneRanges, oppositeLanes }: ClearanceTest, ownId: number, id: number): boolean {
  const isOpposite = id * ownId < 0;
  if (isOpposite && !oppositeLanes) return false;
  const count = id - ownId - (isOpposite ? Math.sign(id) : 0);
  return (
    laneRanges.length === 0 ||
    laneRanges.some(({ from = -Infinity, to = Infinity }) => from <= count && count <= to)
  );
}
