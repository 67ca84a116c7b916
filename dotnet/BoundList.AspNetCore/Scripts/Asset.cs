using System.IO.Compression;
using System.Security.Cryptography;

namespace BoundList.Scripts;

/// <summary>A script file or stylesheet that is embedded in the package.</summary>
internal sealed class Asset
{
    public Asset(string fileName)
    {
        using var resource = typeof(Asset).Assembly.GetManifestResourceStream(fileName)!;
        Content = new byte[resource.Length];
        resource.ReadExactly(Content);
        Gzipped = Gzip(Content);
        Version = Convert.ToHexString(SHA256.HashData(Content), 0, 8).ToLowerInvariant();
        var mediaType = Path.GetExtension(fileName) == ".css" ? "text/css" : "text/javascript";
        ContentType = $"{mediaType}; charset=utf-8";
    }

    public byte[] Content { get; }

    public byte[] Gzipped { get; }

    /// <summary>Changes whenever the content does.</summary>
    public string Version { get; }

    public string ContentType { get; }

    private static byte[] Gzip(byte[] content)
    {
        using var buffer = new MemoryStream();
        using (var gzip = new GZipStream(buffer, CompressionLevel.SmallestSize))
        {
            gzip.Write(content);
        }

        return buffer.ToArray();
    }
}
