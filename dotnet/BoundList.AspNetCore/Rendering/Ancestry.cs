using System.Collections.Immutable;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace BoundList.Rendering;

/// <summary>What is being drawn around a model. It travels in ViewData, and so reaches into nested partials.</summary>
internal sealed record Ancestry
{
    private const string ViewDataKey = "BoundList.Ancestry";

    /// <summary>The objects around it. The instance is null where only the type is known.</summary>
    public ImmutableList<(Type Type, object? Instance)> Objects { get; init; } = [];

    /// <summary>The kinds of the rows around it.</summary>
    public ImmutableList<RowKind> Rows { get; init; } = [];

    /// <summary>The paths of the partials and editor templates around it.</summary>
    public ImmutableList<string> Views { get; init; } = [];

    /// <summary>Those of the outermost list.</summary>
    public SharedTemplates? SharedTemplates { get; init; }

    /// <summary>The prefix of the nearest row, and the names in it of the fields that its list writes.</summary>
    public (string Prefix, string[] ManagedFields)? NearestRow { get; init; }

    public bool IsInTemplate { get; init; }

    /// <summary>For the nearest row whose key was replaced: its prefix, and the one that was posted.</summary>
    public (string Drawn, string Posted)? ReplacedPrefix { get; init; }

    public static Ancestry Of(ViewDataDictionary viewData) => viewData[ViewDataKey] as Ancestry ?? new Ancestry();

    public void StoreIn(ViewDataDictionary viewData) => viewData[ViewDataKey] = this;

    public Ancestry Inside(Type type, object? instance) => this with { Objects = Objects.Add((type, instance)) };

    public string[] ManagedFieldsOf(string prefix) =>
        NearestRow is { } row && row.Prefix == prefix ? row.ManagedFields : [];

    public bool Holds(object? instance) =>
        instance is not null && Objects.Any(ancestor => ReferenceEquals(ancestor.Instance, instance));

    /// <summary>
    /// Whether an object leads back to one around it, or would draw blanks of its own type without end.
    /// </summary>
    public bool IsCycle(ModelExplorer explorer)
    {
        var sameType = Objects.FindAll(ancestor => ancestor.Type == explorer.Metadata.ModelType);
        // A getter may make a new object every time.
        return sameType.Count > 0 && (explorer.Metadata.IsReadOnly || IsInTemplate || explorer.Model is null
            || sameType.Any(ancestor => ancestor.Instance is null) || Holds(explorer.Model));
    }

    /// <summary>The name under which a field was posted.</summary>
    public string PostedName(string name) =>
        ReplacedPrefix is var (drawn, posted) && name.StartsWith(drawn, StringComparison.Ordinal)
            ? posted + name[drawn.Length..]
            : name;
}
