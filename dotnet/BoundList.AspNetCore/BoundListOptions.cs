using Microsoft.AspNetCore.Http;

namespace BoundList;

/// <summary>The settings that <c>AddBoundList</c> takes.</summary>
public sealed class BoundListOptions
{
    /// <summary>
    /// <see cref="BoundRowsAttribute.Max"/> never raises the number of values that a form may post above this.
    /// The default is 100,000.
    /// </summary>
    public int MaxValueCount { get; set; } = 100_000;

    /// <summary>Gives the request's content security policy nonce, for <c>&lt;bound-scripts&gt;</c>.</summary>
    public Func<HttpContext, string?>? Nonce { get; set; }

    /// <summary>The CSS classes of markup that is drawn from the model.</summary>
    public BoundListClasses Classes { get; } = new();

    /// <summary>The texts of markup that is drawn from the model.</summary>
    public BoundListTexts Texts { get; } = new();

    /// <summary>Translates one of the <see cref="Texts"/> for a request, before its placeholders are filled.</summary>
    public Func<HttpContext, string, string>? Translate { get; set; }
}
