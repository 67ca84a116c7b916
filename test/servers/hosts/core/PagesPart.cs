using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Razor.Hosting;

namespace Hosts;

/// <summary>Gives each page model the page that Razor would compile from an empty /Pages/Its.Full.Name.cshtml.</summary>
class PagesPart : ApplicationPart, IRazorCompiledItemProvider
{
    public override string Name => nameof(PagesPart);

    public IEnumerable<RazorCompiledItem> CompiledItems => typeof(PagesPart).Assembly.GetExportedTypes()
        .Where(type => type.IsAssignableTo(typeof(PageModel)) && !type.IsAbstract)
        .Select(type => new CompiledPage(type));

    class CompiledPage(Type model) : RazorCompiledItem
    {
        public override string Identifier => $"/Pages/{model.FullName}.cshtml";
        public override string Kind => "mvc.1.0.razor-page";
        public override IReadOnlyList<object> Metadata => [];
        public override Type Type => typeof(EmptyPage<>).MakeGenericType(model);
    }
}

public class EmptyPage<TModel> : Page
{
    public TModel Model => (TModel)PageContext.ViewData.Model!;

    public override Task ExecuteAsync() => Task.CompletedTask;
}
