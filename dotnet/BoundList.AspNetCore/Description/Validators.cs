using System.ComponentModel.DataAnnotations;
using static BoundList.Description.JsonFields;
using Fields = System.Collections.Generic.Dictionary<string, object?>;

namespace BoundList.Description;

/// <summary>Describes the validation attributes that the preview can run.</summary>
internal static class Validators
{
    public static Fields? Describe(ValidationAttribute attribute)
    {
        var isFramework = attribute.GetType().Assembly == typeof(ValidationAttribute).Assembly;
        if (!isFramework && attribute is not BoundRowsAttribute) return null;
        object? arguments = attribute switch
        {
            RequiredAttribute rule => new { allowEmptyStrings = Flag(rule.AllowEmptyStrings) },
            StringLengthAttribute rule => new
            {
                maximum = rule.MaximumLength,
                minimum = rule.MinimumLength == 0 ? default(int?) : rule.MinimumLength,
            },
            MinLengthAttribute rule => new { length = rule.Length },
            MaxLengthAttribute rule => new { length = rule.Length },
            LengthAttribute rule => new { minimum = rule.MinimumLength, maximum = rule.MaximumLength },
            RegularExpressionAttribute rule => new { pattern = rule.Pattern },
            CompareAttribute rule => new { other = rule.OtherProperty },
            RangeAttribute rule when Types.Classify(rule.OperandType).Kind == "scalar" => new
            {
                operand = Types.Name(rule.OperandType),
                minimum = rule.Minimum as string ?? Values.Number(rule.Minimum),
                maximum = rule.Maximum as string ?? Values.Number(rule.Maximum),
                minimumIsExclusive = Flag(rule.MinimumIsExclusive),
                maximumIsExclusive = Flag(rule.MaximumIsExclusive),
                parseLimitsInInvariantCulture = Flag(rule.ParseLimitsInInvariantCulture),
                convertValueInInvariantCulture = Flag(rule.ConvertValueInInvariantCulture),
            },
            BoundRowsAttribute rule => new
            {
                minimum = rule.Min == 0 ? default(int?) : rule.Min,
                maximum = rule.HasMax ? rule.Max : default(int?),
                deleteField = rule.DeleteField,
            },
            EmailAddressAttribute or PhoneAttribute or UrlAttribute or CreditCardAttribute => new { },
            _ => null,
        };
        if (arguments is null) return null;
        var common = Node(new { kind = Attributes.NameOf(attribute), message = Message(attribute) });
        return new(common.Concat(Node(arguments)));
    }

    private static string? Message(ValidationAttribute attribute)
    {
        if (attribute is { ErrorMessageResourceType: { } resources, ErrorMessageResourceName: { } name })
            return resources.GetProperty(name, Types.AnyStatic)?.GetValue(null) as string;
        // These give their default text as if it had been written.
        var plain = attribute is DataTypeAttribute ? Activator.CreateInstance(attribute.GetType()) : null;
        var unwritten = (plain as ValidationAttribute)?.ErrorMessage ?? "";
        return attribute.ErrorMessage == unwritten ? null : attribute.ErrorMessage;
    }
}
