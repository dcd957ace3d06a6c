import { Fragment, useLayoutEffect, useRef, type ComponentType, type ReactElement } from "react";
import { useShallow } from "zustand/react/shallow";
import { scenarioDocument } from "../../project/project";
import type { XmlElement } from "../../xml/tree";
import { subjectOf, type Subject } from "../store/selection";
import { useEditor, type EditorState } from "../store/store";
import { focusInspector, INSPECTOR_ID } from "./focus";
import { DeclarationPage } from "./pages/DeclarationPage";
import { EntityPage } from "./pages/EntityPage";
import { EventPage } from "./pages/EventPage";
import { FilesPage } from "./pages/FilesPage";
import { ManyPage } from "./pages/ManyPage";
import { ElementPage, EntitySelectionPage, EntryPage } from "./pages/otherPages";
import { OverviewPage } from "./pages/OverviewPage";
import styles from "./pages/pages.module.css";
import { ActPage, GroupPage, InitActionPage, StopPage, ScopePage } from "./pages/storyPages";
import { catalogEntryOf, siteOf, typeOf, type Site } from "./site";

type Source = Pick<EditorState, "project" | "resolved" | "selection">;

/** The page for a selected element is that of the nearest element around it that has one. */
const PAGES = new Map<string, ComponentType<{ site: Site }>>([
  ["ParameterDeclaration", DeclarationPage],
  ["VariableDeclaration", DeclarationPage],
  ["EntitySelection", EntitySelectionPage],
  ["Story", ScopePage],
  ["Act", ActPage],
  ["ManeuverGroup", GroupPage],
  ["Maneuver", ScopePage],
  ["GlobalAction", InitActionPage],
  ["UserDefinedAction", InitActionPage],
  ["Init", ElementPage],
  ["Private", ElementPage],
  ["Storyboard", StopPage],
  ["RoadNetwork", FilesPage],
  ["CatalogLocations", FilesPage],
  ["MonitorDeclarations", ElementPage],
]);

/** The forms for whatever is selected. */
export function Inspector(): ReactElement {
  const source = useEditor(
    useShallow(({ project, resolved, selection }) => ({ project, resolved, selection })),
  );
  const page = pageFor(source);
  const panel = useRef<HTMLDivElement>(null);
  const hadFocus = useRef(false);
  const key = page?.key;
  useLayoutEffect(() => {
    panel.current?.parentElement?.scrollTo(0, 0);
    // A button that leads to another page goes away with its own.
    if (hadFocus.current && document.activeElement === document.body) focusInspector();
  }, [key]);
  return (
    <div
      ref={panel}
      id={INSPECTOR_ID}
      tabIndex={-1}
      className={styles.page}
      onFocus={() => (hadFocus.current = true)}
      onBlur={() => (hadFocus.current = false)}
    >
      {page}
    </div>
  );
}

function pageFor(source: Source): ReactElement | undefined {
  const root = siteOf(source, scenarioDocument(source.project).root.id);
  const [first, ...others] = source.selection.map((node) => pageOf(source, subjectOf(source, node)));
  if (root && others.some((page) => page?.key !== first?.key)) return <ManyPage key="many" root={root} />;
  return first ?? (root && <OverviewPage key="overview" site={root} />);
}

function pageOf(source: Source, { path, entity, event }: Subject): ReactElement | undefined {
  const show = (
    element: Pick<XmlElement, "id"> | undefined,
    render: (site: Site) => ReactElement,
  ): ReactElement | undefined => {
    const site = element && siteOf(source, element.id);
    return site && <Fragment key={element.id}>{render(site)}</Fragment>;
  };
  const selected = path.at(-1);
  const holderOf = (name: string): XmlElement | undefined =>
    path.findLast((element) => element.name === name);
  const site = selected && siteOf(source, selected.id);
  if (!site) return undefined;
  if (isForeign(site)) return show(selected, (own) => <ElementPage site={own} />);

  const declaration = holderOf("ParameterDeclaration");
  if (declaration) return show(declaration, (own) => <DeclarationPage site={own} />);
  if (holderOf("Event")) return show(holderOf("Event"), (own) => <EventPage site={own} placed={event} />);
  if (entity) return show({ id: entity.node }, (own) => <EntityPage site={own} entity={entity} />);
  if (path[1]?.name === "CatalogLocations")
    return show(path[2] ?? path[1], (own) => <FilesPage site={own} />);

  const owner = path.findLast(({ name }) => PAGES.has(name));
  const Page = PAGES.get(owner?.name ?? "");
  return Page
    ? show(owner, (own) => <Page site={own} />)
    : show(catalogEntryOf(path), (own) => <EntryPage site={own} />);
}

/** Elements that the schema lacks, but that the pages around them show. */
const OPENPASS_ELEMENTS = ["Stochastics", "Routing", "Lane", "World"];

function isForeign(site: Site): boolean {
  return !typeOf(site) && !OPENPASS_ELEMENTS.includes(site.reader.name);
}
