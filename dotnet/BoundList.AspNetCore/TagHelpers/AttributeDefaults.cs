using Microsoft.AspNetCore.Razor.TagHelpers;

namespace BoundList.TagHelpers;

internal static class AttributeDefaults
{
    /// <summary>Adds an attribute, unless the author wrote it.</summary>
    public static void AddDefault(this TagHelperAttributeList attributes, string name, string value)
    {
        if (!attributes.ContainsName(name))
        {
            attributes.Add(name, value);
        }
    }
}
