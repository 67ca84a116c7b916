namespace BoundList.Rendering;

/// <summary>What the author wrote on a list, beyond its model.</summary>
internal sealed record ListSettings
{
    /// <summary>What people call the list.</summary>
    public required string Label { get; init; }

    /// <summary>The name in <c>asp-row</c>.</summary>
    public string? Partial { get; init; }

    /// <summary>The model in <c>asp-blank</c>.</summary>
    public object? Blank { get; init; }

    /// <summary>Whether the list is in a grid, whose rows can be dragged and sorted.</summary>
    public bool IsGrid { get; init; }

    public bool IsKeyed { get; init; }

    /// <summary>Whether the author named a template of their own.</summary>
    public bool HasOwnTemplate { get; init; }

    public string? DeleteField { get; init; }

    public string? OrderField { get; init; }
}
