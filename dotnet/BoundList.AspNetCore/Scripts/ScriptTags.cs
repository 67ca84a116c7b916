using System.Text.Encodings.Web;
using BoundList.Rendering;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace BoundList.Scripts;

/// <summary>
/// The tags that load a page's parts. Razor writes them only when the whole page has run, so they include the parts
/// that sections and the rest of the layout use.
/// </summary>
internal sealed class ScriptTags(
    HttpContext context, AssetCatalog catalog, IReadOnlyList<TagHelperAttribute> attributes) : IHtmlContent
{
    public void WriteTo(TextWriter writer, HtmlEncoder encoder)
    {
        foreach (var part in Parts.All.Where(PageUsage.Of(context).UsedParts.Contains))
        {
            if (catalog.UrlOf(Parts.FileOf(part), context.Request) is { } url)
            {
                (part == Parts.Styles ? Stylesheet(url) : Script(url)).WriteTo(writer, encoder);
            }
        }
    }

    /// <summary>It is not deferred, so that the page's next script can use it.</summary>
    private TagHelperOutput Script(string url) =>
        Markup.Tag("script", [new("src", url), .. attributes], TagMode.StartTagAndEndTag);

    private TagHelperOutput Stylesheet(string url)
    {
        var nonce = attributes.Where(attribute => attribute.Name.Equals("nonce", StringComparison.OrdinalIgnoreCase));
        return Markup.Tag("link", [new("rel", "stylesheet"), new("href", url), .. nonce], TagMode.StartTagOnly);
    }
}
