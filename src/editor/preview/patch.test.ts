import fc from "fast-check";
import { expect, test } from "vitest";
import { applyPatch, diff } from "./patch";

test("a patch holds only what changed, and leaves the rest shared", () => {
  const old = { entities: [{ name: "Ego", speed: 1 }, { name: "Lead" }], story: { events: [1, 2] } };
  const patch = diff(old, { ...old, entities: old.entities.with(0, { name: "Ego", speed: 2 }) });
  expect(JSON.stringify(patch)).not.toMatch(/Ego|Lead|story/);

  const patched = applyPatch(old, patch);
  expect(patched.entities[0].speed).toBe(2);
  expect(patched.story).toBe(old.story);
});

test("any value is patched into any other", () => {
  const value = fc.anything({
    key: fc.constantFrom("a", "b", "value"),
    values: [fc.constantFrom(0, NaN, undefined, "x")],
    maxKeys: 2,
    withMap: true,
  });
  fc.assert(
    fc.property(value, value, (old, next) => {
      expect(applyPatch(structuredClone(old), structuredClone(diff(old, next)))).toEqual(next);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
