using System.Reflection;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.Filters;

namespace Hosts;

/// <summary>Answers in place of a handler or action: with its object's properties, and with its arguments.</summary>
class EchoFilter : IAsyncPageFilter, IAsyncActionFilter
{
    public Task OnPageHandlerSelectionAsync(PageHandlerSelectedContext context) => Task.CompletedTask;

    public Task OnPageHandlerExecutionAsync(PageHandlerExecutingContext context, PageHandlerExecutionDelegate next)
    {
        context.Result = Echo(context, context.HandlerInstance, context.HandlerMethod?.MethodInfo, context.HandlerArguments);
        return Task.CompletedTask;
    }

    public Task OnActionExecutionAsync(ActionExecutingContext context, ActionExecutionDelegate next)
    {
        var method = ((ControllerActionDescriptor)context.ActionDescriptor).MethodInfo;
        context.Result = Echo(context, context.Controller, method, context.ActionArguments);
        return Task.CompletedTask;
    }

    static EmptyResult Echo(ActionContext context, object owner, MethodInfo? method, IDictionary<string, object?> arguments)
    {
        var model = owner.GetType().GetProperties()
            .Where(property => property.DeclaringType!.Assembly == typeof(EchoFilter).Assembly)
            .ToDictionary(property => property.Name, property => property.GetValue(owner));
        foreach (var parameter in method?.GetParameters() ?? [])
        {
            if (parameter.ParameterType == typeof(CancellationToken) || parameter.IsDefined(typeof(FromServicesAttribute))) continue;
            model[parameter.Name!] = arguments.TryGetValue(parameter.Name!, out var value) ? value : DefaultOf(parameter);
        }
        var errors = context.ModelState
            .Where(entry => entry.Value!.Errors.Count > 0)
            .ToDictionary(entry => entry.Key, entry => entry.Value!.Errors.Select(error => error.ErrorMessage));
        context.HttpContext.Items[typeof(Answer)] = Answer.Bound(model, errors, context.ModelState.IsValid);
        return new EmptyResult();
    }

    /// <summary>What the invoker passes for an argument that was not bound.</summary>
    static object? DefaultOf(ParameterInfo parameter)
    {
        var type = parameter.ParameterType;
        if (parameter is { HasDefaultValue: true, DefaultValue: { } value }) return value;
        return type.IsValueType ? Activator.CreateInstance(type) : null;
    }
}
