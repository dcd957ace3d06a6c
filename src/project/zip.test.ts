import { randomBytes } from "node:crypto";
import { expect, test } from "vitest";
import { encoded } from "./testing";
import { MAX_UNPACKED_BYTES, MAX_ZIP_ENTRIES, unzipFiles, zipFiles } from "./zip";

test("files come back as they went in, and equal files give an equal archive", () => {
  const files = encoded({ "Größe/a.XOSC": "<a/>", "road.xodr": "<b/>" });
  expect(unzipFiles(zipFiles(files), "a.zip")).toEqual(files);
  expect(zipFiles(files)).toEqual(zipFiles(files));
});

test("paths are tidied, and what is of no use is not unpacked", () => {
  const zip = zipFiles(
    encoded({ "a\\b.xosc": "x", "../../c.xml": "x", "__MACOSX/a/._b.xosc": "x", "car.osgb": "x" }),
  );
  expect([...unzipFiles(zip, "a.zip").keys()]).toEqual(["a/b.xosc", "c.xml"]);
});

test("an archive past a limit is refused by its table of contents", () => {
  // Random bytes do not shrink, which makes the size that is claimed below plausible.
  const huge = zipFiles(new Map([["a.xosc", randomBytes(2 ** 20)]]));
  const view = new DataView(huge.buffer, huge.byteOffset);
  const tableOfContents = view.getUint32(huge.length - 6, true);
  view.setUint32(tableOfContents + 24, MAX_UNPACKED_BYTES + 1, true);
  expect(() => unzipFiles(huge, "a.zip")).toThrow(
    "a.zip: the archive unpacks to more than the limit of 512 MB",
  );

  const crowd = new Map(
    Array.from({ length: MAX_ZIP_ENTRIES + 1 }, (_, index) => [`f${index}`, new Uint8Array()]),
  );
  expect(() => unzipFiles(zipFiles(crowd), "a.zip")).toThrow("limit of 20000 entries");
});

test("a cut-off archive says so", () => {
  const zip = zipFiles(encoded({ "a.xosc": "<a/>" }));
  expect(() => unzipFiles(zip.slice(0, 40), "a.zip")).toThrow(/a\.zip: .*cut off/);
});
