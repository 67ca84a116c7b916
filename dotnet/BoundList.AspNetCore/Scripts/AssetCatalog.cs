using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;

namespace BoundList.Scripts;

/// <summary>The files that this app serves. The inspector is among them in Development only.</summary>
internal sealed class AssetCatalog(IWebHostEnvironment environment)
{
    public const string Folder = "/_bound-list/";

    private readonly Dictionary<string, Lazy<Asset>> assets = typeof(Asset).Assembly.GetManifestResourceNames()
        .Where(name => name != Parts.FileOf(Parts.Inspector) || environment.IsDevelopment())
        .ToDictionary(name => name, name => new Lazy<Asset>(() => new Asset(name)));

    public Asset? Find(string fileName) => assets.GetValueOrDefault(fileName)?.Value;

    public string? UrlOf(string fileName, HttpRequest request) => Find(fileName) is { } asset
        ? $"{request.PathBase.ToUriComponent()}{Folder}{fileName}?v={asset.Version}"
        : null;
}
