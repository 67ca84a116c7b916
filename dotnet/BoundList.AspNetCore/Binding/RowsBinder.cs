using System.Collections;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;

namespace BoundList.Binding;

/// <summary>Runs MVC's list binder, and covers two cases in which that fails without a visible message.</summary>
internal sealed class RowsBinder(IModelBinder listBinder) : IModelBinder
{
    public async Task BindModelAsync(ModelBindingContext bindingContext)
    {
        // `IReadOnlyList<Line> Lines { get; set; } = []` starts as an array, into which MVC copies no rows.
        if (bindingContext.Model is IList { IsFixedSize: true } && !bindingContext.ModelMetadata.IsReadOnly)
        {
            bindingContext.Model = null;
        }

        await listBinder.BindModelAsync(bindingContext);

        // With no rows posted, a page's bound list falls back to the empty name, and so would its message.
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
