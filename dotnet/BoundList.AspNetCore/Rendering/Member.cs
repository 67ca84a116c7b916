using System.ComponentModel.DataAnnotations;
using BoundList.Models;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace BoundList.Rendering;

/// <summary>A property that an editor draws.</summary>
internal sealed record Member(ModelMetadata Property)
{
    private static readonly Type[] KeyTypes = [typeof(int), typeof(long), typeof(Guid)];

    /// <summary>A positional record has its attributes on the parameter, unless they say <c>property:</c>.</summary>
    public ModelMetadata Metadata { get; } =
        Property.RecordParameter() is { } parameter && HasDisplayAttribute(parameter) && Property.TemplateHint is null
            ? parameter
            : Property;

    public string Label => Property.Label();

    public string? Description => Property.Description ?? Property.RecordParameter()?.Description;

    public ModelKind Kind { get; } = Property.Kind();

    public bool IsHidden { get; private init; }

    public bool IsReadOnly { get; } = IsMarkedReadOnly(Property);

    /// <summary>An object's members in display order.</summary>
    /// <param name="owner">The object.</param>
    /// <param name="managedFields">The names of the fields that the list itself writes, which are hidden.</param>
    public static List<Member> Of(ModelMetadata owner, IReadOnlyCollection<string> managedFields) =>
    [
        .. owner.Properties
            .Where(property => managedFields.Contains(property.FieldName()) || IsDrawn(property))
            .OrderBy(OrderOf)
            .Select(property => new Member(property)
            {
                IsHidden = managedFields.Contains(property.FieldName()) || IsMeantToBeHidden(property),
            }),
    ];

    private static bool HasDisplayAttribute(ModelMetadata metadata) =>
        (metadata.TemplateHint ?? metadata.DataTypeName ?? metadata.DisplayName) is not null;

    private static int OrderOf(ModelMetadata property) =>
        property.Order == ModelMetadata.DefaultOrder ? (property.RecordParameter() ?? property).Order : property.Order;

    /// <summary>A computed property is left out, since its value would be wrong after the first edit.</summary>
    private static bool IsDrawn(ModelMetadata property) => property.ShowForEdit
        && (IsMarkedReadOnly(property) ? property.Kind() == ModelKind.Value : property.IsBoundFromForm());

    private static bool IsMarkedReadOnly(ModelMetadata property) =>
        property.IsReadOnly && property.Has<EditableAttribute>();

    private static bool IsMeantToBeHidden(ModelMetadata property)
    {
        var isKey = property.Name == "Id" || property.Has<KeyAttribute>();
        var isUnlabelledKey = isKey && KeyTypes.Contains(property.UnderlyingOrModelType)
            && property.Label() == property.Name && !IsMarkedReadOnly(property);
        var isMarked = property.HasHint("HiddenInput");
        var isRowVersion = property.ModelType == typeof(byte[]) && property.TemplateHint is null;
        return property.Kind() == ModelKind.Value && (isMarked || isUnlabelledKey || isRowVersion);
    }
}
