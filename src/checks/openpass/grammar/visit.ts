import { child, children, type XmlElement } from "../../../xml/tree";
import { error, info, type Problem, type ProblemDetails, warning } from "../../problem";
import { isTrue, numberAsRead } from "./literals";
import type { Scope } from "./scope";

/** One element as openPASS sees it, and the place to report what is wrong with it. */
export class Visit {
  readonly element: XmlElement;
  readonly scope: Scope;
  readonly problems: Problem[];

  constructor(element: XmlElement, scope: Scope, problems: Problem[] = []) {
    this.element = element;
    this.scope = scope;
    this.problems = problems;
  }

  at(element: XmlElement, scope = this.scope): Visit {
    return new Visit(element, scope, this.problems);
  }

  child(...names: readonly string[]): Visit | undefined {
    const found = child(this.element, ...names);
    return found && this.at(found);
  }

  children(name?: string): Visit[] {
    return children(this.element, name).map((found) => this.at(found));
  }

  /** With `$Name` replaced; `undefined` where the attribute or its parameter is missing. */
  text(attribute: string): string | undefined {
    const written = this.element.attributes[attribute];
    const { parameters } = this.scope;
    return parameters && written?.startsWith("$")
      ? parameters.declared.get(written.slice(1))?.value
      : written;
  }

  number(attribute: string, type: "integer" | "double" = "double"): number | undefined {
    return numberAsRead(this.text(attribute) ?? "", type);
  }

  flag(attribute: string): boolean | undefined {
    const value = this.text(attribute);
    return value ? isTrue(value) : undefined;
  }

  error(code: string, message: string, details?: ProblemDetails): void {
    this.problems.push(error(this.element.id, code, message, details));
  }

  warning(code: string, message: string, details?: ProblemDetails): void {
    this.problems.push(warning(this.element.id, code, message, details));
  }

  info(code: string, message: string, details?: ProblemDetails): void {
    this.problems.push(info(this.element.id, code, message, details));
  }
}
