using System.ComponentModel;
using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace BoundList.Description;

/// <summary>Classifies and names types, and finds their properties.</summary>
internal static class Types
{
    public const BindingFlags AnyStatic = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static;
    private const BindingFlags AnyInstance = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance;

    private static readonly Dictionary<Type, string> Keywords = new()
    {
        [typeof(string)] = "string",
        [typeof(bool)] = "bool",
        [typeof(char)] = "char",
        [typeof(byte[])] = "byte[]",
        [typeof(sbyte)] = "sbyte",
        [typeof(byte)] = "byte",
        [typeof(short)] = "short",
        [typeof(ushort)] = "ushort",
        [typeof(int)] = "int",
        [typeof(uint)] = "uint",
        [typeof(long)] = "long",
        [typeof(ulong)] = "ulong",
        [typeof(float)] = "float",
        [typeof(double)] = "double",
        [typeof(decimal)] = "decimal",
        [typeof(object)] = "object",
    };

    /// <summary>The kind of a type, or the code of a note on it, and the type that it binds as.</summary>
    public static (string Kind, Type Shape) Classify(Type type)
    {
        if (type.IsEnum) return (type.IsDefined(typeof(TypeConverterAttribute)) ? "custom-binder" : "enum", type);
        if (type.IsSZArray && type != typeof(byte[])) return ("collection", type);
        if (IsFramework(type)) return (FrameworkKind(type), type);
        if (BindsItself(type)) return ("custom-binder", type);
        foreach (var ancestor in Lineage(type).Where(IsFramework))
            if (FrameworkKind(ancestor) is "collection" or "dictionary") return (FrameworkKind(ancestor), ancestor);
        // A class that can only be read as a collection, such as a page of results, is bound as an object.
        return (ItemOf(type, typeof(ICollection<>)) is null ? "class" : "unknown-type", type);
    }

    /// <summary>The <c>T</c> with which a type implements an interface such as <c>IEnumerable&lt;T&gt;</c>.</summary>
    public static Type? ItemOf(Type type, Type openInterface) => type.GetInterfaces()
        .FirstOrDefault(each => each.IsGenericType && each.GetGenericTypeDefinition() == openInterface)
        ?.GenericTypeArguments[0];

    private static bool BindsItself(Type type) =>
        type.GetCustomAttributes().Any(each => each is TypeConverterAttribute || NamesBinder(each))
        || type.GetMethods().Any(method => method is { Name: "TryParse", IsStatic: true });

    private static string FrameworkKind(Type type) => (BareName(type), type.GenericTypeArguments.Length) switch
    {
        ("DateTime" or "DateTimeOffset" or "DateOnly" or "TimeOnly" or "TimeSpan", 0) => "scalar",
        ("Guid" or "Uri", 0) => "scalar",
        ("List" or "IList" or "IReadOnlyList" or "LinkedList" or "IEnumerable", 1) => "collection",
        ("Collection" or "ICollection" or "IReadOnlyCollection" or "ObservableCollection", 1) => "collection",
        ("HashSet" or "SortedSet" or "ISet" or "IReadOnlySet", 1) => "collection",
        (nameof(IFormFileCollection), 0) => "collection",
        ("Dictionary" or "IDictionary" or "IReadOnlyDictionary", 2) => "dictionary",
        ("SortedDictionary" or "SortedList", 2) => "dictionary",
        ("KeyValuePair", 2) => "pair",
        (nameof(IFormFile), 0) => "file",
        (nameof(SelectListItem) or nameof(SelectListGroup), 0) => "class",
        _ => Keywords.ContainsKey(type) && type != typeof(object) ? "scalar" : "unknown-type",
    };

    public static Type Unwrap(Type type) => Nullable.GetUnderlyingType(type) ?? type;

    public static bool IsFramework(Type type) => type.IsArray
        || Regex.IsMatch(type.Assembly.GetName().Name ?? "", @"^(System|Microsoft\.(AspNetCore|Extensions))\b");

    public static bool IsEndpoint(Type type) =>
        type.IsAssignableTo(typeof(PageModel)) || type.IsAssignableTo(typeof(ControllerBase));

    public static bool NamesBinder(Attribute attribute) =>
        attribute is IBinderTypeProviderMetadata { BinderType: not null };

    public static Type[] Parts(Type type)
    {
        if (type.IsArray) return [type.GetElementType()!];
        return type == typeof(IFormFileCollection) ? [typeof(IFormFile)] : type.GenericTypeArguments;
    }

    public static string BareName(Type type) =>
        Keywords.GetValueOrDefault(type) ?? (type.IsSZArray ? "array" : type.Name.Split('`')[0]);

    public static string Name(Type type, bool qualified = false)
    {
        if (Unwrap(type) != type) return $"{Name(Unwrap(type), qualified)}?";
        var parts = string.Join(", ", Parts(type).Select(part => Name(part, qualified)));
        if (type.IsArray) return $"{parts}[{new string(',', type.GetArrayRank() - 1)}]";
        var fullName = Regex.Replace(type.FullName ?? "", @"`\d+|\[.*", "").Replace('+', '.');
        var name = qualified && !IsFramework(type) ? fullName : BareName(type);
        return type.IsGenericType ? $"{name}<{parts}>" : name;
    }

    public static IEnumerable<Type> Lineage(Type? type) => type is null ? [] : Lineage(type.BaseType).Prepend(type);

    /// <summary>Without indexers, explicit implementations, a record's own, or those that others hide.</summary>
    public static IEnumerable<PropertyInfo> Properties(Type type) => type.GetProperties(AnyInstance)
        .Where(each => each.GetIndexParameters() is [] && !each.Name.Contains('.'))
        .Where(each => each.Name != "EqualityContract" && !(IsEndpoint(type) && IsFramework(each.DeclaringType!)))
        .DistinctBy(each => each.Name);

    public static bool IsVisible(PropertyInfo property) => property.GetMethod?.IsPublic == true;

    /// <summary>A private setter shows only on the class that declares it.</summary>
    public static MethodInfo? Setter(PropertyInfo property) => property.DeclaringType!.GetProperties(AnyInstance)
        .First(each => each.MetadataToken == property.MetadataToken).SetMethod;

    /// <summary>Whether an accessor's IL only loads or stores a field, in a release or a debug build.</summary>
    public static bool IsPlain(MethodInfo accessor) => accessor.GetMethodBody()?.GetILAsByteArray() is not { } code
        || Regex.IsMatch(Convert.ToHexString(code), "^(00)?02(7B.{8}(0A2B0006)?|037D.{8})2A$");
}
