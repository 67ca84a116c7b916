using System.Collections;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using BoundList.Models;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace BoundList.Inspector;

/// <summary>Copies what a form can fill in a bound object to JSON, in the shape that the preview gives.</summary>
internal sealed class Snapshot(Secrets secrets, Budget budget)
{
    /// <summary>Stands for what was left out.</summary>
    private const string Omitted = "…";

    private const int MaxDepth = 40;

    private static readonly JsonSerializerOptions ValueOptions = new()
    {
        Converters = { new JsonStringEnumConverter() },
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

    private readonly HashSet<object> around = new(ReferenceEqualityComparer.Instance);

    public JsonNode? Of(object? value, ModelMetadata metadata, string name)
    {
        if (value is null)
        {
            return budget.TryTake(name.Length) ? null : Omitted;
        }

        if (value is not "" && secrets.IsSecret(name))
        {
            return Secrets.Mask;
        }

        if (!budget.TryTake(name.Length) || around.Count > MaxDepth || !around.Add(value))
        {
            return Omitted;
        }

        try
        {
            return Copy(value, metadata);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // A getter of the app's may throw anything, and watching a post must not make it fail.
            return Omitted;
        }
        finally
        {
            around.Remove(value);
        }
    }

    private JsonNode? Copy(object value, ModelMetadata metadata) => (metadata.Kind(), value) switch
    {
        (_, IFormFile file) => new JsonObject { ["FileName"] = Text(file.FileName), ["Length"] = file.Length },
        (ModelKind.List, IEnumerable) or (_, IEnumerable<IFormFile>) =>
            new JsonArray([.. Items(value).Select(item => Of(item, metadata.ElementMetadata!, ""))]),
        (ModelKind.Dictionary, _) => Entries(value, metadata.ElementMetadata!),
        (ModelKind.Object, _) => Properties(value, metadata),
        (ModelKind.Value, _) => Simple(value),
        _ => Omitted,
    };

    private IEnumerable<object?> Items(object list) =>
        ((IEnumerable)list).Cast<object?>().TakeWhile(_ => !budget.IsExceeded);

    private JsonObject Properties(object owner, ModelMetadata metadata)
    {
        var properties = new JsonObject();
        foreach (var property in metadata.Properties.Where(each => each.IsBoundFromForm()))
        {
            properties[property.Name!] = Of(property.PropertyGetter!(owner), property, property.Name!);
        }

        return properties;
    }

    private JsonObject Entries(object dictionary, ModelMetadata pair)
    {
        var (key, value) = (pair.Properties["Key"]!, pair.Properties["Value"]!);
        var entries = new JsonObject();
        foreach (var entry in Items(dictionary))
        {
            var name = Simple(key.PropertyGetter!(entry!)!)!.ToString();
            entries[name] = Of(value.PropertyGetter!(entry!), value, name);
        }

        return entries;
    }

    private JsonNode? Simple(object value) => value switch
    {
        byte[] bytes => Text(Convert.ToBase64String(bytes)),
        Enum or decimal or DateTime or DateTimeOffset or DateOnly or TimeOnly =>
            JsonSerializer.SerializeToNode(value, ValueOptions),
        _ when value.GetType().IsPrimitive => JsonSerializer.SerializeToNode(value, ValueOptions),
        _ => Text(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
    };

    private string Text(string text) => budget.TryTake(text.Length) ? secrets.Hide(text) : Omitted;
}
