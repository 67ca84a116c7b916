using BoundList.Models;
using BoundList.Rendering;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace BoundList.TagHelpers;

/// <summary>
/// Draws a whole model in a <c>&lt;div&gt;</c>: its fields, and the objects and lists in it at any depth.
/// </summary>
[HtmlTargetElement("bound-editor", Attributes = "asp-for")]
public sealed class BoundEditorTagHelper : ModelTagHelper
{
    /// <inheritdoc />
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        var scope = StartModel(output);
        var label = scope.Label();
        output.PostContent.AppendHtml(scope.Metadata.Kind() switch
        {
            ModelKind.NotPosted =>
                throw WrongModel(output, "a model that a form can post", "Name a class of your own."),
            ModelKind.Value => await Editors.FieldAsync(scope, label),
            // An editor template that draws its own model this way must not be chosen again.
            ModelKind.Object when scope.FindEditorTemplate() == ViewContext.View.Path =>
                await Editors.FieldsAsync(scope.InsideObject()),
            _ => await Editors.ContentAsync(scope, label),
        });

        output.TagName = "div";
        output.Attributes.RemoveAll("name");
        output.Attributes.AddDefault(Markup.CultureAttribute, Markup.Culture);
    }
}
