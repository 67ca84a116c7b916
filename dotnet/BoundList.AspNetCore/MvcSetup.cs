using BoundList.Binding;
using BoundList.Inspector;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding.Binders;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Options;

namespace BoundList;

/// <summary>Runs after MVC's own setup, so that <c>AddBoundList</c> may stand anywhere in Program.cs.</summary>
internal sealed class MvcSetup(IWebHostEnvironment environment) : IPostConfigureOptions<MvcOptions>
{
    public void PostConfigure(string? name, MvcOptions options)
    {
        // Just before the built-in list binders, so that the app's own binders still come first.
        var providers = options.ModelBinderProviders;
        var earlier = providers
            .TakeWhile(each => each is not (ArrayModelBinderProvider or CollectionModelBinderProvider));
        providers.Insert(earlier.Count(), new RowsBinderProvider());

        options.ModelMetadataDetailsProviders.Add(new DeletedRowValidationFilter());
        options.Filters.Add(new FormLimitsFilter());
        if (environment.IsDevelopment())
        {
            options.Filters.Add(new LastPostFilter());
        }
    }
}
