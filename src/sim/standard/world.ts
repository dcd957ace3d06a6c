import type { RoadNetwork } from "../../road/network";
import type { EntityModel } from "../../scenario/model/entity";
import type { Version } from "../../scenario/model/part";
import type { Declaration, Scenario } from "../../scenario/model/scenario";
import { lookupTable } from "../../support/lookupTable";
import { Actor } from "./actor";
import type { Setting } from "./places/setting";
import type { Remarks } from "./remarks";
import { Couplings } from "./towing";

export interface Value {
  readonly type: string;
  text: string;
}

const OBJECT_TYPES = lookupTable<EntityModel["type"]>({
  vehicle: "vehicle",
  pedestrian: "pedestrian",
  miscellaneous: "object",
});

/** All that conditions read and actions change. */
export class World implements Setting {
  readonly version: Version;
  readonly actors: readonly Actor[];
  readonly values: Record<"parameter" | "variable", ReadonlyMap<string, Value>>;
  readonly signals = new Map<string, string>();
  readonly couplings = new Couplings();
  /** The start and the length of the current step. */
  time = 0;
  step = 0;
  private readonly byName: ReadonlyMap<string, Actor>;

  constructor(
    private readonly scenario: Scenario,
    readonly network: RoadNetwork | undefined,
    readonly remarks?: Remarks,
  ) {
    this.version = scenario.version;
    this.actors = scenario.entities.map((entity) => new Actor(entity, network, remarks));
    this.byName = new Map(this.actors.toReversed().map((actor) => [actor.name, actor]));
    this.values = { parameter: valuesOf(scenario.parameters), variable: valuesOf(scenario.variables) };
    for (const actor of this.actors) this.coupleFirstTrailer(actor);
  }

  /** Also one that is absent, which actions may prepare and refer to. */
  actor(name: string): Actor | undefined {
    return this.byName.get(name);
  }

  /** Each entity once, with selections replaced by their members. */
  actorsNamed(names: readonly string[]): Actor[] {
    const found = new Set<Actor>();
    // A set's iterator also visits what is added to it meanwhile, once, so selections may nest or loop.
    const pending = new Set(names);
    for (const name of pending) {
      const actor = this.actor(name);
      const selection = actor ? undefined : this.scenario.selections.find((known) => known.name === name);
      if (actor) found.add(actor);
      selection?.members.forEach((member) => pending.add(member));
      selection?.objectTypes
        .flatMap((type) => this.actorsOfType(type))
        .forEach((member) => found.add(member));
    }
    return [...found];
  }

  actorsOfType(objectType: string): Actor[] {
    return this.actors.filter(({ entity }) => entity.model.type === OBJECT_TYPES[objectType]);
  }

  private coupleFirstTrailer(tractor: Actor): void {
    const reference = tractor.entity.model.towing?.trailer;
    if (reference?.entity === undefined) return;
    // Not through `actor`, which a subclass overrides with members that it does not have yet.
    const trailer = this.byName.get(reference.entity);
    const fault = trailer
      ? this.couplings.couple(tractor, trailer)
      : `There is no entity ${reference.entity}.`;
    if (fault) this.remarks?.warn("not-coupled", tractor.entity, `The trailer is not coupled. ${fault}`);
  }
}

function valuesOf(declarations: readonly Declaration[]): Map<string, Value> {
  return new Map(declarations.map(({ name, type, value }) => [name, { type, text: value }]));
}
