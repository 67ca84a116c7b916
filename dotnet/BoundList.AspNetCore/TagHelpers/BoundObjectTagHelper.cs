using BoundList.Models;
using BoundList.Rendering;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace BoundList.TagHelpers;

/// <summary>Draws a nested object, with its prefix in the names of its fields.</summary>
[HtmlTargetElement("bound-object", Attributes = "asp-for")]
[HtmlTargetElement("bound-object", Attributes = "asp-partial")]
public sealed class BoundObjectTagHelper : ModelTagHelper
{
    /// <summary>
    /// The name or path of the partial that draws the object. The default is the editor template for its type, or else
    /// fields that are drawn from the model.
    /// </summary>
    [HtmlAttributeName("asp-partial")]
    public string? Partial { get; set; }

    /// <inheritdoc />
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        var scope = StartModel(output);
        if (scope.Metadata.Kind() != ModelKind.Object)
        {
            throw WrongModel(
                output, "an object with properties", "Use <bound-list> for a list, or <input> for a value.");
        }

        var view = Partial is null
            ? scope.FindEditorTemplate()
            : scope.Services.Views.Partial(ViewContext, Partial, "asp-partial");
        if (view is not null && scope.Ancestry.Views.Contains(view) && scope.Ancestry.IsCycle(scope.Explorer))
        {
            output.SuppressOutput();
            return;
        }

        output.Attributes.AddDefault("name", scope.Name);
        output.Attributes.AddDefault(Markup.CultureAttribute, Markup.Culture);
        var inside = scope.InsideObject();
        output.PostContent.AppendHtml(
            view is null ? await Editors.FieldsAsync(inside) : new HtmlString(await inside.RenderAsync(view)));
    }
}
