using System.Runtime.CompilerServices;
using BoundList.Models;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Options;

namespace BoundList.Binding;

/// <summary>Decides how many values a form may post to each action.</summary>
internal sealed class FormLimits(
    IOptions<FormOptions> formOptions,
    IOptions<BoundListOptions> options,
    IModelMetadataProvider metadataProvider,
    IActionDescriptorCollectionProvider actions)
{
    private const int DefaultLimit = FormReader.DefaultValueCountLimit;

    private readonly ConditionalWeakTable<ActionDescriptor, FormSize> sizes = [];

    private int AppValueLimit => formOptions.Value.ValueCountLimit;

    /// <summary>The action's form options with more room for values, or null if it needs none.</summary>
    public FormOptions? Raised(ActionDescriptor action)
    {
        var needed = SizeOf(action).Values;
        if (needed == 0 || OwnValueLimit(action) is not null)
        {
            return null;
        }

        // The token, the submit button and other parameters' fields are not in the estimate.
        const int OtherValues = 24;
        var limit = (int)Math.Min(needed + DefaultLimit, options.Value.MaxValueCount);
        if (needed + OtherValues <= AppValueLimit || limit <= AppValueLimit)
        {
            return null;
        }

        return OptionsWith(limit, OwnOptions(action));
    }

    public int ValueLimit(ActionDescriptor action) =>
        Raised(action)?.ValueCountLimit ?? OwnValueLimit(action) ?? AppValueLimit;

    /// <summary>
    /// The limit for a form on the current page, or null if it is not known. A view does not know where its form posts
    /// to, so this asks the actions that bind the model or row type: those of the current page or controller, else all.
    /// </summary>
    public int? ValueLimitOfForm(ActionDescriptor current, Type type)
    {
        int? Highest(IEnumerable<ActionDescriptor> candidates) =>
            candidates.Where(action => SizeOf(action).Includes(type)).Max(action => (int?)ValueLimit(action));

        var all = actions.ActionDescriptors.Items;
        var nearby = all.Where(action => ActionInput.HaveSameController(action, current)).Append(current);
        return Highest(nearby) ?? Highest(all) ?? (AppValueLimit == DefaultLimit ? null : AppValueLimit);
    }

    private FormSize SizeOf(ActionDescriptor action) =>
        sizes.GetValue(action, key => new FormSize(ActionInput.FromForm(key, metadataProvider)));

    /// <summary>The <c>[RequestFormLimits]</c> that is nearest to the action.</summary>
    private static IFormOptionsMetadata? OwnOptions(ActionDescriptor action) => action.FilterDescriptors
        .OrderBy(each => each.Scope).Select(each => each.Filter).OfType<IFormOptionsMetadata>().LastOrDefault();

    /// <summary>An attribute that sets only other limits still reports the default for this one.</summary>
    private static int? OwnValueLimit(ActionDescriptor action) =>
        OwnOptions(action)?.ValueCountLimit is { } limit and not DefaultLimit ? limit : null;

    private FormOptions OptionsWith(int valueLimit, IFormOptionsMetadata? own)
    {
        var app = formOptions.Value;
        return new FormOptions
        {
            ValueCountLimit = valueLimit,
            BufferBody = own?.BufferBody ?? app.BufferBody,
            BufferBodyLengthLimit = own?.BufferBodyLengthLimit ?? app.BufferBodyLengthLimit,
            KeyLengthLimit = own?.KeyLengthLimit ?? app.KeyLengthLimit,
            MemoryBufferThreshold = own?.MemoryBufferThreshold ?? app.MemoryBufferThreshold,
            MultipartBodyLengthLimit = own?.MultipartBodyLengthLimit ?? app.MultipartBodyLengthLimit,
            MultipartBoundaryLengthLimit = own?.MultipartBoundaryLengthLimit ?? app.MultipartBoundaryLengthLimit,
            MultipartHeadersCountLimit = own?.MultipartHeadersCountLimit ?? app.MultipartHeadersCountLimit,
            MultipartHeadersLengthLimit = own?.MultipartHeadersLengthLimit ?? app.MultipartHeadersLengthLimit,
            ValueLengthLimit = own?.ValueLengthLimit ?? app.ValueLengthLimit,
        };
    }
}
