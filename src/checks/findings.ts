import { correctPath } from "../project/relink";
import type { Finding } from "../scenario/model/part";
import type { Fix } from "./problem";

/** Those of `findings` whose element and attribute none of `known` is about. */
export function notCoveredBy<Kind extends Finding>(
  known: readonly Finding[],
  findings: readonly Kind[],
): Kind[] {
  const placeOf = ({ node, attribute }: Finding): string => `${node} ${attribute}`;
  const covered = new Set(known.filter(({ severity }) => severity !== "info").map(placeOf));
  return findings.filter((finding) => !covered.has(placeOf(finding)));
}

export function fileFixes({ code, node }: Finding): Fix[] {
  if (code !== "file-found-elsewhere") return [];
  return [{ label: "Correct the path", apply: (project) => correctPath(project, node) }];
}
