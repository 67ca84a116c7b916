using System.Reflection;
using System.Text.Json;
using Fields = System.Collections.Generic.Dictionary<string, object?>;

namespace BoundList.Description;

/// <summary>Writes one description: the root, and then each class that the root leads to.</summary>
internal static class DescriptionWriter
{
    public static string Write(Type model)
    {
        var notes = new Notes();
        var catalog = new TypeCatalog();
        var members = new MemberDescriber(catalog, notes);
        var describer = new ClassDescriber(catalog, members, notes);

        var root = members.Target(model, [], NullabilityState.NotNull, notes.Reporter(null, null));
        var classes = new Fields();
        while (catalog.TryTakeClass(out var type)) classes[catalog.NameOf(type)] = describer.Class(type);
        return JsonSerializer.Serialize(new { version = 2, root, classes, enums = catalog.Enums, notes = notes.All });
    }
}
