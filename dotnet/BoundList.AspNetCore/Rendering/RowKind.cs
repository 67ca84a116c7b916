namespace BoundList.Rendering;

/// <summary>What draws a list's rows. A list inside a row of its own kind is a branch of a tree.</summary>
/// <param name="Type">The type of a row.</param>
/// <param name="Partial">The path of the partial in <c>asp-row</c>.</param>
/// <param name="TagName">The element of a row that is drawn from the model.</param>
internal sealed record RowKind(Type Type, string? Partial, string TagName)
{
    public bool IsTableRow => TagName == "tr";
}
