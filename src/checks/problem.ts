import type { ProjectEdit } from "../project/project";
import type { Finding } from "../scenario/model/part";

export interface Fix {
  /** A button's text: "Add the follower". */
  readonly label: string;
  readonly apply: ProjectEdit;
}

/** Its message says what will happen and what to do. */
export interface Problem extends Finding {
  readonly fixes: readonly Fix[];
}
