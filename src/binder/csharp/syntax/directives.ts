import { Meter } from "../limits.js";
import type { Scanner, Token } from "./scanner.js";

/** A symbol that an `#if` asked for, and that was taken as undefined for want of a word on it. */
export interface Assumption {
  readonly offset: number;
  readonly symbol: string;
}

const ignored = new Set(["region", "endregion", "pragma", "line", "warning", "error", "r", "load", "!", ":"]);

/** Follows the `#` lines of one source, and moves the scanner past code that `#if` leaves out. */
export class Directives {
  nullable: Token["nullable"];
  readonly assumptions: Assumption[] = [];
  readonly #scanner: Scanner;
  readonly #symbols: Set<string>;
  readonly #symbolsGiven: boolean;
  readonly #open: { offset: number; active: boolean; settled: boolean }[] = [];

  constructor(scanner: Scanner, symbols: readonly string[] | undefined) {
    this.#scanner = scanner;
    this.#symbols = new Set(symbols);
    this.#symbolsGiven = symbols !== undefined;
  }

  get #active(): boolean {
    return this.#open.at(-1)?.active ?? true;
  }

  /** Call with the scanner at a `#`. */
  read(): void {
    const scanner = this.#scanner;
    this.#readLine();
    while (!this.#active && !scanner.done) {
      scanner.match(/[\s\u0085]*/y);
      if (scanner.sees("#")) this.#readLine();
      else scanner.restOfLine();
    }
  }

  finish(): void {
    const unclosed = this.#open.at(-1);
    if (unclosed) throw this.#scanner.source.error(unclosed.offset, "this #if has no #endif");
  }

  #readLine(): void {
    const { offset, source } = this.#scanner;
    const name =
      this.#scanner
        .match(/#[ \t]*(?:[!:]|\w*)/y)
        ?.slice(1)
        .trim() ?? "";
    const argument = this.#scanner
      .restOfLine()
      .replace(/\/\/.*/, "")
      .trim();

    if (["if", "elif", "else", "endif"].includes(name)) this.#branch(name, argument, offset);
    else if (!this.#active || ignored.has(name)) return;
    else if (name === "define") this.#symbols.add(argument);
    else if (name === "undef") this.#symbols.delete(argument);
    else if (name === "nullable") this.#switchNullable(argument, offset);
    else throw source.error(offset, `#${name} is not a directive`);
  }

  #switchNullable(argument: string, offset: number): void {
    const [, setting, target] = /^(enable|disable|restore)(?:\s+(annotations|warnings))?$/.exec(argument) ?? [];
    if (!setting) throw this.#scanner.source.error(offset, "#nullable takes enable, disable or restore");
    if (target === "warnings") return;
    this.nullable = { offset, enabled: setting === "restore" ? undefined : setting === "enable" };
  }

  #branch(name: string, condition: string, offset: number): void {
    if (name === "if") this.#open.push({ offset, active: false, settled: !this.#active });
    const block = name === "endif" ? this.#open.pop() : this.#open.at(-1);
    if (!block) throw this.#scanner.source.error(offset, `this #${name} has no #if`);
    if (name === "endif") return;
    block.active = !block.settled && (name === "else" || this.#holds(condition, offset));
    block.settled ||= block.active;
  }

  #holds(condition: string, offset: number): boolean {
    const holds = evaluateCondition(condition, (symbol) => {
      const defined = this.#symbols.has(symbol);
      if (!defined && !this.#symbolsGiven) this.assumptions.push({ offset, symbol });
      return defined;
    });
    if (holds === undefined) throw this.#scanner.source.error(offset, "this condition cannot be read");
    return holds;
  }
}

const operators: readonly (readonly [string, (left: boolean, right: boolean) => boolean])[] = [
  ["||", (left, right) => left || right],
  ["&&", (left, right) => left && right],
  ["==", (left, right) => left === right],
  ["!=", (left, right) => left !== right],
];

/** Undefined for a malformed condition. */
function evaluateCondition(condition: string, isDefined: (symbol: string) => boolean): boolean | undefined {
  const words = (condition.match(/[\p{L}\d_]+|\|\||&&|[=!]=|\S/gu) ?? []).reverse();
  const accept = (word: string) => words.at(-1) === word && words.pop();
  const meter = new Meter();
  let malformed = false;

  function binary(level: number): boolean {
    const operator = operators[level];
    if (!operator) return meter.nested(operand);
    let value = binary(level + 1);
    while (accept(operator[0])) value = operator[1](value, binary(level + 1));
    return value;
  }

  function operand(): boolean {
    if (accept("!")) return !meter.nested(operand);
    if (accept("(")) {
      const value = binary(0);
      malformed ||= !accept(")");
      return value;
    }
    const word = words.pop() ?? "";
    malformed ||= !/^[\p{L}_]/u.test(word);
    return word === "true" || (word !== "false" && isDefined(word));
  }

  const value = binary(0);
  return malformed || words.length > 0 ? undefined : value;
}
