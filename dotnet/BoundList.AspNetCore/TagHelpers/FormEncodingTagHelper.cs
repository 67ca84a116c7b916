using System.ComponentModel;
using BoundList.Scripts;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace BoundList.TagHelpers;

/// <summary>
/// Makes a form multipart if a file input was drawn in it from the model. Otherwise only the file's name would be sent.
/// </summary>
[HtmlTargetElement("form")]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class FormEncodingTagHelper : TagHelper
{
    /// <summary>The context of the view that is being rendered.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    /// <inheritdoc />
    public override void Init(TagHelperContext context) => PageUsage.Of(ViewContext.HttpContext).HasFileInput = false;

    /// <inheritdoc />
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        await output.GetChildContentAsync();
        if (PageUsage.Of(ViewContext.HttpContext).HasFileInput && !output.Attributes.ContainsName("enctype"))
        {
            output.Attributes.Add("enctype", "multipart/form-data");
        }
    }
}
