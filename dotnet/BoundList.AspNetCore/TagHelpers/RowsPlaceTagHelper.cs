using BoundList.Rendering;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace BoundList.TagHelpers;

/// <summary>Puts the rows of the list around it at the start of the element that has <c>asp-rows</c>.</summary>
[HtmlTargetElement(Attributes = AttributeName)]
public sealed class RowsPlaceTagHelper : TagHelper
{
    private const string AttributeName = "asp-rows";

    /// <inheritdoc />
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        if (!context.Items.TryGetValue(typeof(ListEditor), out var editor))
        {
            throw new InvalidOperationException($"<{context.TagName} asp-rows> has no list. "
                + "Put it inside <bound-list asp-for> or <bound-grid asp-for>, in the same view.");
        }

        output.Attributes.RemoveAll(AttributeName);
        output.TagMode = TagMode.StartTagAndEndTag;
        output.PreContent.AppendHtml(await ((ListEditor)editor).RowsInAsync(context.TagName));
    }
}
