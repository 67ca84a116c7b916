using System.Globalization;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace BoundList.Rendering;

/// <summary>Builds elements. Texts and attribute values are always encoded.</summary>
internal static class Markup
{
    public const string CultureAttribute = "data-bound-culture";

    /// <summary>The culture in which MVC will read the posted values.</summary>
    public static string Culture => CultureInfo.CurrentCulture.Name;

    public static TagBuilder Element(string name, string? classes, params IHtmlContent?[] children)
    {
        var element = new TagBuilder(name).With("class", string.IsNullOrEmpty(classes) ? null : classes);
        element.InnerHtml.AppendHtml(Join(children));
        return element;
    }

    /// <summary>Sets an attribute, unless the value is null.</summary>
    public static TagBuilder With(this TagBuilder element, string attribute, string? value)
    {
        if (value is not null)
        {
            element.Attributes[attribute] = value;
        }

        return element;
    }

    /// <summary>Gives an element a label in which the list keeps <c>{row}</c> up to date.</summary>
    public static TagBuilder WithRowLabel(this TagBuilder element, string label) =>
        element.With("aria-label", label.Replace("{row}", "")).With("data-bound-label", label);

    public static IHtmlContent Text(string? text) => new HtmlContentBuilder().Append(text ?? "");

    public static IHtmlContent Join(params IHtmlContent?[] parts)
    {
        var joined = new HtmlContentBuilder();
        foreach (var part in parts.OfType<IHtmlContent>())
        {
            joined.AppendHtml(part);
        }

        return joined;
    }

    /// <summary>An element with attributes that come from Razor, or that a tag helper will add to.</summary>
    public static TagHelperOutput Tag(string name, TagHelperAttributeList attributes, TagMode mode) =>
        new(name, attributes, (_, _) => Task.FromResult<TagHelperContent>(new DefaultTagHelperContent()))
        {
            TagMode = mode,
        };

    public static TagBuilder HiddenInput(string name, string? value) =>
        new TagBuilder("input") { TagRenderMode = TagRenderMode.StartTag }
            .With("type", "hidden").With("name", name).With("value", value);

    public static TagBuilder Button(string action, string classes, string text) =>
        Element("button", classes, Text(text)).With("type", "button").With("data-bound-action", action);
}
