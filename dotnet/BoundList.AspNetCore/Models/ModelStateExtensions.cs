using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace BoundList.Models;

/// <summary>Moves entries from one ModelState to another.</summary>
internal static class ModelStateExtensions
{
    public static void CopyEntry(this ModelStateDictionary target, string key, ModelStateEntry entry, bool withErrors)
    {
        target.SetModelValue(key, entry.RawValue, entry.AttemptedValue);
        if (!withErrors)
        {
            return;
        }

        foreach (var error in entry.Errors)
        {
            if (error.Exception is null)
            {
                target.TryAddModelError(key, error.ErrorMessage);
            }
            else
            {
                target.TryAddModelException(key, error.Exception);
            }
        }
    }
}
