import type { TargetName } from "../scenario/model/part";
import { standardTarget } from "./standard/target";
import type { Target } from "./target";

export const TARGETS: Partial<Record<TargetName, Target>> = { standard: standardTarget };
