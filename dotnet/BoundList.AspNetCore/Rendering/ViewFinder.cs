using BoundList.Models;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewEngines;
using Microsoft.Extensions.DependencyInjection;

namespace BoundList.Rendering;

/// <summary>Finds and renders partials and editor templates, wherever the app's view engine looks for views.</summary>
internal sealed class ViewFinder(IServiceProvider services)
{
    private const string TemplateFolder = "EditorTemplates/";

    private readonly ICompositeViewEngine engine = services.GetRequiredService<ICompositeViewEngine>();
    private readonly Dictionary<ModelMetadata, string?> editorTemplates = [];

    /// <summary>The path of a partial, or else of an editor template with that name.</summary>
    /// <exception cref="InvalidOperationException">There is no such view.</exception>
    public string Partial(ViewContext context, string name, string attribute)
    {
        ViewEngineResult[] results =
        [
            engine.GetView(context.ExecutingFilePath, name, isMainPage: false),
            engine.FindView(context, name, isMainPage: false),
            engine.FindView(context, TemplateFolder + name, isMainPage: false),
        ];
        return results.FirstOrDefault(result => result.Success)?.View?.Path ?? throw new InvalidOperationException(
            $"The partial in {attribute}=\"{name}\" was not found. Correct the name, or create one of these files:\n"
            + string.Join('\n', results.SelectMany(result => result.SearchedLocations)));
    }

    /// <summary>The path of the app's own editor template for a model, if it has one.</summary>
    public string? EditorTemplate(ViewContext context, ModelMetadata metadata)
    {
        if (!editorTemplates.TryGetValue(metadata, out var path))
        {
            path = TemplateNames(metadata)
                .Select(name => name.EndsWith(".cshtml", StringComparison.OrdinalIgnoreCase)
                    ? engine.GetView(context.ExecutingFilePath, name, isMainPage: false)
                    : engine.FindView(context, TemplateFolder + name, isMainPage: false))
                .FirstOrDefault(result => result.Success)?.View?.Path;
            editorTemplates[metadata] = path;
        }

        return path;
    }

    public async Task<string> RenderAsync(ViewContext context, string path)
    {
        // A view holds the state of one rendering, and in a tree it is rendered inside itself.
        var view = engine.GetView(null, path, isMainPage: false).EnsureSuccessful(null).View!;
        using var disposable = view as IDisposable;
        using var writer = new StringWriter();
        await view.RenderAsync(new ViewContext(context, view, context.ViewData, writer));
        return writer.ToString();
    }

    /// <summary>The names that <c>Html.EditorFor</c> tries before it reaches a built-in template.</summary>
    private static IEnumerable<string> TemplateNames(ModelMetadata metadata)
    {
        var type = metadata.UnderlyingOrModelType;
        List<string> names = [.. new[] { metadata.TemplateHint, metadata.DataTypeName }.OfType<string>()];
        // The app's template for plain strings must not show a password.
        if (type == typeof(string) && metadata.DataTypeName is not null)
        {
            return names;
        }

        names.Add(type.Name);
        for (var parent = type.BaseType; parent is not null && parent != typeof(object); parent = parent.BaseType)
        {
            if (parent == typeof(Enum) || metadata.Kind() == ModelKind.Object)
            {
                names.Add(parent.Name);
            }
        }

        return names;
    }
}
