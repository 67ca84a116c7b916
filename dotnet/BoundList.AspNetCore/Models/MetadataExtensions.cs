using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;

namespace BoundList.Models;

/// <summary>What binding, rendering and the inspector all ask of a model's metadata.</summary>
internal static class MetadataExtensions
{
    public static ModelKind Kind(this ModelMetadata metadata)
    {
        if (!metadata.IsComplexType || metadata.IsFile() || metadata.ModelType == typeof(byte[]))
        {
            return ModelKind.Value;
        }

        if (metadata.ElementMetadata is not { } element)
        {
            return IsFrameworkType(metadata.UnderlyingOrModelType) ? ModelKind.NotPosted : ModelKind.Object;
        }

        if (element.ModelType.IsGenericType && element.ModelType.GetGenericTypeDefinition() == typeof(KeyValuePair<,>))
        {
            return ModelKind.Dictionary;
        }

        var holdsFrameworkObjects = element.IsComplexType && !element.IsEnumerableType
            && IsFrameworkType(element.UnderlyingOrModelType);
        return holdsFrameworkObjects ? ModelKind.NotPosted : ModelKind.List;
    }

    public static bool IsFile(this ModelMetadata metadata) =>
        metadata.ModelType == typeof(IFormFile) || metadata.ModelType.IsAssignableTo(typeof(IEnumerable<IFormFile>));

    /// <summary>Whether the server fills this property from a form.</summary>
    public static bool IsBoundFromForm(this ModelMetadata property)
    {
        var parameter = property.RecordParameter();
        var target = parameter ?? property;
        // A list or object without a setter is filled in place.
        var isWritable = parameter is not null || !property.IsReadOnly
            || (property.Kind() != ModelKind.Value && property.ModelType is { IsValueType: false, IsArray: false });
        return isWritable && target.IsBindingAllowed && MayComeFromForm(target.BindingSource)
            && property.Kind() != ModelKind.NotPosted;
    }

    public static bool MayComeFromForm(BindingSource? source) =>
        source is null || source.CanAcceptDataFrom(BindingSource.Form) || source == BindingSource.ModelBinding
        || source == BindingSource.FormFile || source == BindingSource.Custom;

    /// <summary>The parameter behind a property of a positional record. The record's attributes are on it.</summary>
    public static ModelMetadata? RecordParameter(this ModelMetadata property) =>
        property.MetadataKind == ModelMetadataKind.Property
            ? property.ContainerMetadata?.BoundConstructor?.BoundConstructorParameters?
                .FirstOrDefault(parameter => parameter.Name == property.Name)
            : null;

    /// <summary>The name under which a property is posted.</summary>
    public static string FieldName(this ModelMetadata property) =>
        (property.RecordParameter() ?? property).BinderModelName ?? property.Name!;

    /// <summary>What people call a property. A view's whole model has no name.</summary>
    public static string Label(this ModelMetadata metadata) =>
        metadata.DisplayName ?? metadata.RecordParameter()?.DisplayName ?? metadata.Name ?? "";

    public static bool Has<TAttribute>(this ModelMetadata metadata) =>
        metadata is DefaultModelMetadata known && known.Attributes.Attributes.OfType<TAttribute>().Any();

    /// <summary>Whether <c>[UIHint]</c> or <c>[DataType]</c> names this kind of field.</summary>
    public static bool HasHint(this ModelMetadata metadata, string hint) =>
        hint.Equals(metadata.TemplateHint, StringComparison.OrdinalIgnoreCase)
        || hint.Equals(metadata.DataTypeName, StringComparison.OrdinalIgnoreCase);

    private static bool IsFrameworkType(Type type) =>
        type.IsAssignableTo(typeof(Delegate))
        || type.Namespace?.Split('.') is ["System", ..] or ["Microsoft", "AspNetCore" or "Extensions", ..];
}
