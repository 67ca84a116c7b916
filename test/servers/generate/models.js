import { createRandom } from "./random.js";

const names = ["Id", "Name", "Items", "Model", "Index", "Key", "Value", "Order", "Code", "Count", "Item", "ItemsCount"];
const numbers = ["int", "int?", "long", "decimal", "decimal?", "double", "byte"];
const others = ["bool", "bool?", "Guid", "DateTime", "DateTime?", "Colour", "Colour?", "Access"];
const collections = ["List", "List", "IList", "ICollection", "IEnumerable"];
const stringRules = ["Required", "StringLength(5)", "MinLength(3)", "EmailAddress", 'RegularExpression("[a-z]+")'];

/** C# source with seeded classes, each of which may use those before it, and their names. */
export function generateModels(seed, server, count) {
  const random = createRandom(seed);
  const classes = [];
  const creatable = [];
  const some = (choices, probability) => choices.filter(() => random.chance(probability));

  function element() {
    return classes.length && random.chance(0.6)
      ? random.pick(classes.length < count ? classes.slice(-6) : classes.slice(0, 20))
      : random.pick(["string", ...numbers, ...others]);
  }

  /** A type, the initial values that suit it, and the attributes that do. */
  function anyType() {
    const item = element();
    const kinds = [
      () => [random.pick(["string", "string?"]), ['""', '"abc"'], some(stringRules, 0.2)],
      () => [
        random.pick(["string", "string?"]),
        ['"abc"'],
        some(["DisplayFormat(ConvertEmptyStringToNull = false)"], 0.3),
      ],
      () => [random.pick(numbers), ["5"], some(["Required", "Range(1, 20)"], 0.3)],
      () => [random.pick(others), [], some(["Required"], 0.2)],
      () => [item, creatable.includes(item) ? ["new()"] : [], some(["Required"], 0.15)],
      () => [
        `${random.pick(collections)}<${item}>${random.pick(["", "?"])}`,
        [`new List<${item}>()`, "[]"],
        some(["Required"], 0.15),
      ],
      () => [`${item}[]?`, ["[]"], some(["MaxLength(2)"], 0.3)],
      () => [`Dictionary<${random.pick(["string", "string", "int", "Colour"])}, ${item}>?`, ["new()"], []],
      () => [`HashSet<${item}>`, ["new()"], []],
    ];
    return random.pick(random.chance(0.85) ? kinds.slice(0, -2) : kinds)();
  }

  function attributes(own) {
    const onCore = server === "mvc5" ? [] : some(["BindNever", "BindRequired", "ValidateNever", "FromQuery"], 0.03);
    const all = [...own, ...onCore.slice(0, 1), ...some(['Display(Name = "Shown")'], 0.1)];
    return all.length ? `[${all.join(", ")}] ` : "";
  }

  function property(name) {
    const [type, initials, rules] = anyType();
    const accessors = random.chance(0.85) ? "get; set;" : random.pick(["get;", "get; private set;", "get; init;"]);
    const initial = initials.length && random.chance(0.4) ? ` = ${random.pick(initials)};` : "";
    return `    ${attributes(rules)}public ${type} ${name} { ${accessors} }${initial}`;
  }

  function parameter(name) {
    const [type, , rules] = anyType();
    return `${attributes(rules.filter((rule) => !rule.startsWith("DisplayFormat")))}${type} ${name}`;
  }

  const declarations = Array.from({ length: count }, (_, number) => {
    const name = `Class${number}`;
    const members = random.shuffle(names).slice(0, 2 + random.below(4));
    const isRecord = server !== "mvc5" && random.chance(0.15);
    const head = isRecord ? `record ${name}(${members.splice(0, 2).map(parameter).join(", ")})` : `class ${name}`;
    const selfReference = some([`    public ${random.pick([`${name}?`, `List<${name}>?`])} Next { get; set; }`], 0.08);
    const declaration = `public ${head}\n{\n${[...members.map(property), ...selfReference].join("\n")}\n}`;
    classes.push(name);
    if (!isRecord) creatable.push(name);
    return declaration;
  });

  /** A page model or a controller over the classes. */
  function endpoint(number) {
    const isController = random.chance(0.2);
    const name = isController ? `Generated${number}Controller` : `Page${number}`;
    const members = random.shuffle(names);
    const marks = [
      "[BindProperty]",
      "[BindProperty]",
      "[BindProperty(SupportsGet = true)]",
      '[BindProperty(Name = "p")]',
      "",
    ];
    const properties = members.splice(0, 1 + random.below(3)).map((member) => random.pick(marks) + property(member));
    const handlerParameter = (member) => {
      const written = parameter(member.toLowerCase());
      return random.chance(0.2) ? [written, " = default"] : [written, ""];
    };
    const method = (methodName) => {
      const parameters = random.shuffle(names).slice(0, random.below(3)).map(handlerParameter);
      const optionalLast = parameters.toSorted((a, b) => a[1].length - b[1].length);
      return `    public void ${methodName}(${optionalLast.map((parts) => parts.join("")).join(", ")}) { }`;
    };
    const methods = isController ? ["Save", "EditAsync"] : some(["OnGet", "OnPost", "OnPostSaveAsync"], 0.8);
    const head = `${random.chance(0.25) ? "[BindProperties] " : ""}public class ${name} : ${isController ? "Controller" : "PageModel"}`;
    return { name, declaration: `${head}\n{\n${[...properties, ...methods.map(method)].join("\n")}\n}` };
  }

  const endpoints = server === "pages" ? Array.from({ length: count }, (_, number) => endpoint(number)) : [];
  declarations.push(...endpoints.map(({ declaration }) => declaration));

  const usings = ["Mvc", "Mvc.RazorPages", "Mvc.ModelBinding", "Mvc.ModelBinding.Validation"].map(
    (name) => `using Microsoft.AspNetCore.${name};`,
  );
  const enums = ["public enum Colour { Red, Green, Blue = 7 }", "[Flags] public enum Access { Read = 1, Write = 2 }"];
  return {
    source: [...(server === "mvc5" ? [] : usings), ...enums, ...declarations].join("\n\n"),
    types: server === "pages" ? endpoints.map(({ name }) => name) : classes,
  };
}
