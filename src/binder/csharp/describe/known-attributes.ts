import { namedType } from "../syntax/types.js";
import type { ScopedAttribute } from "../types/members.js";
import { basesOf, lineageOf, resolveType } from "../types/resolve.js";
import { typeName } from "../types/type.js";

/** Those that the description has a place for, besides validators. */
const described = `Bind BindNever BindRequired BindingBehavior BindProperty BindProperties ModelBinder FromForm FromQuery
  FromRoute FromHeader FromBody FromServices SupplyParameterFromForm ValidateNever AllowHtml Display DisplayName
  DisplayFormat Editable ReadOnly DataMember IgnoreDataMember MetadataType ModelMetadataType MaybeNull NotNull`;

/** Those for rendering, storage, serializers or tools, which have no effect on binding a form. */
const irrelevant = `DataType UIHint HiddenInput ScaffoldColumn DisplayColumn Remote PageRemote AdditionalMetadata TempData
  ViewData Key Column Table ForeignKey InverseProperty NotMapped DatabaseGenerated Timestamp ConcurrencyCheck Index
  PrimaryKey Keyless Owned ComplexType Precision Unicode Comment DeleteBehavior BackingField PersonalData
  ProtectedPersonalData DataContract KnownType Serializable Description DefaultValue Category Browsable EditorBrowsable
  Obsolete SuppressMessage ExcludeFromCodeCoverage GeneratedCode DebuggerDisplay AllowNull DisallowNull StringSyntax
  JsonPropertyName JsonPropertyOrder JsonIgnore JsonInclude JsonConverter JsonConstructor JsonRequired JsonExtensionData
  JsonNumberHandling JsonDerivedType JsonPolymorphic JsonUnmappedMemberHandling JsonObjectCreationHandling JsonProperty
  JsonObject JsonArray JsonDictionary XmlRoot XmlType XmlElement Xml XmlArray XmlArrayItem XmlText XmlIgnore
  XmlInclude XmlAnyElement XmlAny BsonId BsonElement BsonIgnore BsonIgnoreIfNull BsonIgnoreIfDefault
  BsonIgnoreExtraElements BsonRepresentation BsonDefaultValue BsonRequired BsonDateTimeOptions BsonDiscriminator
  BsonKnownTypes BsonExtraElements SwaggerSchema SwaggerParameter SwaggerIgnore SwaggerSchemaFilter
  Authorize AllowAnonymous Parameter`;

const known = new Set(`${described} ${irrelevant}`.split(/\s+/));
const baseOfAllAttributes = /^(?:System\.)?Attribute$/;
const requiredAttribute = /(?:^|\.)RequiredAttribute$/;

export const isKnownAttribute = (name: string) => known.has(name);

/**
 * Whether the source declares the attribute. A `marker` derives from nothing but `Attribute`. Any other may do anything,
 * even if it has the name of a known one.
 */
export function originOf(attribute: ScopedAttribute): "marker" | "custom" | "undeclared" {
  const bases = outsideBasesOf(attribute);
  if (!bases) return "undeclared";
  return bases.every((base) => baseOfAllAttributes.test(base)) ? "marker" : "custom";
}

/** ASP.NET Core implies no `[Required]` beside an attribute that derives from it. */
export function derivesFromRequired(attribute: ScopedAttribute): boolean {
  return outsideBasesOf(attribute)?.some((base) => requiredAttribute.test(base)) ?? false;
}

/** Of an attribute that the source declares, the names of the bases that it does not. */
function outsideBasesOf({ syntax: { name }, scope }: ScopedAttribute): string[] | undefined {
  const { program } = scope;
  for (const className of [`${name}Attribute`, name]) {
    const type = program.symbols.named(className).length ? resolveType(namedType([className]), scope) : undefined;
    if (type?.kind !== "declared") continue;
    const bases = lineageOf(type, program).flatMap((ancestor) => basesOf(ancestor, program));
    const outside = bases.filter(({ kind }) => kind !== "declared").map((base) => typeName(base));
    // A model class called `Phone` is not what `[Phone]` means.
    if (outside.some((base) => base.endsWith("Attribute"))) return outside;
  }
  return undefined;
}
