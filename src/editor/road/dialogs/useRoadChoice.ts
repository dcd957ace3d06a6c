import { useEffect, useMemo, useState } from "react";
import type { RoadNetwork } from "../../../road/network";
import { motorway } from "../../../road/templates/singleRoads";
import { type RoadSettings, type RoadTemplate, settingFault } from "../../../road/templates/template";
import { messageOf } from "../../../xml/inputError";
import { loadRoad, type RoadFile } from "../loadRoad";

/** A built-in road with its settings as they were typed, or a map of the user's own. */
type RoadSource =
  | { readonly template: RoadTemplate; readonly typed: Partial<Record<keyof RoadSettings, string>> }
  | { readonly template?: undefined; readonly file: RoadFile };

export interface RoadChoice {
  readonly source: RoadSource;
  readonly choose: (source: RoadSource) => void;
  /** The last road that could be shown. */
  readonly shown: { readonly file: RoadFile; readonly network: RoadNetwork } | undefined;
  /** The chosen road, once it is known to be usable. */
  readonly file: RoadFile | undefined;
  readonly progress: number | undefined;
  readonly error: string | undefined;
}

type Outcome = Partial<Pick<RoadChoice, "shown" | "progress" | "error">>;

export function useRoadChoice(map: RoadFile | undefined): RoadChoice {
  const [source, choose] = useState<RoadSource>(map ? { file: map } : { template: motorway, typed: {} });
  const [{ shown, progress, error }, setOutcome] = useState<Outcome>({});
  const fault = faultOf(source);
  const file = useMemo(() => (fault ? undefined : fileOf(source)), [source, fault]);
  useEffect(
    () =>
      file &&
      loadRoad(file, {
        onProgress: (share) => setOutcome({ progress: share }),
        onLoad: (network) => setOutcome({ shown: { file, network } }),
        onError: (thrown) => setOutcome({ error: messageOf(thrown) }),
      }),
    [file],
  );
  return {
    source,
    choose,
    shown,
    // A built-in road needs no trial, so Enter works straight after typing a setting.
    file: source.template || shown?.file === file ? file : undefined,
    progress,
    error: fault ?? error,
  };
}

function settingsOf(typed: Partial<Record<keyof RoadSettings, string>>): Partial<RoadSettings> {
  return Object.fromEntries(
    Object.entries(typed).map(([name, text]) => [name, text === "" ? NaN : Number(text)]),
  );
}

function faultOf(source: RoadSource): string | undefined {
  if (!source.template) return undefined;
  const settings = settingsOf(source.typed);
  return source.template.settings
    .map((setting) => settingFault(setting, settings[setting.name] ?? setting.initial))
    .find(Boolean);
}

function fileOf(source: RoadSource): RoadFile {
  if (!source.template) return source.file;
  const { label, write } = source.template;
  return { path: `${label.replaceAll(" ", "-")}.xodr`, bytes: write(settingsOf(source.typed)) };
}
