import type { ReactElement } from "react";
import { giveNewProfile, setFollower, setModel } from "../../project/profiles/edits";
import { modelNames } from "../../project/profiles/models";
import { pickProfile, sharersOf } from "../../project/profiles/ownProfile";
import type { AgentProfile, Entity } from "../../scenario/model/entity";
import { HAND_BACK } from "../../scenario/profiles/driver";
import { agentProfiles, namesOf } from "../../scenario/profiles/profileCatalog";
import { rounded } from "../../support/numbers";
import { Buttons, FactRow, Hint, SelectRow } from "../inspector/form/Row";
import { edit } from "../store/edit";
import { useEditor } from "../store/store";
import { Section } from "../ui/blocks";
import { Button } from "../ui/Button";
import { Checkbox, type Choice } from "../ui/controls";
import { DriverRows } from "./DriverRows";

interface ProfileProps {
  readonly entity: Entity;
  readonly profile: AgentProfile;
}

const FOLLOWER_CHOICES: readonly Choice<string>[] = [
  { value: "none", label: "None", title: "openPASS ignores this entity's lane changes and trajectories" },
  {
    value: "drive",
    label: "Follow, then drive on",
    title: "One lane change or trajectory, then the driver takes over",
  },
  { value: "halt", label: "Follow, then halt", title: "The entity stands still where its trajectory ends" },
];

function asChoices(names: readonly string[]): Choice<string>[] {
  return [...new Set(names)].map((name) => ({ value: name, label: name }));
}

/** The agent profile of an openPASS entity: its model, driver and trajectory follower. */
export function ProfileSection({ entity }: { entity: Entity }): ReactElement | undefined {
  const catalog = useEditor((state) => state.resolved.sources.profiles);
  const { node, name, reference, profile } = entity;
  if (!catalog || !reference) return undefined;
  const driver = profile?.drivers[0]?.value;
  return (
    <Section title="openPASS profile">
      <SelectRow
        label="Profile"
        title="<CatalogReference entryName>"
        value={reference.entry}
        choices={asChoices([...namesOf(agentProfiles(catalog)), reference.entry])}
        onChange={(chosen) =>
          edit(`change ${name}'s profile`, (project) => pickProfile(project, node, chosen))
        }
      />
      {profile ? (
        <>
          <SharingHint entity={entity} />
          <ModelRows entity={entity} profile={profile} />
          <FollowerRows entity={entity} profile={profile} />
          {driver && <DriverRows entity={entity} driver={driver} />}
        </>
      ) : (
        <Buttons>
          <Button
            onClick={() =>
              edit(`give ${name} a profile`, (project) => giveNewProfile(project, node, "car_bmw_3"))
            }
          >
            Make a new profile
          </Button>
        </Buttons>
      )}
    </Section>
  );
}

function SharingHint({ entity }: { entity: Entity }): ReactElement | undefined {
  const [first, ...others] = sharersOf(
    useEditor((state) => state.project),
    entity,
  );
  if (!first) return undefined;
  return (
    <Hint>
      Shared with {first.name}
      {others.length > 0 && ` and ${others.length} more`}. A change below gives {entity.name} a copy of its
      own.
    </Hint>
  );
}

function ModelRows({ entity, profile: { vehicles } }: ProfileProps): ReactElement {
  const project = useEditor((state) => state.project);
  const isDrawn = vehicles.length > 1;
  const drawn = isDrawn ? [{ value: "", label: `One of ${vehicles.length}, at random` }] : [];
  const others = [...new Set(vehicles.flatMap(({ value }) => value.otherComponents))];
  const { length, width } = entity.model.box;
  return (
    <>
      <SelectRow
        label="Model"
        title="<Model Name>"
        value={isDrawn ? "" : entity.model.name}
        choices={[...drawn, ...asChoices([...modelNames(project), entity.model.name])]}
        onChange={(model) =>
          edit(`change ${entity.name}'s model`, (before) => setModel(before, entity.node, model))
        }
      />
      {isDrawn && (
        <FactRow label="May draw">
          {vehicles.map(({ value, probability }, index) => (
            <div key={index}>
              {rounded(probability * 100, 1)}% {value.model.name}
            </div>
          ))}
        </FactRow>
      )}
      <FactRow label="Size">
        {length} × {width} m{isDrawn && ", the first"}
      </FactRow>
      {others.length > 0 && <FactRow label="Not previewed">{others.join(", ")}</FactRow>}
    </>
  );
}

function FollowerRows({ entity, profile }: ProfileProps): ReactElement {
  const follower = profile.vehicles[0]?.value.follower;
  const change = (settings: Parameters<typeof setFollower>[2]): void =>
    edit(`change ${entity.name}'s trajectory follower`, (project) =>
      setFollower(project, entity.node, settings),
    );
  return (
    <>
      <SelectRow
        label="Trajectory follower"
        title="Dynamics_TrajectoryFollower: openPASS needs it for a lane change or a trajectory"
        value={!follower ? "none" : follower.automaticDeactivation ? "drive" : "halt"}
        choices={FOLLOWER_CHOICES}
        onChange={(choice) =>
          change(
            choice === "none"
              ? undefined
              : { ...(follower ?? HAND_BACK), automaticDeactivation: choice === "drive" },
          )
        }
      />
      {follower && (
        <Checkbox
          checked={!follower.enforceTrajectory}
          onChange={(yields) => change({ ...follower, enforceTrajectory: !yields })}
        >
          Assistance systems may override it
        </Checkbox>
      )}
      {profile.type === "static" && (
        <Hint>
          This profile is static and has no driver. Changing its follower gives {entity.name} a new, dynamic
          one.
        </Hint>
      )}
    </>
  );
}
