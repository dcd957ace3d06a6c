import fc from "fast-check";
import { expect, test } from "vitest";
import { csvRow, parseCsv } from "./csv";

test("names stay text in a spreadsheet, and numbers stay numbers", () => {
  expect(csvRow(["=1+1", "@Ego", "-Car", "a;=b", 'say "hi"', "-1", -2.5, NaN, undefined, true])).toBe(
    `'=1+1,'@Ego,'-Car,"a;=b","say ""hi""",-1,-2.5,,,true\n`,
  );
});

test("a spreadsheet's export is read, with the line of each row", () => {
  expect(parseCsv('\uFEFFroad; s\r\n\r\n"a\nb";1,5\r\n;\r\nc;', "in")).toEqual([
    { line: 1, cells: ["road", "s"] },
    { line: 3, cells: ["a\nb", "1,5"] },
    { line: 6, cells: ["c", ""] },
  ]);
  expect(() => parseCsv('a,b\n"c,d\n', "in")).toThrow("in:2: a quoted cell");
});

test("what is written is read back", () => {
  const name = fc.string({ unit: fc.constantFrom(...'a1=+-@",;\n') });
  fc.assert(
    fc.property(fc.array(name), (names) => {
      const cells = ["x", "y", ...names];
      expect(parseCsv(csvRow(cells), "in")[0].cells).toEqual(cells);
    }),
    { seed: 1 },
  );
});
