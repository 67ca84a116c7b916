using System.ComponentModel.DataAnnotations;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;

namespace BoundList.Description;

/// <summary>Reads binding attributes, and reports those whose effect is not known.</summary>
internal static class Attributes
{
    public static bool IsCustom(Attribute attribute) => attribute is ValidationAttribute rule
        ? Validators.Describe(rule) is null && rule.GetType() != typeof(DataTypeAttribute)
            && rule is not RemoteAttributeBase
        : attribute is IModelValidator or IPropertyValidationFilter or IBindingSourceMetadata or IPropertyFilterProvider
            && !Types.IsFramework(attribute.GetType());

    public static void ReportCustom(Attribute attribute, Report report) =>
        report("unknown-attribute", $"has [{NameOf(attribute)}], whose effect on binding and validation is not known");

    public static string NameOf(Attribute attribute) => Regex.Replace(attribute.GetType().Name, "Attribute$", "");

    public static string? BindName(Attribute[] attributes) =>
        attributes.OfType<IModelNameProvider>().Select(each => each.Name).FirstOrDefault(name => name is not null);

    public static object? Filter(Attribute[] attributes) =>
        Find<BindAttribute>(attributes) is { Include: [_, ..] include } ? new { include } : null;

    public static T? Find<T>(Attribute[] attributes) => attributes.OfType<T>().FirstOrDefault();
}
