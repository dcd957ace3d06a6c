import fc from "fast-check";
import { expect, test } from "vitest";
import { buildElement, newDocument } from "./build";
import { insertElement, moveElement, removeElement, replaceElement, setAttributes, setText } from "./edit";
import { parseXml, readXml } from "./parse";
import { nest, tag } from "./tag";
import { textOf } from "./text";
import { child } from "./tree";
import { printXml, writeXml } from "./write";

const lines = (...parts) => parts.join("\r\n");
const SOURCE = lines("<A>", "\t<B x = '1' y='2' /> <!-- on B -->", "\t<!-- on C -->", "\t<C/>", "</A>");
const document = parseXml(SOURCE, "a.xml");
const [b, c] = [child(document.root, "B").id, child(document.root, "C").id];

test("changing a value changes nothing else", () => {
  expect(printXml(setAttributes(document, b, { x: 0.1 + 0.2 }))).toBe(SOURCE.replace("'1'", "'0.3'"));
  expect(printXml(setAttributes(document, b, { y: undefined, z: "it's" }))).toBe(
    SOURCE.replace("y='2'", "z='it&apos;s'"),
  );
  expect(setAttributes(document, b, { x: 1 })).toBe(document);
});

test("a new element takes its neighbours' indentation and line ends", () => {
  const added = insertElement(document, c, buildElement(nest("D/E")));
  expect(printXml(added)).toBe(
    SOURCE.replace("<C/>", lines("<C>", "\t\t<D>", "\t\t\t<E/>", "\t\t</D>", "\t</C>")),
  );
});

test("a new element leaves comments with the elements that they describe", () => {
  const added = insertElement(document, document.root.id, buildElement(tag("N")), c);
  expect(printXml(added)).toBe(SOURCE.replace("\t<!-- on C", "\t<N/>\r\n\t<!-- on C"));
});

test("a new element takes its parent's namespace prefix", () => {
  const prefixed = parseXml('<o:A xmlns:o="u"><o:B/></o:A>', "a.xml");
  const replaced = replaceElement(prefixed, child(prefixed.root, "B").id, buildElement(nest("C/D")));
  expect(printXml(replaced)).toBe('<o:A xmlns:o="u"><o:C><o:D/></o:C></o:A>');
});

test("removing takes the element's line along, and moving keeps its bytes", () => {
  expect(printXml(removeElement(document, c))).toBe(SOURCE.replace("\r\n\t<C/>", ""));
  expect(printXml(moveElement(document, c, document.root.id, b))).toBe(
    SOURCE.replace("\r\n\t<C/>", "").replace("<A>", "<A>\r\n\t<C/>"),
  );
  expect(moveElement(document, document.root.id, b)).toBe(document);
});

test("any text stays text, in new and edited elements and in any encoding", () => {
  const awkward = fc.constantFrom(
    "&",
    "&foo;",
    "&amp;",
    "&#10;",
    "<",
    "]]>",
    '"',
    "'",
    "\n",
    "\r",
    "\t",
    "ü",
    "日",
    "😀",
    "x",
  );
  const latin = readXml(Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><A/>'), "a.xml");
  const survives = (parts) => {
    const text = parts.join("");
    const edited = setText(setAttributes(latin, latin.root.id, { n: text }), latin.root.id, text);
    for (const written of [newDocument(tag("A", { n: text }, text)), edited]) {
      const { root } = readXml(writeXml(written), "a.xml");
      expect([root.attributes.n, textOf(root)]).toEqual([text, text]);
    }
  };
  fc.assert(fc.property(fc.array(awkward), survives), { seed: 1 });
});
