import type { EnumDescription, Value } from "../../model/index.js";
import { convert, invariantCulture } from "../../values/index.js";
import { checkDeclaredOnce } from "../types/symbols.js";
import type { DeclaredType, Program } from "../types/type.js";
import { enumValuesOf, underlyingTypeOf } from "./constants.js";

export function describeEnum(type: DeclaredType, program: Program): EnumDescription {
  checkDeclaredOnce(type.symbol);
  const [{ attributes, enumMembers }] = type.symbol.declarations;
  const values = enumValuesOf(type, program);
  program.meter.spend(enumMembers.length / 10);
  const unknownMembers = enumMembers.map(({ name }) => name).filter((name) => !values.has(name));
  return {
    underlying: underlyingTypeOf(type, program),
    ...(attributes.some(({ name }) => name === "Flags") && { flags: true }),
    members: enumMembers.flatMap(({ name }) => {
      const value = values.get(name);
      if (value === undefined) return [];
      return { name, value: Number.isSafeInteger(Number(value)) ? Number(value) : String(value) };
    }),
    ...(unknownMembers.length > 0 && { unknownMembers }),
  };
}

/** The names that an enum's number has. MVC 5's conversion serves, since it keeps a number that has none. */
export function enumValue(number: bigint, type: DeclaredType, program: Program): Value | undefined {
  const enums = { only: describeEnum(type, program) };
  const context = { server: "mvc5", culture: invariantCulture, enums } as const;
  const result = convert(String(number), { kind: "enum", name: "only" }, context);
  return result.failure ? undefined : result.value;
}
