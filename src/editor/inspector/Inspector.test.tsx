import { renderToStaticMarkup } from "react-dom/server";
import { expect, it, vi } from "vitest";
import { exampleProject } from "../../project/examples/examples";
import { descendants } from "../../xml/tree";
import { showProject } from "../store/edit";
import { select } from "../store/selection";
import { Inspector } from "./Inspector";

vi.hoisted(() => vi.stubGlobal("navigator", { userAgent: "" }));

// Rendering to text would otherwise see the store's initial state.
vi.mock("../store/store", async (original) => {
  const { useEditor } = await original();
  return { useEditor: Object.assign((selector) => selector(useEditor.getState()), useEditor) };
});

it.each(["cutIn", "timedCrossing"])("has a page for every sort of element in the example %s", (id) => {
  const project = exampleProject(id);
  showProject(project);
  const elements = [...project.files.values()].flatMap((file) => descendants(file.document?.root));
  for (const { id: node, name } of new Map(elements.map((element) => [element.name, element])).values()) {
    select(node);
    const page = renderToStaticMarkup(<Inspector />);
    expect(page, name).toContain("</h2>");
    expect(page, name).not.toMatch(/undefined|NaN/);
  }
});
