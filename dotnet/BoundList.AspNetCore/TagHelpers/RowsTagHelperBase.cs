using BoundList.Models;
using BoundList.Rendering;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace BoundList.TagHelpers;

/// <summary>What <see cref="BoundListTagHelper"/> and <see cref="BoundGridTagHelper"/> have in common.</summary>
public abstract class RowsTagHelperBase : ModelTagHelper
{
    private protected RowsTagHelperBase()
    {
    }

    /// <summary>
    /// The name or path of the partial that draws one row, including the row's own element. The default is the editor
    /// template for the row's type, or else a row that is drawn from the model.
    /// </summary>
    [HtmlAttributeName("asp-row")]
    public string? Row { get; set; }

    /// <summary>The model whose values a new row starts with. The default is a new object of the row's type.</summary>
    [HtmlAttributeName("asp-blank")]
    public object? Blank { get; set; }

    /// <summary>Checks the attributes, and lets an element with <c>asp-rows</c> in the content find the list.</summary>
    private protected (Scope List, ListEditor Editor) StartList(
        TagHelperContext context, TagHelperOutput output, bool isGrid)
    {
        var list = StartModel(output);
        if (list.Metadata.Kind() != ModelKind.List)
        {
            throw WrongModel(
                output, "a list or an array", "Name a collection of rows, or use <bound-editor> for this one.");
        }

        var rowType = list.Metadata.ElementMetadata!.ModelType;
        if (Blank is not null && !rowType.IsInstanceOfType(Blank))
        {
            throw new InvalidOperationException(
                $"The asp-blank of {list.Name} is a {Blank.GetType().Name}. Give it one row: a {rowType.Name}.");
        }

        var editor = new ListEditor(list, new ListSettings
        {
            Label = list.Label(),
            Partial = Row,
            Blank = Blank,
            IsGrid = isGrid,
            IsKeyed = AttributeText(output, "index") == "keyed",
            HasOwnTemplate = output.Attributes.ContainsName("template"),
            DeleteField = AttributeText(output, "delete-field"),
            OrderField = AttributeText(output, "order-field"),
        });
        context.Items[typeof(ListEditor)] = editor;
        return (list, editor);
    }

    /// <summary>
    /// The place for the list's own errors, such as too few rows, unless the author's markup has one.
    /// </summary>
    private protected static IHtmlContent? MessageFor(Scope list, ListEditor editor, string ownHtml)
    {
        if (RenderedHtml.HasAttribute(ownHtml, "data-valmsg-for", list.Name))
        {
            return null;
        }

        return editor.HasRules || string.IsNullOrWhiteSpace(ownHtml) ? Messages.ForList(list) : null;
    }
}
