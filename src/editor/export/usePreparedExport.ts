import { wrap } from "comlink";
import { useEffect, useState } from "react";
import { bundleFiles } from "../../project/bundle";
import { fileNameOf } from "../../project/files/paths";
import type { Project } from "../../project/project";
import { messageOf } from "../../xml/inputError";
import type { Conversion, Prepared, prepareExport } from "./prepareExport";

export type Preparation =
  | { readonly prepared: Prepared; readonly failure?: undefined }
  | { readonly prepared?: undefined; readonly failure: string };

/**
 * Converts and checks in a worker, since baking a large scenario takes seconds. It is undefined
 * while that is under way, and a new wish ends the work on the old one.
 */
export function usePreparedExport(
  project: Project,
  conversion: Conversion | undefined,
): Preparation | undefined {
  const [latest, setLatest] = useState<{ project: Project; conversion?: Conversion; outcome: Preparation }>();
  useEffect(() => {
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    const settle = (outcome: Preparation): void => setLatest({ project, conversion, outcome });
    worker.addEventListener("error", ({ message }) =>
      settle({ failure: message ?? "its code could not be loaded" }),
    );
    wrap<typeof prepareExport>(worker)(
      bundleFiles(project),
      fileNameOf(project.scenarioPath),
      conversion,
    ).then(
      (prepared) => settle({ prepared }),
      (error: unknown) => settle({ failure: messageOf(error) }),
    );
    return () => worker.terminate();
  }, [project, conversion]);
  return latest?.project === project && latest.conversion === conversion ? latest.outcome : undefined;
}
