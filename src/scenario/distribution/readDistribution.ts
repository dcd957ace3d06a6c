import { InputError } from "../../xml/inputError";
import { lineOf } from "../../xml/sourceMap";
import { child, children, type XmlDocument, type XmlElement } from "../../xml/tree";
import type { Weighted } from "../model/part";
import { parseNumber, whyNoNumber } from "../parameters/literals";
import { resolveText } from "../parameters/resolve";
import { EMPTY_SCOPE } from "../parameters/scope";
import { withoutDollar } from "../read/declarations";
import {
  DEFAULT_SEED,
  type Assignment,
  type Axis,
  type Bounds,
  type Distribution,
  type RandomParameter,
} from "./distribution";

/** Reads a ParameterValueDistribution file. Throws `InputError`, with the line at fault. */
export function readDistribution(document: XmlDocument, file: string): Distribution {
  const reader = new DistributionReader(document, file);
  return reader.distribution(reader.required(document.root, "ParameterValueDistribution"));
}

class DistributionReader {
  constructor(
    private readonly document: XmlDocument,
    private readonly file: string,
  ) {}

  distribution(root: XmlElement): Distribution {
    const stochastic = child(root, "Stochastic");
    if (!stochastic) {
      return {
        axes: children(this.required(root, "Deterministic")).map((part) => this.axis(part)),
        random: [],
        runs: 1,
      };
    }
    const runs = this.number(stochastic, "numberOfTestRuns");
    if (!Number.isInteger(runs) || runs < 1)
      this.refuse(stochastic, "numberOfTestRuns must be a whole number above 0");
    return {
      axes: [],
      random: children(stochastic, "StochasticDistribution").map((part) => this.randomParameter(part)),
      runs,
      seed:
        stochastic.attributes.randomSeed === undefined
          ? DEFAULT_SEED
          : Math.trunc(this.number(stochastic, "randomSeed")),
    };
  }

  required(parent: XmlElement, name: string): XmlElement {
    return child(parent, name) ?? this.refuse(parent, `<${parent.name}> needs a <${name}>`);
  }

  private axis(element: XmlElement): Axis {
    if (element.name === "DeterministicMultiParameterDistribution") {
      const sets = this.several(this.required(element, "ValueSetDistribution"), "ParameterValueSet");
      return {
        kind: "sets",
        sets: sets.map((set) => children(set, "ParameterAssignment").map((item) => this.assignment(item))),
      };
    }
    const name = withoutDollar(this.text(element, "parameterName"));
    const form = this.formOf(element);
    if (form.name === "DistributionSet") {
      return {
        kind: "list",
        name,
        values: this.several(form, "Element").map((item) => this.text(item, "value")),
      };
    }
    if (form.name !== "DistributionRange") return this.unsupported(form);
    const step = this.number(form, "stepWidth");
    const bounds = this.bounds(form);
    if (step <= 0 && bounds.lower !== bounds.upper) this.refuse(form, "stepWidth must be above 0");
    return { kind: "range", name, ...bounds, step };
  }

  private assignment(element: XmlElement): Assignment {
    return [withoutDollar(this.text(element, "parameterRef")), this.text(element, "value")];
  }

  private randomParameter(element: XmlElement): RandomParameter {
    const name = withoutDollar(this.text(element, "parameterName"));
    const form = this.formOf(element);
    const bounds = child(form, "Range") && this.bounds(form);
    switch (form.name) {
      case "UniformDistribution":
        return { kind: "uniform", name, ...this.bounds(form) };
      case "NormalDistribution":
        return {
          kind: "normal",
          name,
          mean: this.number(form, "expectedValue"),
          variance: this.amount(form, "variance"),
          bounds,
        };
      case "LogNormalDistribution": {
        const mean = this.amount(form, "expectedValue") || this.refuse(form, "expectedValue must be above 0");
        return { kind: "logNormal", name, mean, variance: this.amount(form, "variance"), bounds };
      }
      case "PoissonDistribution":
        return { kind: "poisson", name, mean: this.amount(form, "expectedValue"), bounds };
      case "Histogram":
        return { kind: "histogram", name, bins: this.weighted(form, "Bin", (bin) => this.bounds(bin)) };
      case "ProbabilityDistributionSet":
        return {
          kind: "weighted",
          name,
          choices: this.weighted(form, "Element", (item) => this.text(item, "value")),
        };
      default:
        return this.unsupported(form);
    }
  }

  private weighted<Value>(
    parent: XmlElement,
    name: string,
    read: (item: XmlElement) => Value,
  ): Weighted<Value>[] {
    const items = this.several(parent, name).map((item) => ({
      value: read(item),
      probability: this.amount(item, "weight"),
    }));
    return items.some(({ probability }) => probability > 0)
      ? items
      : this.refuse(parent, "at least one weight must be above 0");
  }

  private bounds(parent: XmlElement): Bounds {
    const range = this.required(parent, "Range");
    const [lower, upper] = [this.number(range, "lowerLimit"), this.number(range, "upperLimit")];
    return lower <= upper
      ? { lower, upper }
      : this.refuse(range, `lowerLimit ${lower} lies above upperLimit ${upper}`);
  }

  private formOf(element: XmlElement): XmlElement {
    return children(element)[0] ?? this.refuse(element, `<${element.name}> gives no values`);
  }

  private several(parent: XmlElement, name: string): XmlElement[] {
    this.required(parent, name);
    return children(parent, name);
  }

  private text(element: XmlElement, attribute: string): string {
    return (
      element.attributes[attribute] ??
      this.refuse(element, `<${element.name}> needs the attribute ${attribute}`)
    );
  }

  private number(element: XmlElement, attribute: string): number {
    const resolution = resolveText(this.text(element, attribute), EMPTY_SCOPE);
    if (resolution.error !== undefined) return this.refuse(element, `${attribute}: ${resolution.error}`);
    return (
      parseNumber(resolution.text) ?? this.refuse(element, `${attribute} ${whyNoNumber(resolution.text)}`)
    );
  }

  private amount(element: XmlElement, attribute: string): number {
    const value = this.number(element, attribute);
    return value >= 0 ? value : this.refuse(element, `${attribute} must not be negative`);
  }

  private unsupported(element: XmlElement): never {
    return this.refuse(
      element,
      `<${element.name}> cannot be run here; use a set, a range or one of the standard's distributions`,
    );
  }

  private refuse(element: XmlElement, reason: string): never {
    throw new InputError({ file: this.file, ...lineOf(this.document, element.id) }, reason);
  }
}
