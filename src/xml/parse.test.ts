import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "./inputError";
import { parseXml, readXml } from "./parse";
import { reparse } from "./reparse";
import { elementAt, lineOf } from "./sourceMap";
import { textOf } from "./text";
import { child, children } from "./tree";
import { printXml, writeXml } from "./write";

const ODD = `<!-- licence -->\r\n\r\n<?xml version='1.0'?>\r\n<!DOCTYPE a>\r\n<x:Root xmlns:x="u"  b = 'it&apos;s > 1'\r\n\tc="😀" >
  <!-- <Not/> & --><?note <here?><Empty /><Text>a &amp; b&#x21;<![CDATA[ <c> & ]]></Text ></x:Root>\n<!-- end -->`;

describe("open and save", () => {
  test("keeps every character and still reads the values", () => {
    const document = parseXml(ODD, "odd.xml");
    expect(printXml(document)).toBe(ODD);
    expect(document.root.name).toBe("Root");
    expect(document.root.attributes.b).toBe("it's > 1");
    expect(children(document.root).map(({ name }) => name)).toEqual(["Empty", "Text"]);
    expect(textOf(child(document.root, "Text"))).toBe("a & b! <c> & ");
  });

  const declared = (encoding, value) => `<?xml version="1.0" encoding="${encoding}"?><A n="${value}"/>`;
  test.each([
    ["UTF-8", Buffer.from(declared("UTF-8", "Süd€")), "Süd€"],
    ["UTF-8 of four bytes a character", Buffer.from(declared("UTF-8", "🚗".repeat(9))), "🚗".repeat(9)],
    ["UTF-8 with a mark", Buffer.from(`\uFEFF${declared("UTF-8", "Süd€")}`), "Süd€"],
    ["UTF-16 LE", Buffer.from(`\uFEFF${declared("UTF-16", "Süd€")}`, "utf16le"), "Süd€"],
    ["UTF-16 BE without a mark", Buffer.from(declared("UTF-16", "Süd€"), "utf16le").swap16(), "Süd€"],
    ["Latin-1", Buffer.from(declared("ISO-8859-1", "Süd"), "latin1"), "Süd"],
    ["Windows-1252", Buffer.from(declared("windows-1252", "Süd\x80"), "latin1"), "Süd€"],
    ["Windows-1250", Buffer.from(declared("windows-1250", "\xB3"), "latin1"), "ł"],
    ["Windows-1252 that claims UTF-8", Buffer.from(declared("UTF-8", "Süd\x80"), "latin1"), "Süd€"],
  ])("%s", (_, bytes, value) => {
    const document = readXml(bytes, "a.xml");
    expect(document.root.attributes.n).toBe(value);
    expect(Buffer.from(writeXml(document))).toEqual(bytes);
  });
});

describe("bad input", () => {
  test.each([
    ["<A>\n  <B>\n</A>", "a.xml:3:1: found </A>, but <B> of line 2 is still open"],
    ["<A>\n  <B x='1", "a.xml:2:9: the file ends before <A> is closed"],
    ["<A>\n <B x='a & b'/>\n <C/>\n</A>", "a.xml:2:10: a lone & must be written as &amp;"],
    ["<A>\n <B x=1/></A>", "a.xml:2:7: an attribute's value must be in straight quotes"],
    [
      '<!DOCTYPE A [<!ENTITY e SYSTEM "other.txt">]>\n<A>&e;</A>',
      "a.xml:2:6: only XML's own entities are read",
    ],
    ['<A\u00A0x="1"/>', "a.xml:1:3: a no-break space (U+00A0) is not allowed here"],
    [
      '<A x="1/>\n<B/>',
      "a.xml:2:1: a < in a value must be written as &lt;, or the quote before it is not closed",
    ],
    ['<A x="1"\n<B/>', "a.xml:2:1: a tag is not closed with >"],
    ["", "a.xml:1:1: the file holds no XML element"],
    ["\nplain words", "a.xml:2:1: there is text outside the root element"],
    ["<A>".repeat(300), "a.xml:1:601: elements nest deeper than the limit of 200"],
  ])("names the place and cause in %j", (text, message) => {
    expect(() => parseXml(text, "a.xml")).toThrow(message);
  });

  test("a mutated file is either refused with a place or saved unchanged", () => {
    const original = Buffer.from(ODD);
    const mutations = fc.array(fc.tuple(fc.nat(original.length - 1), fc.nat(255)), {
      minLength: 1,
      maxLength: 3,
    });
    const holds = (changes) => {
      const bytes = Buffer.from(original);
      for (const [index, byte] of changes) bytes[index] = byte;
      try {
        return Buffer.from(writeXml(readXml(bytes, "a.xml"))).equals(bytes);
      } catch (error) {
        return error instanceof InputError && error.place.line >= 1;
      }
    };
    fc.assert(fc.property(mutations, holds), { seed: 1, numRuns: 3000 });
  });
});

test("elements and attributes know their place", () => {
  const text = '<A>\r\n  <B x="1"\r\n     y="2"/>\r\n</A>';
  const document = parseXml(text, "a.xml");
  const b = child(document.root, "B");
  expect(lineOf(document, b.id)).toEqual({ line: 2, column: 3 });
  expect(lineOf(document, b.id, "y")).toEqual({ line: 3, column: 6 });
  expect(elementAt(document, text.indexOf("y="))).toBe(b);
});

test("retyped text keeps the ids of the elements that are still there", () => {
  const before = parseXml('<A><B n="1"/><B n="2"/></A>', "a.xml");
  const [first, second] = children(before.root);
  const after = children(reparse(before, '<A><C/><B n="3"/><B n="1"/></A>', "a.xml").root);
  expect(after[2]).toBe(first);
  expect(after[1]).toMatchObject({ id: second.id, attributes: { n: "3" } });
});
