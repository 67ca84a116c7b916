using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;

namespace BoundList.Scripts;

/// <summary>
/// Serves the package's files ahead of the app's own middleware, so that they need no route or login.
/// </summary>
internal sealed class AssetServer(AssetCatalog catalog) : IStartupFilter
{
    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app =>
    {
        app.Use((context, rest) => Requested(context.Request) is { } asset ? SendAsync(asset, context) : rest(context));
        next(app);
    };

    /// <summary>The folder may follow anything, since the app's <c>UsePathBase</c> has not run yet.</summary>
    private Asset? Requested(HttpRequest request)
    {
        var path = request.Path.Value ?? "";
        var at = path.LastIndexOf(AssetCatalog.Folder, StringComparison.Ordinal);
        var isRead = HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method);
        return isRead && at >= 0 ? catalog.Find(path[(at + AssetCatalog.Folder.Length)..]) : null;
    }

    private static Task SendAsync(Asset asset, HttpContext context)
    {
        var headers = context.Response.Headers;
        var isCurrent = context.Request.Query["v"] == asset.Version;
        headers.CacheControl = isCurrent ? "public, max-age=31536000, immutable" : "no-cache";
        headers.Vary = HeaderNames.AcceptEncoding;
        headers.XContentTypeOptions = "nosniff";

        var acceptsGzip = context.Request.GetTypedHeaders().AcceptEncoding
            .Any(encoding => encoding.Value == "gzip" && encoding.Quality != 0);
        if (acceptsGzip)
        {
            headers.ContentEncoding = "gzip";
        }

        var tag = new EntityTagHeaderValue($"\"{asset.Version}\"", isWeak: true);
        var content = acceptsGzip ? asset.Gzipped : asset.Content;
        return Results.Bytes(content, asset.ContentType, entityTag: tag).ExecuteAsync(context);
    }
}
