import { useState, type ReactElement, type ReactNode } from "react";
import { present, type Field, type Fields } from "../../../scenario/kinds/field";
import { CommandFields } from "../parts/CommandFields";
import { LaneTargetFields } from "../parts/LaneTargetFields";
import { PositionFields } from "../parts/PositionFields";
import { stochasticsIn, StochasticsFields } from "../parts/StochasticsFields";
import { RouteFields } from "../paths/RouteFields";
import { TrajectoryFields } from "../paths/TrajectoryFields";
import { isWithin, siteAt, type Site } from "../site";
import { slotOf } from "../values/slot";
import { ValueRow } from "../values/ValueRow";
import { EitherRow, VariantRow } from "./choiceRows";
import { FoldHead } from "./Fold";
import { GenericFields } from "./GenericFields";
import { ListFields } from "./ListFields";

interface FormProps {
  readonly site: Site;
  readonly fields: Fields;
  /** Goes under "More", after the rare fields. Where there are none, the fold takes its label. */
  readonly more?: { readonly label: string; readonly rows: ReactNode };
}

/** The rows for a description's fields, with the rare ones folded away. */
export function Form({ site, fields, more }: FormProps): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const shown = present(fields).flatMap((field) => {
    const prominence = prominenceOf(site, field);
    return prominence
      ? [{ prominence, label: field.label, row: <FieldRows key={keyOf(field)} site={site} field={field} /> }]
      : [];
  });
  const rows = (wanted: Prominence): ReactElement[] =>
    shown.filter(({ prominence }) => prominence === wanted).map(({ row }) => row);
  const rare = rows("rare");
  const hidden = shown.filter(({ prominence }) => prominence === "rare").map(({ label }) => label);
  const [title, labels] =
    more && hidden.length === 0 ? [more.label, []] : ["More", more ? [...hidden, more.label] : hidden];
  const head = (
    <FoldHead
      key="more"
      title={title}
      detail={isOpen ? undefined : [...new Set(labels)].join(" · ")}
      isOpen={isOpen}
      onToggle={() => setOpen(!isOpen)}
    />
  );
  // One list, so that a row keeps the focus when a change moves it out of the fold.
  return (
    <>
      {[...rows("usual"), ...(rare.length > 0 || more ? [head] : []), ...(isOpen ? rare : [])]}
      {isOpen && more?.rows}
    </>
  );
}

type Prominence = "usual" | "rare";

function prominenceOf(site: Site, field: Field): Prominence | undefined {
  if (field.control === "stochastics") {
    if (stochasticsIn(site, field)) return "usual";
    return site.reader.isOpenPass && isWithin(site, "Init") ? "rare" : undefined;
  }
  if (field.control === "attribute") {
    const slot = slotOf(site, field);
    const leavesNoChoice = slot?.choices?.length === 1 && slot.choices[0] === slot.text;
    if (!slot || leavesNoChoice) return undefined;
  }
  return field.rare ? "rare" : "usual";
}

function keyOf(field: Field): string {
  return `${field.at} ${field.control === "attribute" ? field.attribute : field.label}`;
}

function FieldRows({ site, field }: { site: Site; field: Field }): ReactNode {
  switch (field.control) {
    case "attribute": {
      const slot = slotOf(site, field);
      return slot && <ValueRow slot={slot} />;
    }
    case "variant":
      return <VariantRow site={site} field={field} />;
    case "either":
      return <EitherRow site={site} field={field} />;
    case "list":
      return <ListFields site={site} field={field} />;
    case "position":
      return <PositionFields site={site} field={field} />;
    case "stochastics":
      return <StochasticsFields site={site} field={field} />;
    case "laneTarget":
      return <LaneTargetFields site={site} field={field} />;
    default: {
      const holder = siteAt(site, field.at);
      const Editor = {
        route: RouteFields,
        trajectory: TrajectoryFields,
        command: CommandFields,
        generic: GenericFields,
      }[field.control];
      return holder && <Editor site={holder} />;
    }
  }
}
