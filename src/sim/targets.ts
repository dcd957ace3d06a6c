import type { TargetName } from "../scenario/model/part";
import type { Target } from "./target";

export const TARGETS: Partial<Record<TargetName, Target>> = {};
