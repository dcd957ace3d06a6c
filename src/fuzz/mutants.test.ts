import { expect, test } from "vitest";
import { exampleProject } from "../project/examples/examples";
import { EXAMPLE_IDS } from "../project/examples/titles";
import { seededRandom } from "../scenario/distribution/random";
import { faultsOf } from "./faults";
import { mutate } from "./mutations";

/** For a longer search: `MUTANTS=1000 npx vitest run src/fuzz`. */
const MUTANTS = Number(process.env.MUTANTS ?? 12);
/** Converting takes several runs, so half of the mutants go without. */
const DESTINATIONS = ["openpass", undefined, "1.0", undefined, "1.3", undefined];

test.each(EXAMPLE_IDS)(
  "no mutant of %s crashes, hangs or yields NaN",
  { timeout: MUTANTS * 10_000 },
  (id) => {
    const example = exampleProject(id);
    for (let seed = 0; seed < MUTANTS; seed++) {
      const { project, steps } = mutate(example, seededRandom(seed, EXAMPLE_IDS.indexOf(id)));
      const search = () => expect(faultsOf(project, DESTINATIONS[seed % DESTINATIONS.length])).toEqual([]);
      expect(search, `Seed ${seed}: ${steps.join("; ")}`).not.toThrow();
    }
  },
);
