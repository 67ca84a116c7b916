using System.ComponentModel;
using BoundList.Rendering;
using BoundList.Scripts;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace BoundList.TagHelpers;

/// <summary>
/// Gives a form what the lists and editors in it need. With a file input it becomes multipart, or only the file's name
/// would be sent. It gets the culture, so that a total outside a list reads and writes numbers as the rows do.
/// </summary>
[HtmlTargetElement("form")]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class BoundFormTagHelper : TagHelper
{
    /// <summary>The context of the view that is being rendered.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    /// <inheritdoc />
    public override void Init(TagHelperContext context) => PageUsage.Of(ViewContext.HttpContext).BeginForm();

    /// <inheritdoc />
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        await output.GetChildContentAsync();
        var usage = PageUsage.Of(ViewContext.HttpContext);
        if (usage.HasFileInput)
        {
            output.Attributes.AddDefault("enctype", "multipart/form-data");
        }

        if (usage.HasBoundModel)
        {
            output.Attributes.AddDefault(Markup.CultureAttribute, Markup.Culture);
        }
    }
}
