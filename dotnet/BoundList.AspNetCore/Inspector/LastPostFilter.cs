using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.Extensions.DependencyInjection;

namespace BoundList.Inspector;

/// <summary>
/// Records form posts for the inspector. It is added in Development only. It looks at the result of binding and does
/// not wrap the binders, so it cannot change what they do.
/// </summary>
internal sealed class LastPostFilter : IAsyncActionFilter, IAsyncPageFilter, IOrderedFilter
{
    /// <summary>Before the filters that change arguments, or that answer an invalid post themselves.</summary>
    public int Order => int.MinValue;

    public Task OnActionExecutionAsync(ActionExecutingContext context, ActionExecutionDelegate next)
    {
        var parameters = context.ActionDescriptor.Parameters;
        return RecordAsync(context, parameters, context.ActionArguments, context.Controller, () => next());
    }

    public Task OnPageHandlerExecutionAsync(PageHandlerExecutingContext context, PageHandlerExecutionDelegate next)
    {
        var parameters = context.HandlerMethod?.Parameters ?? [];
        return RecordAsync(context, parameters, context.HandlerArguments, context.HandlerInstance, () => next());
    }

    public Task OnPageHandlerSelectionAsync(PageHandlerSelectedContext context) => Task.CompletedTask;

    private static async Task RecordAsync(
        ActionContext context,
        IEnumerable<ParameterDescriptor> parameters,
        IDictionary<string, object?> arguments,
        object handler,
        Func<Task> next)
    {
        if (!context.HttpContext.Request.HasFormContentType)
        {
            await next();
            return;
        }

        var recorder = new PostRecorder(context,
        [
            .. parameters.Select(each => (each, arguments.TryGetValue(each.Name, out var value) ? value : null)),
            .. context.ActionDescriptor.BoundProperties.Select(each => (each, PropertyValue(each, handler))),
        ]);
        await next();
        var store = context.HttpContext.RequestServices.GetRequiredService<LastPostStore>();
        store.Save(context.HttpContext, recorder.Finish());
    }

    private static object? PropertyValue(ParameterDescriptor property, object handler) =>
        (property as IPropertyInfoParameterDescriptor)?.PropertyInfo.GetValue(handler);
}
