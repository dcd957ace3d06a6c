/** Where esmini, and so the preview, departs from the standard. Each is noted only once it shapes a run. */
export const DEPARTURES = {
  "absent-entity": "This entity has no Init actions, so esmini leaves it out until an action adds it.",
  "acquire-ends-speed":
    "In esmini this action also ends the entity's running speed action, which the standard leaves running.",
  "closed-route": "esmini does not loop a closed route: past its last waypoint, the route has no effect.",
  "closed-trajectory": "esmini does not loop a closed trajectory: the entity stays at its end.",
  "command-never-ends":
    "In esmini a custom command never completes, so its event keeps running and cannot repeat.",
  "continuous-offset": 'esmini ignores "continuous": the offset is set once and does not track its entity.',
  "lane-change-paused": "esmini pauses a lane change while the entity stands still.",
  "late-orientation": "esmini overlooks an orientation that follows <InRoutePosition>. Move it before that.",
  "modify-parameter": "esmini ignores adding to or multiplying a parameter. Use a variable instead.",
  "peak-rate": "esmini takes the rate of a curved shape as its peak, so it lasts longer than a linear one.",
  "profile-hold":
    "esmini ends a speed profile as soon as its last stretch has the final speed, without waiting out the time.",
  "random-way":
    "esmini chooses this entity's way through the junction at random. The preview takes the first of the straightest. Give it a route.",
  "relative-lane-heading":
    "esmini faces this position along +s, against the lane's traffic. Use dsLane or an orientation to turn it.",
  "relative-speed-tracks":
    "esmini re-reads the other entity's speed until the change ends, though the target is not continuous.",
  "repeated-distance":
    "When a speed change by distance is repeated, esmini takes its last duration for the distance. Give a time or a rate instead.",
  "skip-transition": "esmini never reports a skipTransition, so this condition is never true.",
  "speed-stretched":
    "This speed change is steeper than the vehicle's performance allows, so esmini stretches all of it in time.",
  "standing-at-start":
    "At time 0 esmini has measured no velocities yet, so it takes the other entity for standing and this condition holds at once. Put a time condition before it.",
  "straight-distance":
    "esmini measures a straight line here, not along the road. Choose a longitudinal distance in road coordinates.",
  "time-gap-speed":
    "esmini turns the time gap into metres with the other entity's speed, not the follower's.",
  "trajectory-timing":
    "In esmini a larger scale runs a trajectory faster, and a positive offset skips ahead.",
  "whole-route-t":
    "esmini cuts the t of a route position to whole metres. Give a lane and an offset instead.",
} as const;

export type Departure = keyof typeof DEPARTURES;
