using System.Net;
using System.Text.Encodings.Web;
using BoundList.Rendering;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace BoundList.TagHelpers;

/// <summary>What the tag helpers that draw a model have in common.</summary>
public abstract class ModelTagHelper : TagHelper
{
    private protected ModelTagHelper()
    {
    }

    /// <summary>The model to draw, as an expression on the view's model.</summary>
    [HtmlAttributeName("asp-for")]
    public ModelExpression? For { get; set; }

    /// <summary>The context of the view that is being rendered.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    /// <summary>The plain text of an attribute that the author wrote.</summary>
    private protected static string? AttributeText(TagHelperOutput output, string name)
    {
        if (output.Attributes[name]?.Value is not IHtmlContent html)
        {
            return output.Attributes[name]?.Value?.ToString();
        }

        using var writer = new StringWriter();
        html.WriteTo(writer, HtmlEncoder.Default);
        return WebUtility.HtmlDecode(writer.ToString());
    }

    /// <summary>
    /// The scope of <see cref="For"/>. The author's <c>name</c> attribute replaces the expression's name.
    /// </summary>
    private protected Scope StartModel(TagHelperOutput output)
    {
        var model = For ?? throw new InvalidOperationException(
            $"<{output.TagName}> needs a model. Add asp-for with the property that it edits.");
        output.TagMode = TagMode.StartTagAndEndTag;
        return Scope.For(ViewContext, model, AttributeText(output, "name"));
    }

    private protected InvalidOperationException WrongModel(TagHelperOutput output, string needed, string advice) => new(
        $"<{output.TagName} asp-for=\"{For!.Name}\"> needs {needed}, "
        + $"but the type is {For.Metadata.ModelType.Name}. {advice}");
}
