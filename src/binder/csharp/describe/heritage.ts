/** What a class's base types and surroundings say about it. */
import { findBase } from "../types/bound-type.js";
import { basesOf } from "../types/resolve.js";
import {
  type DeclarationScope,
  type DeclaredType,
  declarationKind,
  type Program,
  type Type,
  typeName,
} from "../types/type.js";
import { assumedUndefined, type Report } from "./notes.js";

export function isValidatable(type: DeclaredType, program: Program): boolean {
  const validates = (base: Type): boolean => {
    if (base.kind !== "declared") return /(?:^|\.)IValidatableObject$/.test(typeName(base));
    return declarationKind(base) === "interface" && program.meter.nested(() => basesOf(base, program).some(validates));
  };
  return findBase(type, program, validates) !== undefined;
}

const endpointBase = /(?:PageModel|Controller|ControllerBase)$/;
const frameworkBase = /(?:^|\.)(?:PageModel|Controller|ControllerBase)$/;
const pageHandlerName = /^On(?:Get|Post)(?![a-z])/;

/** Whether a class is a page model or a controller. Its own base class may be missing from the source. */
export function endpointOf(type: DeclaredType, program: Program): "page" | "controller" | undefined {
  const base = undeclaredBase(type, program)?.replace(/<.*/, "");
  if (base === undefined) return undefined;
  if (endpointBase.test(base)) return base.endsWith("PageModel") ? "page" : "controller";
  const hasHandlers = type.symbol.declarations.some(({ methods }) =>
    methods.some(({ name }) => pageHandlerName.test(name)),
  );
  return hasHandlers ? "page" : undefined;
}

function undeclaredBase(type: DeclaredType, program: Program): string | undefined {
  const base = findBase(type, program, (base) => base.kind === "unknown" && !isInterfaceOrObject(base.name));
  return base && typeName(base);
}

/** The base class whose members the description lacks. */
export function missingBase(type: DeclaredType, program: Program): string | undefined {
  const base = undeclaredBase(type, program);
  return base !== undefined && frameworkBase.test(base) ? undefined : base;
}

export function reportAssumedSymbols(scopes: readonly DeclarationScope[], program: Program, report: Report): void {
  for (const { declaration } of scopes) {
    const { file, start, end } = declaration;
    program.meter.spend(file.assumptions.length / 100);
    for (const { offset, symbol } of file.assumptions)
      if (start.offset < offset && offset < end) report(assumedUndefined(symbol));
  }
}

/** An undeclared type is known only by its name, and interfaces are named `IThing`. */
function isInterfaceOrObject(name: string): boolean {
  return name === "object" || /^(?:\w+\.)*I[A-Z]\w*(?:<|$)/.test(name);
}
