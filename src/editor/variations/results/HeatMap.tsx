import { ArrowRight, ArrowUp, Palette } from "lucide-react";
import { type ReactElement, useMemo, useState } from "react";
import { EmptyState } from "../../ui/blocks";
import { Select } from "../../ui/controls";
import type { Sweep } from "../state";
import styles from "./charts.module.css";
import { choicesOf, formatNumber, inputsOf, measuresOf, type PlacedColumn, unitOf } from "./columns";
import { HeatCells } from "./HeatCells";
import { gridOf } from "./heatGrid";

export function HeatMap({ sweep }: { sweep: Sweep }): ReactElement {
  const [chosen, setChosen] = useState<{ x?: string; y?: string; measure?: string }>({});
  const { inputs, x, y, measures, measure } = useMemo(() => {
    const [inputs, measures] = [inputsOf(sweep), measuresOf(sweep)];
    const pick = (columns: PlacedColumn[], name?: string): PlacedColumn | undefined =>
      columns.find((column) => column.name === name) ?? columns[0];
    const x = pick(inputs, chosen.x);
    return {
      inputs,
      measures,
      x,
      y: pick(
        inputs.filter((input) => input !== x),
        chosen.y,
      ),
      measure: pick(measures, chosen.measure),
    };
  }, [sweep, chosen]);
  const grid = useMemo(() => x && measure && gridOf(sweep.rows, x, y, measure), [sweep, x, y, measure]);
  if (!x || !measure || !grid)
    return (
      <EmptyState title="Nothing differs between these runs">
        Vary a parameter, or give a start value a spread.
      </EmptyState>
    );

  const select = (
    key: keyof typeof chosen,
    label: string,
    column: PlacedColumn,
    columns: PlacedColumn[],
  ): ReactElement => (
    <Select
      aria-label={label}
      title={label}
      value={column.name}
      choices={choicesOf(columns)}
      onChange={(name) => setChosen({ ...chosen, [key]: name })}
    />
  );
  return (
    <div className={styles.heatMap}>
      <HeatCells sweep={sweep} grid={grid} x={x} y={y} measure={measure} />
      <div className={styles.side}>
        <label>
          <ArrowRight size={13} aria-hidden /> {select("x", "Across", x, inputs)}
        </label>
        {y && (
          <label>
            <ArrowUp size={13} aria-hidden />{" "}
            {select(
              "y",
              "Upwards",
              y,
              inputs.filter((input) => input !== x),
            )}
          </label>
        )}
        <label>
          <Palette size={13} aria-hidden /> {select("measure", "Colour by", measure, measures)}
        </label>
        <Legend highest={grid.highest} unit={unitOf(measure)} />
      </div>
    </div>
  );
}

function Legend({ highest, unit }: { highest: number; unit: string }): ReactElement {
  return (
    <div className={styles.legend}>
      {highest > 0 && (
        <p>
          0 <i /> {formatNumber(highest)} {unit}
        </p>
      )}
      <p>
        <b aria-hidden data-collides>
          ×
        </b>{" "}
        collision <b aria-hidden /> none
      </p>
    </div>
  );
}
