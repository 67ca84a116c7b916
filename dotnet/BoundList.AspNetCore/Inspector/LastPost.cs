using System.Text.Json;
using System.Text.Json.Nodes;

namespace BoundList.Inspector;

/// <summary>One post as the server got and bound it. src/inspector/last-post/record.ts reads its JSON.</summary>
internal sealed record LastPost
{
    private static readonly JsonSerializerOptions JsonOptions = new(JsonSerializerDefaults.Web) { MaxDepth = 128 };

    public int Version => 1;

    public required string Path { get; init; }

    public required DateTimeOffset Time { get; init; }

    public required string Culture { get; init; }

    public required Dictionary<string, int> Limits { get; init; }

    /// <summary>Pairs of a name and a value. A file's value is its name and size.</summary>
    public required List<object[]> Form { get; init; }

    public required List<object[]> Query { get; init; }

    public required List<object[]> Route { get; init; }

    public required List<BoundArgument> Arguments { get; init; }

    /// <summary>ModelState's errors by key.</summary>
    public required Dictionary<string, List<string>> Errors { get; init; }

    /// <summary>False if the post was too large to keep whole, or the server could not read its form.</summary>
    public required bool IsComplete { get; init; }

    public string ToJson() => JsonSerializer.Serialize(this, JsonOptions);

    /// <summary>A parameter or a bound property.</summary>
    internal sealed class BoundArgument(Type type)
    {
        public required string Name { get; init; }

        /// <summary>A prefix without a fallback.</summary>
        public required string? Prefix { get; init; }

        /// <summary>Whether null fails validation, which the type alone does not tell.</summary>
        public required bool IsRequired { get; init; }

        public required JsonNode? Value { get; init; }

        /// <summary>Made only when an inspector shows the post, since it runs the model's constructors.</summary>
        public string Description => ModelDescription.Json(type);
    }
}
