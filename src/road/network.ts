import type { PiecewiseCubic } from "../geometry/cubic";
import type { Curve } from "./curves/curve";
import type { RoadObject, Signal, SignalController } from "./furniture";

/** An OpenDRIVE map as plain, read-only data. Every `s` in it counts from the start of its road. */
export interface RoadNetwork {
  readonly file: string;
  /** In the file's order. A road too broken to place is left out, and named in `problems`. */
  readonly roads: ReadonlyMap<string, Road>;
  readonly junctions: ReadonlyMap<string, Junction>;
  readonly controllers: readonly SignalController[];
  readonly problems: readonly RoadProblem[];
}

export interface RoadProblem {
  readonly code:
    | "text-before-declaration"
    | "header-offset"
    | "malformed-xml"
    | "broken-road"
    | "broken-part"
    | "duplicate-id"
    | "incomplete-link"
    | "dangling-link"
    | "dangling-lane-link"
    | "lane-ids"
    | "unknown-lane-type";
  /** After an error, a part of the file is left out. */
  readonly severity: "error" | "warning" | "info";
  readonly roadId: string | undefined;
  readonly line: number;
  /** A whole sentence, which names the road. */
  readonly message: string;
}

/** An element as the file has it, for checks that depend on what was left out. */
export interface Source {
  readonly line: number;
  readonly attributes: Readonly<Record<string, string | undefined>>;
}

/** 1 is towards growing s. */
export type Direction = 1 | -1;
export type ContactPoint = "start" | "end";
export type NonEmpty<Item> = readonly [Item, ...Item[]];

export interface Road extends Source {
  readonly id: string;
  readonly name: string;
  /** Where the last curve ends. */
  readonly length: number;
  /** Set on a road that connects others inside a junction. */
  readonly junctionId: string | undefined;
  readonly rule: "RHT" | "LHT";
  readonly predecessor: RoadLink | undefined;
  readonly successor: RoadLink | undefined;
  readonly types: readonly RoadType[];
  readonly curves: NonEmpty<Curve>;
  readonly elevation: PiecewiseCubic;
  readonly superelevation: PiecewiseCubic;
  readonly laneOffset: PiecewiseCubic;
  readonly sections: readonly LaneSection[];
  readonly objects: readonly RoadObject[];
  readonly signals: readonly Signal[];
  /** The stretches that run through tunnels. */
  readonly tunnels: readonly { readonly s: number; readonly end: number }[];
}

export interface RoadLink extends Source {
  readonly elementType: "road" | "junction";
  readonly elementId: string;
  readonly contactPoint: ContactPoint | undefined;
}

export interface RoadType extends Source {
  readonly s: number;
  readonly type: string;
}

export interface LaneSection {
  readonly line: number;
  readonly index: number;
  readonly s: number;
  readonly end: number;
  /** From the leftmost to the rightmost, without the centre lane. */
  readonly lanes: readonly Lane[];
  readonly centerMarks: readonly RoadMark[];
}

/** One lane within one section. Along a road it continues as other `Lane`s, perhaps with other ids. */
export interface Lane {
  readonly road: Road;
  readonly section: LaneSection;
  /** The neighbour towards the centre. */
  readonly inner: Lane | undefined;
  readonly line: number;
  readonly id: number;
  /** As written, also when it is unknown. */
  readonly type: string;
  /** The way that traffic goes, by the road's rule and the lane's own `direction`. */
  readonly direction: Direction;
  readonly twoWay: boolean;
  readonly widths: PiecewiseCubic;
  /** The outer edge, which counts only without `widths`. */
  readonly borders: PiecewiseCubic;
  /** On the outer edge. */
  readonly marks: readonly RoadMark[];
  readonly predecessors: readonly number[];
  readonly successors: readonly number[];
}

export interface RoadMark {
  readonly s: number;
  readonly type: string;
  readonly color: string;
  readonly bold: boolean;
  readonly width: number | undefined;
  /** The exact pattern, where the file gives one. */
  readonly lines: readonly MarkLine[];
  /** How far the mark strays sideways from the lane's edge. */
  readonly sway: PiecewiseCubic;
}

export interface MarkLine {
  readonly s: number;
  readonly length: number;
  /** The gap before the line repeats; undefined for a line drawn once. */
  readonly space: number | undefined;
  readonly tOffset: number;
  readonly width: number | undefined;
  readonly color: string | undefined;
}

export interface Junction extends Source {
  readonly id: string;
  /** `direct` joins roads without connecting roads between them. */
  readonly type: string;
  readonly connections: readonly Connection[];
  readonly priorities: readonly Source[];
}

export interface Connection extends Source {
  readonly incomingRoad: string | undefined;
  /** In a direct junction, the linked road. */
  readonly connectingRoad: string | undefined;
  readonly contactPoint: ContactPoint | undefined;
  readonly laneLinks: readonly { readonly from: number; readonly to: number }[];
}
