import type { ClassDescription, Property, UnseenMember } from "../../model/index.js";
import { findBase } from "../types/bound-type.js";
import { isInstanceMember, type Member, membersOf } from "../types/members.js";
import { lineageOf } from "../types/resolve.js";
import { hasModifier } from "../types/symbols.js";
import { type DeclarationScope, type DeclaredType, declarationKind, scopesOf } from "../types/type.js";
import { construct } from "../values/construct.js";
import { Attributes } from "./attribute.js";
import type { Catalog } from "./catalog.js";
import { calledConstructor, describeConstructors, publicConstructors, type Signature } from "./constructors.js";
import { bindingMarks, describeHandlers } from "./endpoint.js";
import { endpointOf, isValidatable, missingBase, reportAssumedSymbols } from "./heritage.js";
import { borrowedAttributes } from "./metadata-type.js";
import { customConstructor, type Report, unknownBase } from "./notes.js";
import { describeInitial, describeProperty } from "./property.js";
import { bindNameOf, filterOf } from "./target.js";
import { readRules } from "./validators.js";

/** Describes one class, record, struct or interface. */
export class ClassDescriber {
  readonly #type: DeclaredType;
  readonly #catalog: Catalog;
  readonly #reporter: (member?: string) => Report;
  /** Its own declarations, then its base classes'. */
  readonly #scopes: readonly DeclarationScope[];
  readonly #attributes: Attributes;
  readonly #members: readonly Member[];

  constructor(type: DeclaredType, catalog: Catalog, reporter: (member?: string) => Report) {
    const { program } = catalog;
    this.#type = type;
    this.#catalog = catalog;
    this.#reporter = reporter;
    this.#scopes = lineageOf(type, program).flatMap((ancestor) => scopesOf(ancestor, program));
    const written = this.#scopes.flatMap((scope) => scope.declaration.attributes.map((syntax) => ({ syntax, scope })));
    this.#attributes = new Attributes(written, reporter());
    this.#members = [...membersOf(type, program).values()];
  }

  describe(): ClassDescription {
    const type = this.#type;
    const { program } = this.#catalog;
    const kind = declarationKind(type);
    const endpoint = endpointOf(type, program);
    const unknownRules = this.#unknownRules(endpoint !== undefined);
    reportAssumedSymbols(this.#scopes, program, this.#reporter());

    const abstract = kind === "interface" || hasModifier(type.symbol, "abstract");
    const constructors = abstract ? [] : publicConstructors(type, program);
    const readOnlyBase = findBase(type, program, (base) => base.kind === "collection");
    const unseen = this.#unseen();
    return {
      struct: kind === "struct" || undefined,
      record: type.symbol.declarations[0].record || undefined,
      abstract: abstract || undefined,
      // A page or a controller exists before binding starts, whatever its constructor takes.
      constructors: endpoint ? [{ parameters: [] }] : describeConstructors(constructors, this.#catalog, this.#reporter),
      properties: this.#describeProperties(calledConstructor(constructors), endpoint !== undefined),
      unseen: unseen.length > 0 ? unseen : undefined,
      bind: filterOf(this.#attributes.find("Bind")),
      bindName: bindNameOf(this.#attributes),
      validatable: isValidatable(type, program) || undefined,
      enumerates:
        readOnlyBase?.kind === "collection" ? this.#catalog.refer(readOnlyBase.element, this.#reporter()) : undefined,
      unknownRules: unknownRules.length > 0 ? unknownRules : undefined,
      endpoint,
      handlers: endpoint && describeHandlers(endpoint, this.#scopes, this.#catalog, this.#reporter),
    };
  }

  /** The attributes of a page or a controller are filters, and not rules. */
  #unknownRules(isEndpoint: boolean): string[] {
    const own = isEndpoint ? [] : readRules(this.#attributes).unknownRules;
    const base = missingBase(this.#type, this.#catalog.program);
    if (base === undefined) return own;
    this.#reporter()(unknownBase(base));
    return [...own, `Rules inherited from ${base}`];
  }

  #describeProperties(called: Signature | undefined, isEndpoint: boolean): Property[] {
    const filled = new Set(called?.parameters.map(({ name }) => name.toLowerCase()));
    const posted = called?.parameters.map(() => ({ name: undefined, value: { kind: "unknown" as const } }));
    const instance = posted && construct(this.#type, posted, { program: this.#catalog.program });
    if (instance?.runsOtherCode) this.#reporter()(customConstructor);
    const borrowed = borrowedAttributes(this.#attributes);

    return this.#members
      .filter(({ visible }) => visible)
      .map((member): Property => {
        const report = this.#reporter(member.name);
        const attributes = new Attributes([...member.attributes, ...(borrowed.get(member.name) ?? [])], report);
        const written = { ...member, attributes, report };
        const hasInitial = called && !filled.has(member.name.toLowerCase());
        return {
          ...describeProperty(member, written, this.#attributes, this.#catalog),
          ...(hasInitial && describeInitial(member, instance, written)),
          ...(isEndpoint && bindingMarks(member, attributes, report)),
        };
      });
  }

  #unseen(): UnseenMember[] {
    const fields = this.#scopes
      .flatMap(({ declaration }) => declaration.fields)
      .filter((field) => isInstanceMember(field) && field.modifiers.has("public"));
    return [
      ...fields.map(({ name }) => ({ name, reason: "field" as const })),
      ...this.#members.filter(({ visible }) => !visible).map(({ name }) => ({ name, reason: "not-public" as const })),
    ];
  }
}
