import type { TargetName } from "../scenario/model/part";
import { openpassTarget } from "./openpass/target";
import { standardTarget } from "./standard/target";
import type { Target } from "./target";

export const TARGETS: Record<TargetName, Target> = { openpass: openpassTarget, standard: standardTarget };
