namespace BoundList.Description;

/// <summary>Adds a note on one class or member. The text continues a sentence that starts with its name.</summary>
internal delegate void Report(string code, string text);
