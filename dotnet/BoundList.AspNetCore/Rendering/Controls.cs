using System.ComponentModel.DataAnnotations;
using System.Globalization;
using BoundList.Models;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.TagHelpers;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace BoundList.Rendering;

/// <summary>Draws the control for one value, through MVC's own tag helpers.</summary>
internal static class Controls
{
    /// <summary>MVC's default of two places would round a value that the user never touched.</summary>
    private const string DecimalFormat = "{0:0.00##########################}";

    public static bool IsCheckbox(ModelMetadata field) => field.ModelType == typeof(bool);

    public static IHtmlContent Editable(Scope field, TagHelperAttributeList attributes)
    {
        var metadata = field.Metadata;
        if (metadata.IsEnum || metadata.ModelType == typeof(bool?))
        {
            return Select(field, attributes);
        }

        // An input would drop the line breaks.
        if (metadata.HasHint("MultilineText") || (field.Model is string text && text.Contains('\n')))
        {
            var textArea = new TextAreaTagHelper(field.Services.Generator)
            {
                ViewContext = field.View,
                For = Self(field),
            };
            return Run(textArea, "textarea", field.Classes.Input, attributes);
        }

        field.Usage.HasFileInput |= metadata.IsFile();
        var shown = metadata.IsFile() || IsUnsetDate(field.Model) ? field.WithModel(null) : field;
        var (type, format) = TypeAndFormat(metadata);
        var classes = IsCheckbox(metadata) ? field.Classes.Checkbox : field.Classes.Input;
        return Input(shown, type, format ?? FormatWithoutExponent(field), classes, attributes);
    }

    public static IHtmlContent Hidden(Scope field)
    {
        // A draft finds its rows again by this mark.
        TagHelperAttributeList attributes = field.Metadata.Has<KeyAttribute>() ? [new("data-bound-id")] : [];
        return Input(field, "hidden", RoundTripFormat(field.Model), "", attributes);
    }

    /// <summary>
    /// The server does not bind such a field, so after a failed post only the form still has its value.
    /// </summary>
    public static IHtmlContent ReadOnly(Scope field, TagHelperAttributeList attributes)
    {
        var text = field.Posted(field.Name).FirstOrDefault() ?? DisplayText(field);
        attributes.Add("type", "text");
        attributes.Add("id", IdOf(field));
        attributes.Add("name", field.Name);
        attributes.Add("value", text);
        attributes.Add(new TagHelperAttribute("readonly"));
        return Output("input", field.Classes.Input, attributes);
    }

    public static string IdOf(Scope field) =>
        TagBuilder.CreateSanitizedId(field.Name, field.Services.Generator.IdAttributeDotReplacement);

    private static string? DisplayText(Scope field) => field.Model switch
    {
        null => null,
        var value when IsUnsetDate(value) || field.Metadata.HasHint("Password") => null,
        bool value => field.Text(value ? field.Texts.Yes : field.Texts.No),
        Enum value => Choices.For(field).Find(choice => choice.Selected)?.Text ?? value.ToString(),
        var value => string.Format(CultureInfo.CurrentCulture, field.Metadata.DisplayFormatString ?? "{0}", value),
    };

    private static bool IsUnsetDate(object? value) =>
        value is DateTime { Ticks: 0 } or DateOnly { DayNumber: 0 } or DateTimeOffset { Ticks: 0 };

    /// <summary>Null leaves the choice to MVC.</summary>
    private static (string? Type, string? Format) TypeAndFormat(ModelMetadata field)
    {
        var type = field.UnderlyingOrModelType;
        if (type == typeof(DateOnly))
        {
            return ("date", "{0:yyyy-MM-dd}");
        }

        if (type == typeof(TimeOnly))
        {
            return ("time", "{0:HH:mm:ss.FFF}");
        }

        return (null, type == typeof(decimal) && field.EditFormatString is null ? DecimalFormat : null);
    }

    /// <summary>The browser's validators take <c>1E-07</c> for no number, and would block the form.</summary>
    private static string? FormatWithoutExponent(Scope field)
    {
        if (field.Model is not (double or float) || field.Metadata.EditFormatString is not null
            || Convert.ToString(field.Model, CultureInfo.InvariantCulture)!.Split('E') is not [var digits, var power])
        {
            return null;
        }

        var places = digits.Count(char.IsAsciiDigit) - 1 - int.Parse(power, CultureInfo.InvariantCulture);
        return $"{{0:F{Math.Max(places, 0)}}}";
    }

    /// <summary>The default format of a time drops the fraction of its second.</summary>
    private static string? RoundTripFormat(object? value) =>
        value is DateTime or DateTimeOffset or TimeOnly ? "{0:O}" : null;

    private static TagHelperOutput Input(
        Scope field, string? type, string? format, string classes, TagHelperAttributeList attributes)
    {
        var input = new InputTagHelper(field.Services.Generator)
        {
            ViewContext = field.View,
            For = Self(field),
            InputTypeName = type,
            Format = format,
        };
        if (type is not null)
        {
            attributes.Add("type", type);
        }

        return Run(input, "input", classes, attributes);
    }

    private static IHtmlContent Select(Scope field, TagHelperAttributeList attributes)
    {
        var isMultiple = field.Metadata.IsFlagsEnum;
        var values = attributes.ToDictionary(attribute => attribute.Name, attribute => attribute.Value);
        values["class"] = field.Classes.Select;
        var select = field.Services.Generator.GenerateSelect(
            field.View, field.Explorer, optionLabel: null, expression: "", Choices.For(field), currentValues: null,
            isMultiple, values);
        if (!isMultiple)
        {
            return select;
        }

        // No flag at all is a valid choice, and without the 0 it would leave the property's initial value.
        select.Attributes.Remove("data-val-required");
        return Markup.Join(select, Markup.HiddenInput(field.Name, "0"));
    }

    private static ModelExpression Self(Scope field) => new("", field.Explorer);

    private static TagHelperOutput Run(
        TagHelper helper, string tagName, string classes, TagHelperAttributeList attributes)
    {
        var output = Output(tagName, classes, attributes);
        helper.Process(new TagHelperContext(tagName, [.. attributes], new Dictionary<object, object>(), ""), output);
        return output;
    }

    private static TagHelperOutput Output(string tagName, string classes, TagHelperAttributeList attributes)
    {
        if (classes != "")
        {
            attributes.Add("class", classes);
        }

        return Markup.Tag(tagName, attributes, tagName == "input" ? TagMode.StartTagOnly : TagMode.StartTagAndEndTag);
    }
}
