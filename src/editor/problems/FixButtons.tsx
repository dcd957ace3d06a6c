import type { ReactElement } from "react";
import type { Problem } from "../../checks/problem";
import { Button } from "../ui/Button";
import { applyFixes, exportBaked } from "./fixing";

export function FixButtons({ problem: { fixes, bake } }: { problem: Problem }): ReactElement {
  return (
    <>
      {fixes.map((fix) => (
        <Button key={fix.label} wraps onClick={() => applyFixes([fix])}>
          {fix.label}
        </Button>
      ))}
      {bake && (
        <Button
          wraps
          title="Exports a copy in which the previewed motion is one trajectory. This scenario stays as it is."
          onClick={exportBaked}
        >
          Make openPASS drive exactly this…
        </Button>
      )}
    </>
  );
}
