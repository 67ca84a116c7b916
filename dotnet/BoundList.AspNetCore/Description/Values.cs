using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using Fields = System.Collections.Generic.Dictionary<string, object?>;

namespace BoundList.Description;

/// <summary>Creates instances of a class, and describes the values that they start with.</summary>
internal static class Values
{
    public static readonly object Unknown = new();

    public static object? Default(Type type) =>
        type.IsValueType && Types.Unwrap(type) == type ? RuntimeHelpers.GetUninitializedObject(type) : null;

    public static object? ArgumentFor(ParameterInfo parameter)
    {
        var value = parameter.HasDefaultValue ? parameter.DefaultValue : null;
        if (value is null) return Default(parameter.ParameterType);
        // The default of a nullable enum is stored as its number.
        return Types.Unwrap(parameter.ParameterType) is { IsEnum: true } type ? Enum.ToObject(type, value) : value;
    }

    public static object? Create(ConstructorInfo constructor) =>
        Try(() => constructor.Invoke([.. constructor.GetParameters().Select(ArgumentFor)]));

    public static object? Read(PropertyInfo property, object? owner) =>
        owner is null || owner == Unknown ? Unknown : Try(() => property.GetValue(owner));

    private static object? Try(Func<object?> run)
    {
        try
        {
            return run();
        }
        catch (Exception error) when (error is TargetInvocationException or NotSupportedException)
        {
            return Unknown;
        }
    }

    /// <summary>A getter that makes an object once, and then keeps it, is not computed.</summary>
    public static bool IsComputed(PropertyInfo property, object? owner)
    {
        if (Types.Setter(property) is not null || Types.IsPlain(property.GetMethod!)) return false;
        var value = Read(property, owner);
        return value is null or string || value == Unknown || value != Read(property, owner);
    }

    /// <summary>A number that a double cannot give back is written as a string.</summary>
    public static object Number(object number)
    {
        var text = Convert.ToString(number, CultureInfo.InvariantCulture)!;
        var real = double.Parse(text, CultureInfo.InvariantCulture);
        if (number is double or float) return double.IsFinite(real) ? number : text;
        var shortest = real.ToString(CultureInfo.InvariantCulture);
        var survives = decimal.TryParse(shortest, NumberStyles.Float, CultureInfo.InvariantCulture, out var back);
        return survives && back == Convert.ToDecimal(number, CultureInfo.InvariantCulture) ? number : text;
    }

    public static object? Describe(Samples samples, Type declared, object[]? ancestors = null)
    {
        var (value, type) = (samples.First, Types.Unwrap(declared));
        if (value is null) return null;
        if (value == Unknown || samples.Second == Unknown || samples.Second is null) return Unknown;
        if (ancestors?.Length > 32 || ancestors?.Any(ancestor => ancestor == value) == true) return Unknown;
        object? Inner(Samples inner, Type innerType) => Describe(inner, innerType, [.. ancestors ?? [], value]);
        var (kind, shape) = Types.Classify(type);
        return kind switch
        {
            "scalar" or "enum" when AsJson(value) == AsJson(samples.Second) => Simple(value),
            "class" when value.GetType() == type => Object(samples, type, Inner),
            "collection" => List(samples, Types.Parts(shape)[0], Inner),
            "dictionary" => Entries(samples, Types.Parts(shape), Inner),
            _ => Unknown,
        };
    }

    private static object Object(Samples samples, Type type, Func<Samples, Type, object?> describe) =>
        Types.Properties(type)
            .Where(each => Types.IsVisible(each))
            .Where(each => !IsComputed(each, samples.First))
            .Select(each => (each.Name, Value: describe(samples.Read(each), each.PropertyType)))
            .Where(entry => entry.Value != Unknown)
            .ToDictionary();

    private static object List(Samples samples, Type element, Func<Samples, Type, object?> describe)
    {
        var list = samples.Items.Select(item => describe(item, element)).ToList();
        return list.Contains(Unknown) ? Unknown : list;
    }

    private static object Entries(Samples samples, Type[] parts, Func<Samples, Type, object?> describe)
    {
        var entries = new Fields();
        foreach (var pair in samples.Items)
        {
            var key = describe(pair.Read(pair.First!.GetType().GetProperty("Key")!), parts[0]);
            var value = describe(pair.Read(pair.First.GetType().GetProperty("Value")!), parts[1]);
            if (key == Unknown || key is Fields || value == Unknown) return Unknown;
            entries[JsonSerializer.SerializeToNode(key)!.ToString()] = value;
        }
        return entries;
    }

    private static string AsJson(object value) => JsonSerializer.Serialize(Simple(value));

    private static object Simple(object value) => value switch
    {
        Enum member when member.ToString() != member.ToString("D") => member.ToString(),
        Enum member => Number(decimal.Parse(member.ToString("D"), CultureInfo.InvariantCulture)),
        long or ulong or decimal or double or float => Number(value),
        _ => value,
    };
}
