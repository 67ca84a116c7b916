using Fields = System.Collections.Generic.Dictionary<string, object?>;

namespace BoundList.Description;

/// <summary>Builds JSON objects that leave out whatever is null, false or empty.</summary>
internal static class JsonFields
{
    public static bool? Flag(bool? on) => on == true ? true : null;

    public static List<T>? Some<T>(IEnumerable<T> items) => items.ToList() is [_, ..] list ? list : null;

    /// <summary>An anonymous object's fields, without those that are null.</summary>
    public static Fields Node(object fields) => fields.GetType().GetProperties()
        .Where(field => field.GetValue(fields) is not null)
        .ToDictionary(field => field.Name, field => field.GetValue(fields));
}
