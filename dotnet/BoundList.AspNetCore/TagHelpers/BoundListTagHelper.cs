using BoundList.Rendering;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace BoundList.TagHelpers;

/// <summary>
/// Draws a list's rows and the template for new ones. Without content of your own, it also draws the add button.
/// </summary>
[HtmlTargetElement("bound-list", Attributes = "asp-for")]
[HtmlTargetElement("bound-list", Attributes = "asp-row")]
[HtmlTargetElement("bound-list", Attributes = "asp-blank")]
public sealed class BoundListTagHelper : RowsTagHelperBase
{
    /// <inheritdoc />
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        var (list, editor) = StartList(context, output, isGrid: false);
        var own = await output.GetChildContentAsync();
        var ownHtml = own.GetContent();

        output.Content.SetHtmlContent(Markup.Join(
            editor.HasRows ? null : await editor.RowsAsync(),
            own,
            MessageFor(list, editor, ownHtml),
            string.IsNullOrWhiteSpace(ownHtml) ? editor.ButtonsBelow() : null));
        output.PostElement.AppendHtml(editor.AfterElement);
        foreach (var (name, value) in editor.Attributes())
        {
            output.Attributes.AddDefault(name, value);
        }
    }
}
