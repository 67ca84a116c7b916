using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace BoundList.Rendering;

/// <summary>The services that rendering needs during one request.</summary>
internal sealed class RenderServices(
    IOptions<BoundListOptions> options,
    IServiceProvider services,
    ViewFinder views)
{
    public BoundListOptions Options { get; } = options.Value;

    public IHtmlGenerator Generator { get; } = services.GetRequiredService<IHtmlGenerator>();

    public IModelMetadataProvider MetadataProvider { get; } = services.GetRequiredService<IModelMetadataProvider>();

    public ViewFinder Views => views;

    /// <exception cref="InvalidOperationException">The app did not call <c>AddBoundList</c>.</exception>
    public static RenderServices Of(HttpContext context) =>
        context.RequestServices.GetService<RenderServices>() ?? throw new InvalidOperationException(
            "The bound-list tag helpers need their services. Add builder.Services.AddBoundList(); to Program.cs.");
}
