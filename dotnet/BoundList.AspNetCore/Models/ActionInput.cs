using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace BoundList.Models;

/// <summary>Reads the parameters and bound properties of an action or a page.</summary>
internal static class ActionInput
{
    /// <summary>The metadata of all that the action, or any handler of the page, may take from a form.</summary>
    public static IEnumerable<ModelMetadata> FromForm(ActionDescriptor action, IModelMetadataProvider provider)
    {
        var handlers = (action as CompiledPageActionDescriptor)?.HandlerMethods ?? [];
        return (action.Parameters ?? []).Concat(action.BoundProperties ?? [])
            .Concat(handlers.SelectMany(handler => handler.Parameters))
            .Where(input => MetadataExtensions.MayComeFromForm(input.BindingInfo?.BindingSource))
            .Select(input => MetadataOf(input, provider));
    }

    /// <summary>Includes the attributes on the parameter or property itself.</summary>
    public static ModelMetadata MetadataOf(ParameterDescriptor input, IModelMetadataProvider provider) =>
        (input, provider) switch
        {
            (IParameterInfoParameterDescriptor parameter, ModelMetadataProvider full) =>
                full.GetMetadataForParameter(parameter.ParameterInfo),
            (IPropertyInfoParameterDescriptor { PropertyInfo: var property }, _) =>
                provider.GetMetadataForProperty(property.ReflectedType!, property.Name),
            _ => provider.GetMetadataForType(input.ParameterType),
        };

    public static bool HaveSameController(ActionDescriptor first, ActionDescriptor second) =>
        first is ControllerActionDescriptor one && second is ControllerActionDescriptor other
        && one.ControllerTypeInfo == other.ControllerTypeInfo;
}
