using BoundList.Binding;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace BoundList.Inspector;

/// <summary>The app's limits, under the names that the preview knows.</summary>
internal static class PreviewLimits
{
    public static Dictionary<string, int> For(
        IEnumerable<ModelMetadata> models, int? valueLimit, IServiceProvider services)
    {
        var form = services.GetRequiredService<IOptions<FormOptions>>().Value;
        var mvc = services.GetRequiredService<IOptions<MvcOptions>>().Value;
        return new Dictionary<string, int>
        {
            ["valueCount"] = valueLimit ?? form.ValueCountLimit,
            ["keyLength"] = form.KeyLengthLimit,
            // The preview has one limit for all lists, so it gets the highest.
            ["collectionSize"] = RowsBinderProvider.ItemLimit(new FormSize(models).Values > 0, services),
            ["depth"] = mvc.MaxModelBindingRecursionDepth,
            ["errors"] = mvc.MaxModelValidationErrors,
        };
    }
}
