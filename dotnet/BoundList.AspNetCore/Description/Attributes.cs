using System.ComponentModel.DataAnnotations;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;

namespace BoundList.Description;

/// <summary>Reads binding attributes, and reports those whose effect is not known.</summary>
internal static class Attributes
{
    /// <summary>Reports the attributes that only the server can run, and returns their names.</summary>
    public static List<string>? UnknownRules(Attribute[] attributes, Report report)
    {
        var rules = attributes.Where(IsCustom).Select(attribute => $"[{NameOf(attribute)}]").ToList();
        foreach (var rule in rules)
            report("unknown-attribute", $"has {rule}, whose effect on binding and validation is not known");
        return JsonFields.Some(rules.Order(StringComparer.Ordinal));
    }

    private static bool IsCustom(Attribute attribute) => attribute switch
    {
        ValidationAttribute rule => Validators.Describe(rule) is null && rule.GetType() != typeof(DataTypeAttribute)
            && rule is not RemoteAttributeBase,
        _ => attribute is IModelValidator or IPropertyValidationFilter or IBindingSourceMetadata or IPropertyFilterProvider
            && !Types.IsFramework(attribute.GetType()),
    };

    public static string NameOf(Attribute attribute) => Regex.Replace(attribute.GetType().Name, "Attribute$", "");

    public static string? BindName(Attribute[] attributes) =>
        attributes.OfType<IModelNameProvider>().Select(each => each.Name).FirstOrDefault(name => name is not null);

    public static object? Filter(Attribute[] attributes) =>
        Find<BindAttribute>(attributes) is { Include: [_, ..] include } ? new { include } : null;

    public static T? Find<T>(Attribute[] attributes) => attributes.OfType<T>().FirstOrDefault();
}
