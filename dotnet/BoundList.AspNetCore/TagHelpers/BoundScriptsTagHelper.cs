using BoundList.Rendering;
using BoundList.Scripts;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Microsoft.Extensions.DependencyInjection;

namespace BoundList.TagHelpers;

/// <summary>
/// Loads the list's script, and the optional parts that the page uses. Put it once in the layout, before the Scripts
/// section. Other attributes, such as <c>nonce</c>, are copied to each script element.
/// </summary>
[HtmlTargetElement("bound-scripts")]
public sealed class BoundScriptsTagHelper : TagHelper
{
    /// <summary>
    /// Parts to load even if the page does not use them, separated by spaces: <c>grid</c>, <c>xlsx</c>, <c>calc</c>,
    /// <c>draft</c>, <c>inspector</c> or <c>styles</c>.
    /// </summary>
    public string? Include { get; set; }

    /// <summary>The context of the view that is being rendered.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    /// <inheritdoc />
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        var http = ViewContext.HttpContext;
        var options = RenderServices.Of(http).Options;
        var parts = Include?.Split([' ', ',', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries) ?? [];
        if (parts.Except(Parts.All).FirstOrDefault() is { } unknown)
        {
            throw new InvalidOperationException(
                $"<bound-scripts> has no part \"{unknown}\". Choose from: {string.Join(", ", Parts.All)}.");
        }

        if (!output.Attributes.ContainsName("nonce") && options.Nonce?.Invoke(http) is { } nonce)
        {
            output.Attributes.Add("nonce", nonce);
        }

        PageUsage.Of(http).UsedParts.UnionWith(parts);
        output.TagName = null;
        output.Content.SetHtmlContent(
            new ScriptTags(http, http.RequestServices.GetRequiredService<AssetCatalog>(), [.. output.Attributes]));
    }
}
