using System.Collections;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace Unusual;

public class Search
{
    public Results<string>? Found { get; set; }
    public Results<Shop.Line>? Lines { get; set; }

    [BindingBehavior(BindingBehavior.Never)]
    public int Owner { get; set; }

    [BindingBehavior(BindingBehavior.Required)]
    public Level Level { get; set; }
}

public enum Level { None = (int)default(Level), Low, High = default(int) + 5 }

/// <summary>It can be read as a collection, but not filled.</summary>
[JsonConverter(typeof(AsObject))]
public class Results<T> : IReadOnlyCollection<T>
{
    [Range(1, 9)]
    public int Page { get; set; }

    public int Count { get; }

    public IEnumerator<T> GetEnumerator() => Enumerable.Empty<T>().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

/// <summary>System.Text.Json would write the results' items, and not what was bound.</summary>
class AsObject : JsonConverter<object>
{
    public override bool CanConvert(Type type) => true;

    public override object Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
        throw new NotSupportedException();

    public override void Write(Utf8JsonWriter writer, object value, JsonSerializerOptions options) =>
        JsonSerializer.Serialize(writer, value.GetType().GetProperties().ToDictionary(each => each.Name, each => each.GetValue(value)));
}
