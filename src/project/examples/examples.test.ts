import { expect, test } from "vitest";
import { bend } from "../../road/templates/singleRoads";

test("the first example's road is what its template writes", async () => {
  const text = new TextDecoder().decode(bend.write({ lanes: 3, length: 50, radius: 500 }));
  await expect(text).toMatchFileSnapshot("Bend.xodr");
});
