import {
  asFlag,
  asNumber,
  CONSTANTS,
  ExpressionError,
  FUNCTIONS,
  NOT_PRECEDENCE,
  OPERATORS,
  SIGN_PRECEDENCE,
  type Value,
} from "./operations";

export const MAX_EXPRESSION_DEPTH = 100;
/** Joined text can double with each declaration that uses the one before. */
const MAX_TEXT_LENGTH = 65_536;

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|\$?[A-Za-z_]\w*|"[^"]*"|'[^']*'|\*\*|[<>=!]=|&&|\|\||\S/g;

/** Evaluates what stands between `${` and `}`. Throws an `ExpressionError` that names the cause. */
export function evaluate(source: string, parameter: (name: string) => Value): Value {
  const parser = new Parser(source.match(TOKEN) ?? [], parameter);
  const value = parser.whole();
  if (typeof value === "number" && !Number.isFinite(value)) {
    throw new ExpressionError("its result is not a finite number");
  }
  return value;
}

function isBareWord(token: string): boolean {
  return /^[A-Za-z_]/.test(token) && !OPERATORS.has(token);
}

/** Precedence climbing that evaluates as it goes. */
class Parser {
  private next = 0;
  private depth = 0;
  private readonly tokens: readonly string[];
  private readonly parameter: (name: string) => Value;

  constructor(tokens: readonly string[], parameter: (name: string) => Value) {
    this.tokens = tokens;
    this.parameter = parameter;
  }

  whole(): Value {
    const value = this.expression(0);
    if (this.next < this.tokens.length) throw this.unexpected();
    return value;
  }

  private expression(weakest: number): Value {
    if (++this.depth > MAX_EXPRESSION_DEPTH) {
      throw new ExpressionError(`it is nested more than ${MAX_EXPRESSION_DEPTH} levels deep`);
    }
    let value = this.operand();
    for (;;) {
      const symbol = this.tokens[this.next] ?? "";
      const operator = OPERATORS.get(symbol);
      if (!operator || operator.precedence < weakest) break;
      this.next++;
      const groupsToTheRight = symbol === "**";
      value = operator.apply(value, this.expression(operator.precedence + (groupsToTheRight ? 0 : 1)));
      if (typeof value === "string" && value.length > MAX_TEXT_LENGTH) {
        throw new ExpressionError(`its text is longer than ${MAX_TEXT_LENGTH} characters`);
      }
    }
    this.depth--;
    return value;
  }

  private operand(): Value {
    if (this.accept("-")) return -asNumber(this.expression(SIGN_PRECEDENCE));
    if (this.accept("+")) return asNumber(this.expression(SIGN_PRECEDENCE));
    if (this.accept("not") || this.accept("!")) return !asFlag(this.expression(NOT_PRECEDENCE));
    if (this.accept("(")) return this.closed(this.expression(0));

    const token = this.tokens[this.next] ?? "";
    if (!/^(\.?\w|[$"'].)/s.test(token)) throw this.unexpected();
    this.next++;
    if (/^[\d.]/.test(token)) return Number(token);
    if (token.startsWith("$")) return this.parameter(token.slice(1));
    if (/^["']/.test(token)) return token.slice(1, -1);
    return this.accept("(") ? this.call(token) : this.word(token);
  }

  private word(name: string): Value {
    const constant = CONSTANTS.get(name);
    if (constant !== undefined) return constant;
    // esmini joins bare words to text, as in `${$Colour + _car}` or `${$Name + brakes hard}`.
    const first = this.next - 1;
    while (isBareWord(this.tokens[this.next] ?? "")) this.next++;
    const isJoined = this.tokens[this.next] === "+" || this.tokens[first - 1] === "+";
    if (isJoined) return this.tokens.slice(first, this.next).join(" ");
    throw new ExpressionError(`"${name}" is unknown; a parameter is written $${name}`);
  }

  private call(name: string): number {
    const apply = FUNCTIONS.get(name);
    if (!apply) throw new ExpressionError(`there is no function "${name}"`);
    const values = [asNumber(this.expression(0))];
    while (this.accept(",")) values.push(asNumber(this.expression(0)));
    if (values.length !== apply.length) {
      throw new ExpressionError(`${name} takes ${apply.length === 1 ? "one value" : "two values"}`);
    }
    return this.closed(apply(...values));
  }

  private closed<Result>(value: Result): Result {
    if (this.accept(")")) return value;
    throw this.next < this.tokens.length ? this.unexpected() : new ExpressionError('a ")" is missing');
  }

  private accept(token: string): boolean {
    if (this.tokens[this.next] !== token) return false;
    this.next++;
    return true;
  }

  private unexpected(): ExpressionError {
    const token = this.tokens[this.next];
    if (token === undefined) return new ExpressionError("it ends where a value is expected");
    if (token === ",") return new ExpressionError("it has a decimal comma, where a point is needed");
    return new ExpressionError(`"${token}" is not expected there`);
  }
}
