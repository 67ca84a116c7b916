using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Serialization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;
using static BoundList.Description.JsonFields;
using Fields = System.Collections.Generic.Dictionary<string, object?>;

namespace BoundList.Description;

/// <summary>Describes what a value is bound to: a property, a parameter or the root.</summary>
internal sealed class MemberDescriber(TypeCatalog catalog, Notes notes)
{
    private readonly NullabilityInfoContext nullability = new();

    public Fields Parameter(ParameterInfo parameter)
    {
        var report = notes.Reporter(catalog.NameOf(parameter.Member.ReflectedType!), parameter.Name);
        var state = nullability.Create(parameter).ReadState;
        var fields = Target(parameter.ParameterType, Attribute.GetCustomAttributes(parameter), state, report);
        fields["name"] = parameter.Name;
        if (!parameter.HasDefaultValue) return fields;
        var argument = Values.ArgumentFor(parameter);
        var value = Values.Describe(new(argument, argument), parameter.ParameterType);
        fields["default"] = value == Values.Unknown ? null : value;
        return fields;
    }

    public Fields Property(PropertyInfo property, Samples? owners)
    {
        var (owner, type, setter) = (property.ReflectedType!, property.PropertyType, Types.Setter(property));
        var report = notes.Reporter(catalog.NameOf(owner), property.Name);
        var lender = owner.GetCustomAttribute<ModelMetadataTypeAttribute>()?.MetadataType.GetProperty(property.Name);
        Attribute[] attributes =
        [
            .. Attribute.GetCustomAttributes(property),
            .. lender?.GetCustomAttributes() ?? [],
            .. owner.GetCustomAttributes().Where(each => each is BindingBehaviorAttribute or ValidateNeverAttribute),
        ];
        var target = Target(type, attributes, nullability.Create(property).ReadState, report);
        var computed = Values.IsComputed(property, owners?.First);
        if (computed) report("custom-code", "is computed by its getter, so its value is not shown");
        else if (setter is not null && !(Types.IsPlain(property.GetMethod!) && Types.IsPlain(setter)))
            report("custom-code", "has code in its getter or setter, and the preview assumes that it keeps the posted value");

        var contract = Attributes.Find<DataMemberAttribute>(attributes);
        var ignored = Flag(Attributes.Find<IgnoreDataMemberAttribute>(attributes) is not null);
        var dataMember = Node(new { name = contract?.Name, required = Flag(contract?.IsRequired), ignored });
        var own = Node(new
        {
            name = property.Name,
            readOnly = setter is null ? "no-setter" : setter.IsPublic ? null : "private-setter",
            computed = Flag(computed),
            notEditable = Flag(Attributes.Find<EditableAttribute>(attributes)?.AllowEdit == false),
            markedReadOnly = Flag(Attributes.Find<ReadOnlyAttribute>(attributes)?.IsReadOnly),
            required = Flag(Attributes.Find<RequiredMemberAttribute>(attributes) is not null),
            dataMember = dataMember.Count > 0 ? dataMember : null,
        });
        var initial = computed || owners is null ? [] : Initial(owners.Read(property), type, report);
        var marks = Types.IsEndpoint(owner) ? Endpoints.BindingMarks(property) : [];
        return new(own.Concat(target).Concat(initial).Concat(marks));
    }

    private static Fields Initial(Samples samples, Type type, Report report)
    {
        if (Equals(samples.First, Values.Default(type))) return [];
        var comparer = samples.First?.GetType().GetProperty("Comparer")?.GetValue(samples.First) as StringComparer;
        if (comparer is not null && comparer != StringComparer.Ordinal)
            report("custom-code", "starts with a StringComparer, which the preview does not apply");
        var initial = Values.Describe(samples, type);
        if (initial == Values.Unknown)
        {
            report("unknown-value", "starts with a value that only the server knows, so it is unknown unless posted");
            return Node(new { initialUnknown = true });
        }
        if (!type.IsInterface || Types.Classify(type).Kind != "collection") return Node(new { initial });
        var (kind, created) = Types.Classify(samples.First!.GetType());
        var name = kind == "collection" ? Types.BareName(created) : "array";
        return Node(new { initial, initialCollection = name == "List" ? null : name });
    }

    public Fields Target(Type type, Attribute[] attributes, NullabilityState state, Report report)
    {
        var unknownRules = Attributes.UnknownRules(attributes, report);
        var display = Attributes.Find<DisplayAttribute>(attributes);
        var format = Attributes.Find<DisplayFormatAttribute>(attributes);
        var source = Attributes.Find<IBindingSourceMetadata>(attributes)?.BindingSource?.Id;
        // ASP.NET Core implies no [Required] beside an attribute that derives from it.
        var hasOwnRequired = attributes.Any(each => each.GetType().IsSubclassOf(typeof(RequiredAttribute)));
        return Node(new
        {
            type = attributes.Any(Types.NamesBinder)
                ? TypeCatalog.Opaque(type, "custom-binder", report)
                : catalog.Reference(type, report),
            nonNullable = Flag(!type.IsValueType && state == NullabilityState.NotNull && !hasOwnRequired),
            bindName = Attributes.BindName(attributes),
            source = source switch
            {
                "Form" or "Query" or "Header" or "Body" or "Services" => source.ToLowerInvariant(),
                "Path" => "route",
                _ => null,
            },
            binding = Attributes.Find<BindingBehaviorAttribute>(attributes)?.Behavior switch
            {
                BindingBehavior.Never => "never",
                BindingBehavior.Required => "required",
                _ => null,
            },
            bind = Attributes.Filter(attributes),
            validateNever = Flag(Attributes.Find<ValidateNeverAttribute>(attributes) is not null),
            keepEmptyString = Flag(format?.ConvertEmptyStringToNull == false),
            displayName = display?.GetName() ?? Attributes.Find<DisplayNameAttribute>(attributes)?.DisplayName,
            displayOrder = display?.GetOrder(),
            validators = Some(attributes.OfType<ValidationAttribute>().Select(Validators.Describe).OfType<Fields>()),
            unknownRules,
        });
    }
}
