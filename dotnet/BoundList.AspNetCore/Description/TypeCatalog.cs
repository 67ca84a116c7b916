using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using static BoundList.Description.JsonFields;
using Fields = System.Collections.Generic.Dictionary<string, object?>;

namespace BoundList.Description;

/// <summary>Describes references to types, and names each class and enum that they mention.</summary>
internal sealed class TypeCatalog
{
    private readonly Dictionary<Type, string> names = [];
    private readonly Queue<Type> pending = [];

    public Fields Enums { get; } = [];

    public string NameOf(Type type) => names[type];

    /// <summary>Takes the next class that is named but not yet described.</summary>
    public bool TryTakeClass([NotNullWhen(true)] out Type? type) => pending.TryDequeue(out type);

    /// <summary>A type met within itself, as in <c>class Tree : List&lt;Tree&gt;</c>, is unknown.</summary>
    public Fields Reference(Type declared, Report report, params Type[] within)
    {
        var type = Types.Unwrap(declared);
        if (within.Contains(type) && !Types.IsFramework(type)) return Opaque(type, "unknown-type", report);
        var nullable = Flag(type != declared);
        var (kind, shape) = Types.Classify(type);
        var (name, parts) = (Types.BareName(shape), Types.Parts(shape));
        Fields Part(int at) => Reference(parts[at], report, [.. within, type]);
        return kind switch
        {
            "scalar" or "file" => Node(new { kind, name, nullable }),
            "enum" or "class" => Node(new { kind, name = Enlist(type), nullable }),
            "collection" => Node(new { kind, name, element = Part(0) }),
            "dictionary" => Node(new { kind, name, key = Part(0), value = Part(1) }),
            "pair" => Node(new { kind, key = Part(0), value = Part(1), nullable }),
            _ => Opaque(type, kind, report),
        };
    }

    public static Fields Opaque(Type type, string code, Report report)
    {
        var name = Types.Name(Types.Unwrap(type));
        report(code, $"uses {name}, whose binding only the server knows, so the preview does not bind its fields");
        return Node(new { kind = "unknown", name });
    }

    private string Enlist(Type type)
    {
        if (names.TryGetValue(type, out var known)) return known;
        if (names.Count == 2000) throw new InvalidOperationException("The model has more than 2000 types.");
        string simple = Types.Name(type), qualified = Types.Name(type, qualified: true);
        var name = new[] { simple, qualified, $"global::{qualified}" }.First(each => !names.ContainsValue(each));
        names[type] = name;
        if (!type.IsEnum) pending.Enqueue(type);
        else Enums[name] = Node(new
        {
            underlying = Types.Name(Enum.GetUnderlyingType(type)),
            flags = Flag(type.IsDefined(typeof(FlagsAttribute))),
            members = type.GetFields(BindingFlags.Public | BindingFlags.Static).OrderBy(field => field.MetadataToken)
                .Select(field => new { name = field.Name, value = Values.Number(field.GetRawConstantValue()!) }),
        });
        return name;
    }
}
