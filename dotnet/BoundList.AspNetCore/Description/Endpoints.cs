using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Mvc.Routing;
using Microsoft.Extensions.DependencyInjection;
using static BoundList.Description.JsonFields;
using Fields = System.Collections.Generic.Dictionary<string, object?>;

namespace BoundList.Description;

/// <summary>Describes the bound properties, and the handlers or actions, of a page model or a controller.</summary>
internal static class Endpoints
{
    private static readonly Regex HandlerName = new(@"^On(?<verb>Get|Post)(?<name>\p{Lu}.*)?$");

    public static string? KindOf(Type type)
    {
        if (!Types.IsEndpoint(type)) return null;
        return type.IsAssignableTo(typeof(PageModel)) ? "page" : "controller";
    }

    /// <summary><c>[BindProperties]</c> counts on the class that declares the property, and on its bases.</summary>
    public static Fields BindingMarks(PropertyInfo property)
    {
        var own = Attribute.GetCustomAttributes(property, inherit: false);
        var marks = Attribute.GetCustomAttributes(property).Where(SurvivesOverride).Concat(own);
        if (marks.Any(each => each is IBindingSourceMetadata))
            return Node(new { postOnly = Flag(Attributes.Find<BindPropertyAttribute>(own)?.SupportsGet == false) });
        var onClass = property.DeclaringType!.GetCustomAttribute<BindPropertiesAttribute>();
        return Node(new { unmarked = Flag(onClass is null), postOnly = Flag(onClass?.SupportsGet == false) });
    }

    /// <summary>An override inherits a source, a name or a binder, but not a plain <c>[BindProperty]</c>.</summary>
    private static bool SurvivesOverride(Attribute mark) => mark is not BindPropertyAttribute { Name: null, BinderType: null };

    /// <summary>The class's own in the order written, and then those that it inherits.</summary>
    public static List<Fields> Handlers(Type type, MemberDescriber members)
    {
        var bases = Types.Lineage(type).ToList();
        var methods = type.GetMethods().Where(IsCallable)
            .OrderBy(method => bases.IndexOf(method.DeclaringType!)).ThenBy(method => method.MetadataToken);
        var handlers = new List<Fields>();
        foreach (var method in methods)
        {
            var handler = KindOf(type) == "page" ? PageSelector(method) : ActionSelector(method);
            if (handler is null) continue;
            handler["method"] = method.Name;
            handler["parameters"] = method.GetParameters().Where(IsFromRequest).Select(members.Parameter).ToList();
            handlers.Add(handler);
        }
        return handlers;
    }

    private static bool IsCallable(MethodInfo method) =>
        method is { IsStatic: false, IsAbstract: false, IsSpecialName: false, IsGenericMethod: false }
        && !Types.IsFramework(method.GetBaseDefinition().DeclaringType!);

    private static Fields? PageSelector(MethodInfo method)
    {
        var match = HandlerName.Match(WithoutAsync(method.Name));
        if (!match.Success || method.IsDefined(typeof(NonHandlerAttribute))) return null;
        var name = match.Groups["name"];
        return Node(new { name = name.Success ? name.Value : null, verb = match.Groups["verb"].Value.ToLowerInvariant() });
    }

    private static Fields? ActionSelector(MethodInfo method)
    {
        if (method.IsDefined(typeof(NonActionAttribute)) || method.Name == nameof(IDisposable.Dispose)) return null;
        var name = method.GetCustomAttribute<ActionNameAttribute>()?.Name ?? WithoutAsync(method.Name);
        var verbs = method.GetCustomAttributes().OfType<IActionHttpMethodProvider>()
            .SelectMany(each => each.HttpMethods).ToList();
        var (takesGet, takesPost) = (verbs.Contains("GET"), verbs.Contains("POST"));
        if (takesGet != takesPost) return Node(new { name, verb = takesGet ? "get" : "post" });
        return takesGet || verbs.Count == 0 ? Node(new { name }) : null;
    }

    private static string WithoutAsync(string name) =>
        name.EndsWith("Async", StringComparison.Ordinal) ? name[..^"Async".Length] : name;

    private static bool IsFromRequest(ParameterInfo parameter) =>
        parameter.ParameterType != typeof(CancellationToken) && parameter.ParameterType != typeof(IFormCollection)
        && !parameter.GetCustomAttributes().Any(each => each is FromServicesAttribute or FromKeyedServicesAttribute);
}
