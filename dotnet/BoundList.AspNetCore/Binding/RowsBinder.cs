using System.Collections;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;

namespace BoundList.Binding;

/// <summary>
/// Keeps the name of a page's bound list when no row was posted. MVC then falls back to the empty name, and the
/// message for too few rows would not show beside the list.
/// </summary>
internal sealed class RowsBinder(IModelBinder listBinder) : IModelBinder
{
    public async Task BindModelAsync(ModelBindingContext bindingContext)
    {
        await listBinder.BindModelAsync(bindingContext);

        var isUnnamedProperty = bindingContext is
        {
            IsTopLevelObject: true,
            ModelName: "",
            ModelMetadata.MetadataKind: ModelMetadataKind.Property,
        };
        if (isUnnamedProperty && bindingContext.Result.Model is IEnumerable rows && !rows.Cast<object>().Any())
        {
            bindingContext.ValidationState[rows] = new ValidationStateEntry { Key = bindingContext.FieldName };
        }
    }
}
