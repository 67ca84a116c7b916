using System.Globalization;
using BoundList.Binding;
using BoundList.Models;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Primitives;

namespace BoundList.Inspector;

/// <summary>
/// Records one post: the request and the arguments before the action runs, and the errors again after it.
/// </summary>
internal sealed class PostRecorder
{
    private readonly ActionContext context;
    private readonly Secrets secrets;
    private readonly Budget requestBudget = new(), argumentBudget = new(), errorBudget = new();
    private readonly Dictionary<string, List<string>> errors = new(StringComparer.OrdinalIgnoreCase);
    private readonly LastPost post;

    public PostRecorder(ActionContext context, IEnumerable<(ParameterDescriptor Input, object? Value)> arguments)
    {
        this.context = context;
        var (request, services) = (context.HttpContext.Request, context.HttpContext.RequestServices);
        var metadataProvider = services.GetRequiredService<IModelMetadataProvider>();
        var inputs = arguments
            .Where(each => MetadataExtensions.MayComeFromForm(each.Input.BindingInfo?.BindingSource))
            .Select(each => (each.Input, each.Value, Metadata: ActionInput.MetadataOf(each.Input, metadataProvider)))
            .Where(each => each.Metadata.Kind() != ModelKind.NotPosted)
            .ToList();
        var models = inputs.ConvertAll(each => each.Metadata);
        secrets = new Secrets(models, services.GetRequiredService<PasswordNames>());

        var form = context.HttpContext.Features.Get<IFormFeature>()?.Form;
        var snapshot = new Snapshot(secrets, argumentBudget);
        var valueLimit = services.GetRequiredService<FormLimits>().ValueLimit(context.ActionDescriptor);
        post = new LastPost
        {
            // The pairs come first, because the secrets in them are then masked in all that follows.
            Form = [.. Pairs(form ?? FormCollection.Empty), .. Files(form?.Files ?? new FormFileCollection())],
            Query = Pairs(request.Query),
            Route = Pairs(context.RouteData.Values.Select(each => KeyValuePair.Create(
                each.Key, new StringValues(Convert.ToString(each.Value, CultureInfo.InvariantCulture))))),
            Path = secrets.Hide(request.PathBase.Value + request.Path.Value),
            Time = DateTimeOffset.UtcNow,
            Culture = CultureInfo.CurrentCulture.Name,
            Limits = PreviewLimits.For(models, valueLimit, services),
            Arguments = inputs.ConvertAll(each => new LastPost.BoundArgument(each.Metadata.ModelType)
            {
                Name = each.Input.Name,
                Prefix = each.Input.BindingInfo?.BinderModelName,
                IsRequired = each.Metadata.IsRequired,
                Value = snapshot.Of(each.Value ?? DefaultOf(each.Metadata), each.Metadata, each.Input.Name),
            }),
            Errors = errors,
            IsComplete = form is not null,
        };
        AddErrors();
    }

    /// <summary>Adds the errors that filters and the action added. Those that they removed stay.</summary>
    public LastPost Finish()
    {
        AddErrors();
        var isWhole = !requestBudget.IsExceeded && !argumentBudget.IsExceeded && !errorBudget.IsExceeded;
        return post with { IsComplete = post.IsComplete && isWhole };
    }

    /// <summary>What the action gets for a parameter that was not bound.</summary>
    private static object? DefaultOf(ModelMetadata input) =>
        input.IsReferenceOrNullableType ? null : Activator.CreateInstance(input.ModelType);

    private void AddErrors()
    {
        foreach (var (key, entry) in context.ModelState)
        {
            var known = errors.GetValueOrDefault(key) ?? [];
            var added = entry.Errors.Select(error => secrets.Hide(error.ErrorMessage)).Except(known)
                .Where(message => errorBudget.TryTake(key.Length + message.Length)).ToList();
            if (added.Count > 0)
            {
                errors[key] = [.. known, .. added];
            }
        }
    }

    private List<object[]> Pairs(IEnumerable<KeyValuePair<string, StringValues>> source) =>
    [
        .. source
            .SelectMany(each => each.Value.OfType<string>().Select(value => (each.Key, Value: value)))
            .Select(pair => (pair.Key, Value: secrets.Posted(pair.Key, pair.Value)))
            .Where(pair => requestBudget.TryTake(pair.Key.Length + pair.Value.Length))
            .Select(pair => new object[] { pair.Key, pair.Value }),
    ];

    private IEnumerable<object[]> Files(IFormFileCollection files) => files
        .Where(file => requestBudget.TryTake(file.Name.Length + file.FileName.Length))
        .Select(file => new object[] { file.Name, new { name = file.FileName, size = file.Length } });
}
