import { cached } from "../../collections/index.js";
import type { EnumDescription } from "../model/index.js";
import { badFormat, type Conversion, type Scalar } from "./conversion.js";
import type { Dialect } from "./dialects.js";
import { exactNumber } from "./numbers/exact.js";
import { parseInteger } from "./numbers/integer.js";
import { trim } from "./text.js";

interface EnumMember {
  readonly name: string;
  readonly folded: string;
  readonly value: bigint;
}

const sortedMembers = new WeakMap<EnumDescription, EnumMember[]>();
const membersOf = (type: EnumDescription) => cached(sortedMembers, type, sortMembers);

/** The members in .NET's order, which is by their bits. Where several would fit, the first one counts. */
function sortMembers({ members }: EnumDescription): EnumMember[] {
  return members
    .map(({ name, value }) => ({ name, folded: name.toUpperCase(), value: BigInt(value) }))
    .sort((a, b) => Number(BigInt.asUintN(64, a.value) - BigInt.asUintN(64, b.value)));
}

export function convertEnum(text: string, type: EnumDescription, dialect: Dialect): Conversion {
  const parts = text.split(",");
  const takesNumbers = dialect.typeConverters || parts.length === 1;
  const unknownNames = new Set<string>();
  let value = 0n;
  for (const part of parts) {
    const unknownName = type.unknownMembers?.find((name) => name.toUpperCase() === trim(part).toUpperCase());
    if (unknownName) {
      unknownNames.add(unknownName);
      continue;
    }
    const numeral = dialect.runtime.trimsEnumNumbers ? trim(part) : part.trimStart();
    const bits = valueOfName(trim(part), type) ?? (takesNumbers ? parseInteger(numeral, type.underlying) : undefined);
    if (bits === undefined) return badFormat;
    value |= bits;
  }
  const name = nameOf(value, type);
  if (unknownNames.size) return { value: [...(value ? [name ?? value] : []), ...unknownNames].join(", ") };
  // A number without a name may belong to a member whose value is not known.
  const isUndefined = name === undefined && !type.unknownMembers;
  if (isUndefined && dialect.refusesUndefinedEnums) return { failure: "undefined-enum" };
  return { value: name ?? exactNumber(String(value)) };
}

export function defaultEnum(type: EnumDescription): Scalar {
  return nameOf(0n, type) ?? 0;
}

/** The number behind a converted value. */
export function enumNumber(value: Scalar, type: EnumDescription): bigint {
  const parts = String(value).split(", ");
  return parts.reduce(
    (bits, part) => bits | (valueOfName(part, type) ?? parseInteger(part, type.underlying) ?? 0n),
    0n,
  );
}

function valueOfName(name: string, type: EnumDescription): bigint | undefined {
  const folded = name.toUpperCase();
  return membersOf(type).find((member) => member.folded === folded)?.value;
}

function nameOf(value: bigint, type: EnumDescription): string | undefined {
  const members = membersOf(type);
  const exact = members.find((member) => member.value === value);
  if (exact || !type.flags || value === 0n) return exact?.name;

  const names: string[] = [];
  let rest = value;
  for (const member of members.toReversed()) {
    if (member.value === 0n || (rest & member.value) !== member.value) continue;
    names.unshift(member.name);
    rest &= ~member.value;
  }
  return rest === 0n ? names.join(", ") : undefined;
}
