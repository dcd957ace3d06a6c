import fc from "fast-check";
import { expect, test } from "vitest";
import { buildElement } from "./build";
import { insertElement, moveElement, removeElement, setAttributes } from "./edit";
import { pathTo } from "./find";
import { parseXml } from "./parse";
import { nest } from "./tag";
import { children, descendants } from "./tree";

function searched(element, id) {
  if (element.id === id) return [element];
  const below = children(element)
    .map((inner) => searched(inner, id))
    .find((path) => path.length > 0);
  return below ? [element, ...below] : [];
}

test("every version of a document finds just its own elements, in whatever order they are asked", () => {
  const edits = [
    (document, id) => removeElement(document, id),
    (document, id, other) => moveElement(document, id, other),
    (document, id, other) => setAttributes(document, id, { n: other }),
    (document, id) => insertElement(document, id, buildElement(nest("N/M"))),
  ];
  const steps = fc.array(fc.tuple(fc.constantFrom(...edits), fc.nat(), fc.nat(), fc.nat()), {
    maxLength: 12,
  });
  const agrees = (sequence) => {
    const versions = [parseXml("<A><B><C><D/></C><E/></B><F><G/></F></A>", "a.xml")];
    for (const [edit, version, first, second] of sequence) {
      const document = versions[version % versions.length];
      const ids = [document.root, ...descendants(document.root)].map(({ id }) => id);
      versions.push(edit(document, ids[first % ids.length], ids[second % ids.length]));
    }
    const everyId = new Set(versions.flatMap(({ root }) => descendants(root).map(({ id }) => id)));
    for (const document of versions) {
      for (const id of everyId) expect(pathTo(document, id)).toEqual(searched(document.root, id));
    }
  };
  fc.assert(fc.property(steps, agrees), { seed: 1, numRuns: 60 });
});
