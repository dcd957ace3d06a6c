export type Value = number | boolean | string;

/** An expression that cannot be evaluated. Its message is a clause for the user. */
export class ExpressionError extends Error {}

export function asNumber(value: Value): number {
  if (typeof value === "string") throw new ExpressionError(`"${value}" is text, not a number`);
  return Number(value);
}

export function asFlag(value: Value): boolean {
  return asNumber(value) !== 0;
}

function roundHalfToEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

function nonZero(divisor: number): number {
  if (divisor === 0) throw new ExpressionError("it divides by zero");
  return divisor;
}

interface Operator {
  /** A higher one binds tighter. */
  readonly precedence: number;
  readonly apply: (left: Value, right: Value) => Value;
}

function numeric(precedence: number, apply: (left: number, right: number) => Value): Operator {
  return { precedence, apply: (left, right) => apply(asNumber(left), asNumber(right)) };
}

function add(left: Value, right: Value): Value {
  const joinsText = typeof left === "string" || typeof right === "string";
  return joinsText ? `${left}${right}` : Number(left) + Number(right);
}

function equal(left: Value, right: Value): boolean {
  return typeof left === "string" || typeof right === "string" ? left === right : +left === +right;
}

export const NOT_PRECEDENCE = 3;
export const SIGN_PRECEDENCE = 7;

const OR: Operator = { precedence: 1, apply: (left, right) => asFlag(left) || asFlag(right) };
const AND: Operator = { precedence: 2, apply: (left, right) => asFlag(left) && asFlag(right) };

export const OPERATORS: ReadonlyMap<string, Operator> = new Map([
  ["or", OR],
  ["||", OR],
  ["and", AND],
  ["&&", AND],
  ["==", { precedence: 4, apply: equal }],
  ["!=", { precedence: 4, apply: (left, right) => !equal(left, right) }],
  ["<", numeric(4, (left, right) => left < right)],
  ["<=", numeric(4, (left, right) => left <= right)],
  [">", numeric(4, (left, right) => left > right)],
  [">=", numeric(4, (left, right) => left >= right)],
  ["+", { precedence: 5, apply: add }],
  ["-", numeric(5, (left, right) => left - right)],
  ["*", numeric(6, (left, right) => left * right)],
  ["/", numeric(6, (left, right) => left / nonZero(right))],
  // The IEEE remainder, as in esmini: 5 % 3 is -1.
  ["%", numeric(6, (left, right) => left - right * roundHalfToEven(left / nonZero(right)))],
  ["**", numeric(8, Math.pow)],
]);

/** Each takes as many arguments as its `length` says. */
export const FUNCTIONS = new Map<string, (...values: number[]) => number>([
  ["round", roundHalfToEven],
  ...(["floor", "ceil", "sqrt", "pow", "abs", "sign", "min", "max"] as const).map(fromMath),
  ...(["sin", "cos", "tan", "asin", "acos", "atan", "atan2"] as const).map(fromMath),
]);

function fromMath<Name extends keyof Math>(name: Name): [Name, Math[Name]] {
  return [name, Math[name]];
}

export const CONSTANTS = new Map<string, Value>([
  ["true", true],
  ["false", false],
  ["pi", Math.PI],
]);
