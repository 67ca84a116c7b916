using BoundList.Models;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace BoundList.Binding;

/// <summary>
/// Binds a deleted row without its conversion errors, such as that for a blank number. They never enter ModelState,
/// because it counts even removed errors toward its limit.
/// </summary>
internal sealed class DeletedRowBinder(IModelBinder rowBinder, BoundRowsAttribute rules, string flagName) : IModelBinder
{
    public async Task BindModelAsync(ModelBindingContext bindingContext)
    {
        var flag = bindingContext.ValueProvider.GetValue(
            ModelNames.CreatePropertyModelName(bindingContext.ModelName, flagName));
        if (!bool.TryParse(flag.FirstValue, out var isPostedAsDeleted) || !isPostedAsDeleted)
        {
            await rowBinder.BindModelAsync(bindingContext);
            return;
        }

        var formState = bindingContext.ModelState;
        var rowState = new ModelStateDictionary(formState.MaxAllowedErrors);
        bindingContext.ModelState = rowState;
        try
        {
            await rowBinder.BindModelAsync(bindingContext);
        }
        finally
        {
            bindingContext.ModelState = formState;
        }

        // The bound row decides. A flag that was posted but not bound must not turn validation off.
        var isDeleted = rules.IsDeleted(bindingContext.Result.Model);
        foreach (var (key, entry) in rowState)
        {
            formState.CopyEntry(key, entry, withErrors: !isDeleted);
            if (isDeleted)
            {
                formState.MarkFieldSkipped(key);
            }
        }
    }
}
