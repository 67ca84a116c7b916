using System.ComponentModel;
using BoundList.Inspector;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Microsoft.Extensions.DependencyInjection;

namespace BoundList.TagHelpers;

/// <summary>Tells the inspector of a password that only the view marks as one. It changes nothing.</summary>
[HtmlTargetElement("input", Attributes = "asp-for,[type=password]", TagStructure = TagStructure.WithoutEndTag)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PasswordInputTagHelper : TagHelper
{
    /// <summary>The context of the view that is being rendered.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    /// <inheritdoc />
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        if (context.AllAttributes["asp-for"]?.Value is ModelExpression { Metadata.Name: { } name })
        {
            ViewContext.HttpContext.RequestServices.GetService<PasswordNames>()?.Add(name);
        }
    }
}
