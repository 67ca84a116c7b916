using System.Globalization;
using BoundList.Binding;
using BoundList.Rendering;
using BoundList.Scripts;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Microsoft.Extensions.DependencyInjection;

namespace BoundList.TagHelpers;

/// <summary>Draws a list as a table that is edited like a spreadsheet, with headings and a toolbar.</summary>
[HtmlTargetElement("bound-grid", Attributes = "asp-for")]
[HtmlTargetElement("bound-grid", Attributes = "asp-row")]
[HtmlTargetElement("bound-grid", Attributes = "asp-blank")]
public sealed class BoundGridTagHelper : RowsTagHelperBase
{
    private static readonly string[] ListAttributes =
        ["name", "index", "ids", "min", "max", "delete-field", "order-field", "template", "src", "timeout"];

    private static readonly string[] ToolbarActions = ["undo", "redo", "import", "export"];

    /// <inheritdoc />
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        var (list, editor) = StartList(context, output, isGrid: true);
        list.Usage.UsedParts.Add(Parts.Grid);
        var own = await output.GetChildContentAsync();
        var ownHtml = own.GetContent();
        var hasOwnTable = editor.HasRows;
        bool HasButton(string action) => RenderedHtml.HasAttribute(ownHtml, "data-bound-action", action);

        var content = Markup.Join(
            hasOwnTable ? null : await editor.RowsAsync(),
            own,
            MessageFor(list, editor, ownHtml),
            hasOwnTable || HasButton("add") ? null : editor.ButtonsBelow());
        var listElement = Markup.Tag("bound-list", TakeListAttributes(output, editor), TagMode.StartTagAndEndTag);
        listElement.Content.SetHtmlContent(content);

        var hasOwnProblemsBox = ownHtml.Contains("data-bound-problems", StringComparison.Ordinal);
        output.Content.SetHtmlContent(Markup.Join(
            ToolbarActions.Any(HasButton) ? null : Buttons.GridToolbar(list),
            hasOwnProblemsBox ? null : Markup.Element("div", null).With("data-bound-problems", ""),
            listElement));
        output.PostElement.AppendHtml(editor.AfterElement);

        output.Attributes.AddDefault("culture", Markup.Culture);
        var limits = ViewContext.HttpContext.RequestServices.GetRequiredService<FormLimits>();
        if (limits.ValueLimitOfForm(ViewContext.ActionDescriptor, list.Metadata.ElementType!) is { } limit)
        {
            output.Attributes.AddDefault("value-limit", limit.ToString(CultureInfo.InvariantCulture));
        }
    }

    /// <summary>The author writes the list's attributes on the grid, since the list has no tag in the view.</summary>
    private static TagHelperAttributeList TakeListAttributes(TagHelperOutput grid, ListEditor editor)
    {
        TagHelperAttributeList attributes =
            [.. ListAttributes.Select(name => grid.Attributes[name]).OfType<TagHelperAttribute>()];
        foreach (var attribute in attributes)
        {
            grid.Attributes.Remove(attribute);
        }

        foreach (var (name, value) in editor.Attributes())
        {
            attributes.AddDefault(name, value);
        }

        return attributes;
    }
}
