// jsep only parses. Each kind of node that is allowed becomes a function here, and any other is an error.
import jsep from "jsep";
import { MarkupError } from "../errors.js";
import { AGGREGATES, type Aggregate, round } from "./functions.js";
import { negate, OPERATORS } from "./operators.js";
import type { Expression, Name } from "./scope.js";
import { Decimal, toBoolean, toNumber, withinRange, ZERO } from "./values.js";

type Node = jsep.Expression;

/** @example compile("Qty * Price")(scope) */
export function compile(source: string): Expression {
  let tree: Node;
  try {
    tree = jsep(source);
  } catch (error) {
    throw new MarkupError(`${(error as Error).message}.`);
  }
  return compileNode(tree);
}

function compileNode(tree: Node): Expression {
  const name = nameOf(tree);
  if (name) return (scope) => scope.read(name);

  const node = tree as jsep.CoreExpression;
  switch (node.type) {
    case "Literal":
      return compileLiteral(node);
    case "UnaryExpression":
      return compileUnary(node);
    case "BinaryExpression":
      return compileBinary(node);
    case "ConditionalExpression":
      return choose(compileNode(node.test), compileNode(node.consequent), compileNode(node.alternate));
    case "CallExpression":
      return compileCall(node);
    default:
      throw new MarkupError("Write one expression, made of names, numbers, operators and functions.");
  }
}

/** Undefined if the node is not a name. */
function nameOf(tree: Node | undefined): Name | undefined {
  const node = tree as jsep.CoreExpression | undefined;
  if (node?.type === "Identifier") return [{ text: node.name, bracketed: false }];
  if (node?.type !== "MemberExpression") return undefined;

  const owner = nameOf(node.object);
  const step = node.property as jsep.CoreExpression;
  if (owner && !node.computed && step.type === "Identifier") return [...owner, { text: step.name, bracketed: false }];
  if (owner && step.type === "Literal") return [...owner, { text: `${step.value}`, bracketed: true }];
  return undefined;
}

function compileLiteral({ value, raw }: jsep.Literal): Expression {
  if (typeof value === "string" || typeof value === "boolean") return () => value;
  // From its text, since `value` has been through a binary fraction.
  const number = typeof value === "number" && !Number.isNaN(value) ? withinRange(new Decimal(raw)) : undefined;
  if (!number) throw new MarkupError(`${raw} is not a valid number.`);
  return () => number;
}

function compileUnary({ operator, argument }: jsep.UnaryExpression): Expression {
  const operand = compileNode(argument);
  if (operator === "!") return (scope) => negate(toBoolean(operand(scope)));
  if (operator === "-") return (scope) => toNumber(operand(scope))?.neg();
  if (operator === "+") return (scope) => toNumber(operand(scope));
  throw new MarkupError(`There is no operator ${operator}.`);
}

function compileBinary(node: jsep.BinaryExpression): Expression {
  const [left, right] = [compileNode(node.left), compileNode(node.right)];
  const truthOfRight: Expression = (scope) => toBoolean(right(scope));
  if (node.operator === "&&") return choose(left, truthOfRight, () => false);
  if (node.operator === "||") return choose(left, () => true, truthOfRight);

  const operate = OPERATORS.get(node.operator);
  if (!operate) throw new MarkupError(`There is no operator ${node.operator}.`);
  return (scope) => operate(left(scope), right(scope));
}

/** Only the chosen side is worked out, so `Qty == 0 ? 0 : Total / Qty` has a result. */
function choose(test: Expression, ifTrue: Expression, ifFalse: Expression): Expression {
  return (scope) => {
    const truth = toBoolean(test(scope));
    if (truth === undefined) return undefined;
    return truth ? ifTrue(scope) : ifFalse(scope);
  };
}

function compileCall({ callee, arguments: nodes }: jsep.CallExpression): Expression {
  const name = callee.type === "Identifier" ? `${callee.name}`.toLowerCase() : "";
  const aggregate = AGGREGATES.get(name);
  if (aggregate) return compileAggregate(name, aggregate, nodes);
  if (name !== "round") throw new MarkupError("The only functions are round, sum, avg, min, max and count.");

  const [value, digits = () => ZERO, extra] = nodes.map(compileNode);
  if (!value || extra) throw new MarkupError("Write round(x, digits).");
  return (scope) => round(value(scope), digits(scope));
}

/** The forms are `sum(Lines, Qty)`, `sum(Amounts)` for a list of plain values, `sum(Qty)` inside a list, and `max(a, b)`. */
function compileAggregate(name: string, aggregate: Aggregate, nodes: readonly Node[]): Expression {
  const terms = nodes.map(compileNode);
  const list = nameOf(nodes[0]);
  const wholeRow: Expression = name === "count" ? () => true : (scope) => scope.read([]);
  const takesValues = name === "min" || name === "max";

  return (scope) => {
    if (list && terms.length <= 2 && scope.isList(list)) return aggregate(scope.mapRows(list, terms[1] ?? wholeRow));
    if (terms.length <= 1) return aggregate(scope.mapRows(undefined, terms[0] ?? wholeRow));
    if (takesValues) return aggregate(terms.map((term) => term(scope)));
    if (!list || terms.length > 2) throw new MarkupError(`Write ${name}(list, expression).`);
    // This reports the name that is not a list.
    return aggregate(scope.mapRows(list, wholeRow));
  };
}
