using Microsoft.AspNetCore.Http;

namespace BoundList.Scripts;

/// <summary>What the views of one request have drawn so far.</summary>
internal sealed class PageUsage
{
    /// <summary>The parts that <c>&lt;bound-scripts&gt;</c> has to load.</summary>
    public HashSet<string> UsedParts { get; } = [Parts.List];

    /// <summary>Whether a file input was drawn since the current form began.</summary>
    public bool HasFileInput { get; set; }

    /// <summary>Whether a list, an object or an editor was drawn since the current form began.</summary>
    public bool HasBoundModel { get; set; }

    public void BeginForm() => HasFileInput = HasBoundModel = false;

    public static PageUsage Of(HttpContext context)
    {
        var usage = context.Features.Get<PageUsage>() ?? new PageUsage();
        context.Features.Set(usage);
        return usage;
    }
}
