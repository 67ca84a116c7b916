/** By C# keyword where there is one. */
export const scalarNames = [
  "string",
  "bool",
  "char",
  "sbyte",
  "byte",
  "short",
  "ushort",
  "int",
  "uint",
  "long",
  "ulong",
  "float",
  "double",
  "decimal",
  "Guid",
  "DateTime",
  "DateTimeOffset",
  "DateOnly",
  "TimeOnly",
  "TimeSpan",
  "Uri",
  "byte[]",
] as const;
export type ScalarName = (typeof scalarNames)[number];

export const collectionNames = [
  "array",
  "List",
  "IList",
  "ICollection",
  "IEnumerable",
  "IReadOnlyList",
  "IReadOnlyCollection",
  "Collection",
  "ObservableCollection",
  "LinkedList",
  "HashSet",
  "SortedSet",
  "ISet",
  "IReadOnlySet",
  "IFormFileCollection",
] as const;
export type CollectionName = (typeof collectionNames)[number];

export const dictionaryNames = [
  "Dictionary",
  "IDictionary",
  "IReadOnlyDictionary",
  "SortedDictionary",
  "SortedList",
] as const;
export type DictionaryName = (typeof dictionaryNames)[number];

export const fileNames = ["IFormFile", "HttpPostedFileBase"] as const;

/** `nullable` means `Nullable<T>`, so it stands on value types only. */
export type TypeReference =
  ScalarType | EnumType | ClassType | CollectionType | DictionaryType | PairType | FileType | UnknownType;

/** A type that is posted as one value. */
export type SimpleType = ScalarType | EnumType;

export interface ScalarType {
  readonly kind: "scalar";
  readonly name: ScalarName;
  readonly nullable?: true;
}

export interface EnumType {
  readonly kind: "enum";
  /** A key of the description's `enums`. */
  readonly name: string;
  readonly nullable?: true;
}

export interface ClassType {
  readonly kind: "class";
  /** A key of the description's `classes`. */
  readonly name: string;
  readonly nullable?: true;
}

/** A class that derives from a collection is described as that collection. */
export interface CollectionType {
  readonly kind: "collection";
  readonly name: CollectionName;
  readonly element: TypeReference;
}

export interface DictionaryType {
  readonly kind: "dictionary";
  readonly name: DictionaryName;
  readonly key: TypeReference;
  readonly value: TypeReference;
}

/** `KeyValuePair<TKey, TValue>`. */
export interface PairType {
  readonly kind: "pair";
  readonly key: TypeReference;
  readonly value: TypeReference;
  readonly nullable?: true;
}

export interface FileType {
  readonly kind: "file";
  readonly name: (typeof fileNames)[number];
}

/** A type that is not declared, or that binds by code of its own. A note says which. */
export interface UnknownType {
  readonly kind: "unknown";
  readonly name: string;
}
