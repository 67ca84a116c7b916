using static BoundList.Description.JsonFields;
using Fields = System.Collections.Generic.Dictionary<string, object?>;

namespace BoundList.Description;

/// <summary>What the description cannot know. Each message is kept once.</summary>
internal sealed class Notes
{
    private const string Fix = "Submit the form to see the server's answer.";

    private readonly Fields notes = [];

    public IEnumerable<object?> All => notes.Values;

    public Report Reporter(string? className, string? member) => (code, text) =>
    {
        var message = $"{className ?? "The model"}{(member is null ? "" : $".{member}")} {text}.";
        notes[message] = Node(new { code, @class = className, member, message, fix = Fix });
    };
}
