using BoundList.Models;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Binders;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace BoundList.Binding;

/// <summary>
/// Binds a list that has <see cref="BoundRowsAttribute"/> with MVC's own binder, set up for that list.
/// </summary>
internal sealed class RowsBinderProvider : IModelBinderProvider
{
    public IModelBinder? GetBinder(ModelBinderProviderContext context)
    {
        var list = context.Metadata;
        if (RowRules.Of(list) is not { } rules)
        {
            return null;
        }

        var row = list.ElementMetadata!;
        var rowBinder = context.CreateBinder(row);
        if (rules.DeleteField is not null)
        {
            rowBinder = new DeletedRowBinder(rowBinder, rules, row.Properties[rules.DeleteField]!.FieldName());
        }

        var binderType = list.ModelType.IsArray ? typeof(ArrayModelBinder<>) : typeof(CollectionModelBinder<>);
        var loggers = context.Services.GetRequiredService<ILoggerFactory>();
        var limits = new MvcOptions { MaxModelBindingCollectionSize = ItemLimit(rules.HasMax, context.Services) };
        const bool ValidatesTopLevel = true;
        var listBinder = Activator.CreateInstance(
            binderType.MakeGenericType(row.ModelType), rowBinder, loggers, ValidatesTopLevel, limits);
        return new RowsBinder((IModelBinder)listBinder!);
    }

    /// <summary>
    /// The binder throws past its limit, while Max gives a validation message. So a list with a Max takes as many rows
    /// as a form can hold.
    /// </summary>
    public static int ItemLimit(bool hasMax, IServiceProvider services)
    {
        var appLimit = services.GetRequiredService<IOptions<MvcOptions>>().Value.MaxModelBindingCollectionSize;
        var valueCap = services.GetRequiredService<IOptions<BoundListOptions>>().Value.MaxValueCount;
        return hasMax ? Math.Max(appLimit, valueCap) : appLimit;
    }
}
