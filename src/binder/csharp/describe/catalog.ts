import type { ClassDescription, EnumDescription, Note, TypeReference } from "../../model/index.js";
import { checkLimit } from "../limits.js";
import { boundType } from "../types/bound-type.js";
import { type DeclaredType, declarationKind, type Program, type Type, typeName } from "../types/type.js";
import { describeEnum } from "../values/enums.js";
import { ClassDescriber } from "./class.js";
import { opaqueType, type Report, unknownEnumMembers } from "./notes.js";

/** Collects the classes, enums and notes of a model as its types are met. */
export class Catalog {
  readonly classes = new Map<string, ClassDescription>();
  readonly enums = new Map<string, EnumDescription>();
  readonly #notes = new Map<string, Note>();
  /** By qualified name. */
  readonly #names = new Map<string, string>();
  readonly #taken = new Set<string>();
  readonly #pending: { type: DeclaredType; name: string }[] = [];

  constructor(readonly program: Program) {}

  get notes(): Note[] {
    return [...this.#notes.values()];
  }

  /** Takes notes on a class or one of its members; with neither, on the root. */
  reporter(className?: string, member?: string): Report {
    const subject = className === undefined ? "The model" : member ? `${className}.${member}` : className;
    return ({ code, message, fix }) => {
      const note = { code, class: className, member, message: `${subject} ${message}.`, fix };
      this.#notes.set(note.message, note);
    };
  }

  /** @param within The collection classes being looked into, since `class Tree : List<Tree>` has no end. */
  refer(written: Type, report: Report, within: readonly string[] = []): TypeReference {
    const isEndless = written.kind === "declared" && within.includes(written.symbol.key);
    const type: Type = isEndless
      ? { kind: "unknown", name: typeName(written), why: "unsupported" }
      : boundType(written, this.program);
    const path = written.kind === "declared" ? [...within, written.symbol.key] : within;
    const inner = (part: Type) => this.program.meter.nested(() => this.refer(part, report, path));
    this.program.meter.spend(1);
    switch (type.kind) {
      case "collection":
        return { ...type, element: inner(type.element) };
      case "dictionary":
      case "pair":
        return { ...type, key: inner(type.key), value: inner(type.value) };
      case "declared":
        return this.#referToDeclared(type, report);
      case "unknown":
        report(opaqueType(type));
        return { kind: "unknown", name: type.name };
      default:
        return type;
    }
  }

  /** Describes each class that was referred to, and those that they refer to. */
  describePending(): void {
    for (const { type, name } of this.#pending) {
      this.classes.set(name, new ClassDescriber(type, this, (member) => this.reporter(name, member)).describe());
    }
  }

  #referToDeclared(type: DeclaredType, report: Report): TypeReference {
    const kind = declarationKind(type) === "enum" ? "enum" : "class";
    const qualified = typeName(type, true);
    let name = this.#names.get(qualified);
    if (name === undefined) {
      name = this.#unusedName(typeName(type), qualified);
      checkLimit("types", this.#names.set(qualified, name).size);
      if (kind === "enum") this.enums.set(name, describeEnum(type, this.program));
      else this.#pending.push({ type, name });
    }
    if (this.enums.get(name)?.unknownMembers) report(unknownEnumMembers(name));
    return { kind, name, nullable: type.nullable };
  }

  #unusedName(simple: string, qualified: string): string {
    const name = [simple, qualified].find((candidate) => !this.#taken.has(candidate)) ?? `global::${qualified}`;
    this.#taken.add(name);
    return name;
  }
}
