import { newDocument } from "../../xml/build";
import { tag, type Content } from "../../xml/tag";
import { writeXml } from "../../xml/write";

export interface RoadSettings {
  /** Driving lanes in each direction that the road has. */
  readonly lanes: number;
  readonly laneWidth: number;
  readonly length: number;
  readonly radius: number;
}

export interface RoadSetting {
  readonly name: keyof RoadSettings;
  readonly label: string;
  readonly unit: "m" | undefined;
  readonly initial: number;
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

interface Description {
  readonly id: string;
  readonly label: string;
  readonly description: string;
  readonly settings: readonly RoadSetting[];
}

export interface RoadTemplate extends Description {
  /** The bytes of an OpenDRIVE 1.4 file. Throws `RangeError` for a setting outside its range. */
  readonly write: (settings?: Partial<RoadSettings>) => Uint8Array<ArrayBuffer>;
}

export function defineTemplate(
  description: Description,
  build: (settings: RoadSettings) => Content,
): RoadTemplate {
  return {
    ...description,
    write(chosen = {}) {
      const settings = { lanes: 0, laneWidth: 0, length: 0, radius: 0 };
      for (const setting of description.settings) {
        const value = chosen[setting.name] ?? setting.initial;
        const fault = settingFault(setting, value);
        if (fault) throw new RangeError(fault);
        settings[setting.name] = value;
      }
      const header = tag("header", {
        revMajor: 1,
        revMinor: 4,
        name: description.label,
        vendor: "Lanecraft",
      });
      return writeXml(newDocument(tag("OpenDRIVE", {}, header, build(settings))));
    },
  };
}

/** Why the value cannot be used, if it cannot. */
export function settingFault({ label, unit, min, max }: RoadSetting, value: number): string | undefined {
  if (value >= min && value <= max && (unit || Number.isInteger(value))) return undefined;
  return `${label} must be ${unit ? "" : "a whole number "}from ${min} to ${max}${unit ? ` ${unit}` : ""}.`;
}

export function laneCount(label: string, initial: number, max: number): RoadSetting {
  return { name: "lanes", label, unit: undefined, initial, min: 1, max, step: 1 };
}

export function laneWidth(initial: number): RoadSetting {
  return { name: "laneWidth", label: "Lane width", unit: "m", initial, min: 2.5, max: 5, step: 0.25 };
}

export function length(label: string, initial: number, min: number, max: number): RoadSetting {
  return { name: "length", label, unit: "m", initial, min, max, step: min < 100 ? 10 : 100 };
}

export function radius(label: string, initial: number, min: number, max: number): RoadSetting {
  return { name: "radius", label, unit: "m", initial, min, max, step: min < 10 ? 1 : 10 };
}
