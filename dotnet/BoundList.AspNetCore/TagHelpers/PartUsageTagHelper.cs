using System.ComponentModel;
using BoundList.Scripts;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace BoundList.TagHelpers;

/// <summary>
/// Tells <c>&lt;bound-scripts&gt;</c> which optional parts the page's own markup uses. It changes nothing.
/// </summary>
[HtmlTargetElement("bound-grid")]
[HtmlTargetElement("bound-draft")]
[HtmlTargetElement("button", Attributes = "[data-bound-action=import]")]
[HtmlTargetElement(Attributes = Calc)]
[HtmlTargetElement("input", Attributes = Calc, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement(Attributes = Check)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PartUsageTagHelper : TagHelper
{
    private const string Calc = "data-bound-calc";
    private const string Check = "data-bound-check";

    /// <summary>The context of the view that is being rendered.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    /// <inheritdoc />
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        PageUsage.Of(ViewContext.HttpContext).UsedParts.Add(context.TagName.ToLowerInvariant() switch
        {
            _ when context.AllAttributes.ContainsName(Calc) || context.AllAttributes.ContainsName(Check) => Parts.Calc,
            "bound-grid" => Parts.Grid,
            "bound-draft" => Parts.Draft,
            _ => Parts.Xlsx,
        });
    }
}
