import { expect, test } from "vitest";
import { seededRandom } from "../../scenario/distribution/random";
import { bodiesOverlap, ContactFinder } from "./collisions";

test("the sweep finds exactly the pairs that overlap, as bodies move, turn, come and go", () => {
  const random = seededRandom(1);
  const bodies = Array.from({ length: 60 }, (_, index) => ({
    name: String(index),
    box: {
      centerX: 3 * random(),
      centerY: random(),
      length: 1 + 14 * random(),
      width: 1 + random(),
      height: 1,
    },
    present: true,
    x: 200 * random(),
    y: 30 * random(),
    heading: 7 * random(),
    speed: 0,
  }));
  const finder = new ContactFinder(bodies);
  let found = 0;
  for (let step = 0; step < 200; step++) {
    for (const body of bodies) {
      // The crowd ends up along y, which makes the finder change its axis.
      Object.assign(body, {
        x: 0.985 * body.x + random() - 0.5,
        y: 1.012 * body.y,
        heading: body.heading + 0.03 * random(),
        present: random() > 0.05,
      });
    }
    const expected = bodies.flatMap((a, first) =>
      bodies.flatMap((b, second) =>
        first < second && a.present && b.present && bodiesOverlap(a, b) ? [{ first, second }] : [],
      ),
    );
    expect(finder.find()).toEqual(expected);
    found += expected.length;
  }
  expect(found).toBeGreaterThan(1000);
});
