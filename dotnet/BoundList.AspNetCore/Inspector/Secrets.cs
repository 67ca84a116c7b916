using System.ComponentModel;
using System.Text.RegularExpressions;
using BoundList.Models;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace BoundList.Inspector;

/// <summary>Recognises the passwords and tokens of one post, so that they are never kept.</summary>
internal sealed partial class Secrets
{
    public const string Mask = "********";

    private readonly HashSet<string> names;
    private readonly HashSet<string> values = [];
    private readonly HashSet<Type> searchedTypes = [];

    public Secrets(IEnumerable<ModelMetadata> models, PasswordNames drawnAsPasswords)
    {
        names = new HashSet<string>(drawnAsPasswords.All, StringComparer.OrdinalIgnoreCase);
        foreach (var model in models)
        {
            FindPasswords(model);
        }
    }

    /// <summary>Whether any part of a name such as <c>Users[0].Pin</c> is a secret's.</summary>
    public bool IsSecret(string name) => SecretName().IsMatch(name) || name.Split('.', '[', ']').Any(names.Contains);

    /// <summary>A posted value as it may be kept. A secret one is remembered for <see cref="Hide"/>.</summary>
    public string Posted(string name, string value)
    {
        if (value == "" || !IsSecret(name))
        {
            return value;
        }

        values.Add(value);
        return Mask;
    }

    /// <summary>
    /// Masks the secrets that a text quotes. A short one may be part of any word, so it counts in quotes only.
    /// </summary>
    public string Hide(string text)
    {
        const int TellingLength = 6;
        return values.OrderByDescending(value => value.Length).Aggregate(text, (masked, value) =>
            value.Length >= TellingLength ? masked.Replace(value, Mask) : masked.Replace($"'{value}'", $"'{Mask}'"));
    }

    private void FindPasswords(ModelMetadata model)
    {
        var isPassword = model.HasHint("Password") || model.RecordParameter()?.HasHint("Password") == true
            || model.Has<PasswordPropertyTextAttribute>();
        if (model.Name is not null && (isPassword || IsSecret(model.Name)))
        {
            names.UnionWith([model.Name, model.FieldName()]);
        }

        if (model.Kind() is not (ModelKind.Value or ModelKind.NotPosted) && searchedTypes.Add(model.ModelType))
        {
            foreach (var part in PartsOf(model))
            {
                FindPasswords(part);
            }
        }
    }

    private static IEnumerable<ModelMetadata> PartsOf(ModelMetadata model) => model.Kind() switch
    {
        ModelKind.List => [model.ElementMetadata!],
        ModelKind.Dictionary => [model.ElementMetadata!.Properties["Value"]!],
        _ => model.Properties,
    };

    [GeneratedRegex("passw(or)?d|passphrase|pwd|secret|token|api_?key|antiforgery|[cx]srf", RegexOptions.IgnoreCase)]
    private static partial Regex SecretName();
}
