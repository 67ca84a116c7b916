using System.Net;
using System.Text.RegularExpressions;

namespace BoundList.Rendering;

/// <summary>
/// Looks into the HTML that a partial wrote. Razor has encoded every <c>&lt;</c> and quote in users' text.
/// </summary>
internal static partial class RenderedHtml
{
    /// <summary>The tag name of the row that the HTML draws. A row of a nested list does not count.</summary>
    public static string? RowTagName(string html)
    {
        foreach (Match tag in StartTag().Matches(html))
        {
            var name = tag.Groups["name"].Value.ToLowerInvariant();
            if (name == "bound-list")
            {
                return null;
            }

            if (name == "bound-row" || RowAttribute().IsMatch(QuotedValue().Replace(tag.Value, "")))
            {
                return name;
            }
        }

        return null;
    }

    /// <summary>The HTML of each cell in a table's row.</summary>
    public static IEnumerable<string> Cells(string html) => CellStart().Split(html).Skip(1);

    public static bool HasAttribute(string html, string name, string value) => QuotedAttribute().Matches(html).Any(
        attribute => name.Equals(attribute.Groups["name"].Value, StringComparison.OrdinalIgnoreCase)
            && value.Equals(WebUtility.HtmlDecode(attribute.Groups["value"].Value), StringComparison.OrdinalIgnoreCase));

    [GeneratedRegex("""\s(?<name>[\w-]+)=(?:"(?<value>[^"]*)"|'(?<value>[^']*)')""")]
    private static partial Regex QuotedAttribute();

    [GeneratedRegex("""<(?<name>[a-zA-Z][\w-]*)(?>"[^"]*"|'[^']*'|[^>])*>""")]
    private static partial Regex StartTag();

    [GeneratedRegex("""
        "[^"]*"|'[^']*'
        """)]
    private static partial Regex QuotedValue();

    [GeneratedRegex(@"\sdata-bound-row[\s=/>]", RegexOptions.IgnoreCase)]
    private static partial Regex RowAttribute();

    [GeneratedRegex(@"<t[dh][\s>]", RegexOptions.IgnoreCase)]
    private static partial Regex CellStart();
}
