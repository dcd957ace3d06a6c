import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { MAX_EXPRESSION_DEPTH } from "./expression";
import { parametersIn, resolveText } from "./resolve";

const DECLARED = {
  Speed: ["double", "36"],
  Back: ["double", "-5"],
  Wet: ["boolean", "true"],
  Colour: ["string", "red"],
};

const scope = (name) =>
  Object.hasOwn(DECLARED, name) ? { name, type: DECLARED[name][0], value: DECLARED[name][1] } : undefined;
const resolve = (text) => resolveText(text, scope);

describe("resolveText", () => {
  it.each([
    ["plain $ text", "plain $ text"],
    [" $Speed ", "36"],
    ["${$Speed / 3.6}", "10"],
    ["${1 + 2 * 3 - (4 - 6)}", "9"],
    ["${10 - 4 - 3}", "3"],
    ["${7 / 2}", "3.5"],
    ["${-$Back}", "5"],
    ["${2 - -$Back}", "-3"],
    ["${-2 ** 2}", "-4"],
    ["${2 ** 3 ** 2}", "512"],
    ["${5 % 3}", "-1"],
    ["${round(2.5) + round(3.5) + round(-2.5)}", "4"],
    ["${pow(floor(2.9), ceil(2.1)) + sqrt(16)}", "12"],
    ["${max(1, min(5, 3)) * sign($Back) * abs(-2)}", "-6"],
    ["${1 / 1500}", "0.000667"],
    ["${1.5e2 + .5}", "150.5"],
    ["${not $Wet or true and false}", "false"],
    ["${$Speed > 30 and not $Back >= 0}", "true"],
    ["${$Colour + _car}", "red_car"],
    ["${$Colour + _car brakes hard}", "red_car brakes hard"],
    ["${$Colour == 'red'}", "true"],
  ])("reads %s as %s", (text, value) => {
    expect(resolve(text).text).toBe(value);
  });

  it.each([
    ["$Sped", "$Sped is not declared"],
    ["${$Sped + 1}", "$Sped is not declared"],
    ["${Speed * 2}", "a parameter is written $Speed"],
    ["${1 / 0}", "divides by zero"],
    ["${sqrt(-1)}", "not a finite number"],
    ["${1,5 * 2}", "decimal comma"],
    ["${(1 + 2}", '")" is missing'],
    ["${1 +}", "ends where a value is expected"],
    ["${1 + 2", 'closing "}" is missing'],
    ["${pow(2)}", "pow takes two values"],
    ["${constructor(1)}", 'no function "constructor"'],
    ["${$Colour * 2}", '"red" is text'],
  ])("refuses %s", (text, cause) => {
    expect(resolve(text).error).toContain(cause);
  });

  it("limits nesting, but not length", () => {
    const nested = (depth) => `\${${"(".repeat(depth)}1${")".repeat(depth)}}`;
    expect(resolve(nested(MAX_EXPRESSION_DEPTH - 1)).text).toBe("1");
    expect(resolve(nested(100_000)).error).toContain(`${MAX_EXPRESSION_DEPTH} levels`);
    expect(resolve(`\${${"-".repeat(100_000)}1}`).error).toContain("levels");
    expect(resolve(`\${0${" + 1".repeat(50_000)}}`).text).toBe("50000");
  });

  it("gives a value or a reason for any mix of tokens", () => {
    const token = fc.constantFrom(
      ..."1 0 .5 $Speed $Colour $ + - * / % ** ( ) , pow round not and < == ' \" } x".split(" "),
    );
    const check = (tokens) => {
      const { text, error } = resolve(`\${${tokens.join(" ")}}`);
      expect(text ?? error).toEqual(expect.any(String));
      expect(["NaN", "Infinity"]).not.toContain(text);
    };
    fc.assert(fc.property(fc.array(token, { maxLength: 12 }), check), { seed: 1, numRuns: 500 });
  });
});

it("lists the parameters that a text names", () => {
  expect(parametersIn("${$A * (1 + $B_2)}")).toEqual(["A", "B_2"]);
  expect(parametersIn("$A")).toEqual(["A"]);
  expect(parametersIn("costs 5 $A")).toEqual([]);
});
