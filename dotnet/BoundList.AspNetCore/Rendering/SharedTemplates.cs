using Microsoft.AspNetCore.Html;

namespace BoundList.Rendering;

/// <summary>
/// The templates of a tree's branches. A template cannot hold a copy of itself, so these stand once after the outermost
/// list, and each branch names one by its id.
/// </summary>
internal sealed class SharedTemplates(string idPrefix)
{
    private readonly Dictionary<(RowKind, string), string> ids = [];

    public HtmlContentBuilder Content { get; } = new();

    /// <summary>Gives the id of a branch's template, and draws that the first time.</summary>
    public async Task<string> IdOfAsync(RowKind kind, string property, Func<Task<IHtmlContent>> drawRow)
    {
        if (!ids.TryGetValue((kind, property), out var id))
        {
            id = $"{idPrefix}-branch-{ids.Count + 1}";
            // Before drawing, since the row asks for this very template.
            ids[(kind, property)] = id;
            Content.AppendHtml(Markup.Element("template", null, await drawRow()).With("id", id));
        }

        return id;
    }
}
