import { nest, tag, type Tag } from "../../xml/tag";
import type { Axis, Bounds, Distribution, RandomParameter } from "./distribution";
import { countRuns, variationOf } from "./expand";

/**
 * A ParameterValueDistribution file. The format holds either a grid or random draws,
 * so a distribution with both is written out run by run.
 */
export function distributionTag(distribution: Distribution, scenarioFile: string, date: string): Tag {
  const revMinor = distribution.random.some(({ kind }) => kind === "logNormal") ? 3 : 1;
  return nest(
    "OpenSCENARIO",
    tag("FileHeader", {
      revMajor: 1,
      revMinor,
      date,
      description: `Variations of ${scenarioFile}`,
      author: "Lanecraft",
    }),
    nest(
      "ParameterValueDistribution",
      tag("ScenarioFile", { filepath: scenarioFile }),
      definitionTag(distribution),
    ),
  );
}

export function isWrittenRunByRun({ axes, random }: Distribution): boolean {
  return axes.length > 0 && random.length > 0;
}

function definitionTag(distribution: Distribution): Tag {
  const { axes, random, runs, seed } = distribution;
  if (isWrittenRunByRun(distribution)) {
    const sets = Array.from(
      { length: countRuns(distribution) },
      (_, index) => variationOf(distribution, index + 1).assignments,
    );
    return nest("Deterministic", axisTag({ kind: "sets", sets }));
  }
  if (random.length === 0) return nest("Deterministic", axes.map(axisTag));
  const parameters = random.map((parameter) =>
    tag("StochasticDistribution", { parameterName: parameter.name }, formTag(parameter)),
  );
  return tag("Stochastic", { numberOfTestRuns: runs, randomSeed: seed }, parameters);
}

function axisTag(axis: Axis): Tag {
  if (axis.kind === "sets") {
    const sets = axis.sets.map((set) =>
      nest(
        "ParameterValueSet",
        set.map(([parameterRef, value]) => tag("ParameterAssignment", { parameterRef, value })),
      ),
    );
    return nest("DeterministicMultiParameterDistribution/ValueSetDistribution", sets);
  }
  const form =
    axis.kind === "list"
      ? nest(
          "DistributionSet",
          axis.values.map((value) => tag("Element", { value })),
        )
      : tag("DistributionRange", { stepWidth: axis.step }, rangeTag(axis));
  return tag("DeterministicSingleParameterDistribution", { parameterName: axis.name }, form);
}

function formTag(parameter: RandomParameter): Tag {
  switch (parameter.kind) {
    case "uniform":
      return nest("UniformDistribution", rangeTag(parameter));
    case "normal":
    case "logNormal": {
      const { kind, mean, variance, bounds } = parameter;
      const name = kind === "normal" ? "NormalDistribution" : "LogNormalDistribution";
      return tag(name, { expectedValue: mean, variance }, bounds && rangeTag(bounds));
    }
    case "poisson":
      return tag(
        "PoissonDistribution",
        { expectedValue: parameter.mean },
        parameter.bounds && rangeTag(parameter.bounds),
      );
    case "histogram":
      return nest(
        "Histogram",
        parameter.bins.map(({ value, probability }) => tag("Bin", { weight: probability }, rangeTag(value))),
      );
    case "weighted":
      return nest(
        "ProbabilityDistributionSet",
        parameter.choices.map(({ value, probability }) => tag("Element", { value, weight: probability })),
      );
  }
}

function rangeTag({ lower, upper }: Bounds): Tag {
  return tag("Range", { lowerLimit: lower, upperLimit: upper });
}
