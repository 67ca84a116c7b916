import type { ClassDescription, Property, UnseenMember } from "../../model/index.js";
import { isInstanceMember, type Member, membersOf } from "../types/members.js";
import { lineageOf } from "../types/resolve.js";
import { hasModifier } from "../types/symbols.js";
import { type DeclarationScope, type DeclaredType, declarationKind, scopesOf } from "../types/type.js";
import { construct } from "../values/construct.js";
import { Attributes } from "./attribute.js";
import type { Catalog } from "./catalog.js";
import { calledConstructor, describeConstructors, publicConstructors, type Signature } from "./constructors.js";
import { isHandler, isValidatable, reportUnknownContext } from "./heritage.js";
import { reportUnknownAttributes } from "./known-attributes.js";
import { borrowedAttributes } from "./metadata-type.js";
import { customConstructor, type Report } from "./notes.js";
import { describeInitial, describeProperty } from "./property.js";
import { asksForBinding, bindNameOf, filterOf } from "./target.js";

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
    reportUnknownAttributes(this.#attributes);
    reportUnknownContext(type, this.#scopes, program, this.#reporter());

    const abstract = kind === "interface" || hasModifier(type.symbol, "abstract");
    const constructors = abstract ? [] : publicConstructors(type, program);
    const handler = isHandler(type, program);
    const unseen = this.#unseen();
    return {
      struct: kind === "struct" || undefined,
      record: type.symbol.declarations[0].record || undefined,
      abstract: abstract || undefined,
      // A page or a controller exists before binding starts, whatever its constructor takes.
      constructors: handler ? [{ parameters: [] }] : describeConstructors(constructors, this.#catalog, this.#reporter),
      properties: this.#describeProperties(calledConstructor(constructors), handler),
      unseen: unseen.length > 0 ? unseen : undefined,
      bind: filterOf(this.#attributes.find("Bind")),
      bindName: bindNameOf(this.#attributes),
      validatable: isValidatable(type, program) || undefined,
    };
  }

  #describeProperties(called: Signature | undefined, handler: boolean): Property[] {
    const filled = new Set(called?.parameters.map(({ name }) => name.toLowerCase()));
    const posted = called?.parameters.map(() => ({ name: undefined, value: { kind: "unknown" as const } }));
    const instance = posted && construct(this.#type, posted, { program: this.#catalog.program });
    if (instance?.runsOtherCode) this.#reporter()(customConstructor);
    const borrowed = borrowedAttributes(this.#attributes);
    const bindsAll = !handler || this.#attributes.has("BindProperties");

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
          ...(!bindsAll && !attributes.all.some(asksForBinding) && { binding: "never", validateNever: true }),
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
