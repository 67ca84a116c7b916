using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;

namespace BoundList.Binding;

/// <summary>
/// Makes MVC's validation pass over deleted rows. It is set on every type, because a row's type does not know which
/// lists hold it. MVC asks a type's filter only about the items of a collection.
/// </summary>
internal sealed class DeletedRowValidationFilter : IValidationMetadataProvider, IPropertyValidationFilter
{
    public void CreateValidationMetadata(ValidationMetadataProviderContext context)
    {
        if (context.Key.MetadataKind == ModelMetadataKind.Type)
        {
            context.ValidationMetadata.PropertyValidationFilter ??= this;
        }
    }

    public bool ShouldValidateEntry(ValidationEntry entry, ValidationEntry parentEntry) =>
        !parentEntry.Metadata.ValidatorMetadata.OfType<BoundRowsAttribute>().Any(rules => rules.IsDeleted(entry.Model));
}
