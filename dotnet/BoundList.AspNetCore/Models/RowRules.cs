using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace BoundList.Models;

/// <summary>Finds a list's <see cref="BoundRowsAttribute"/>.</summary>
internal static class RowRules
{
    /// <exception cref="InvalidOperationException">The attribute does not fit the list.</exception>
    public static BoundRowsAttribute? Of(ModelMetadata list)
    {
        var rules = (list.RecordParameter() ?? list).ValidatorMetadata.OfType<BoundRowsAttribute>().FirstOrDefault();
        if (rules is not null && FindMistake(rules, list) is { } mistake)
        {
            var owner = list.ContainerType is null ? "" : $"{list.ContainerType.Name}.";
            throw new InvalidOperationException($"[BoundRows] on {owner}{list.Name} {mistake}");
        }

        return rules;
    }

    private static string? FindMistake(BoundRowsAttribute rules, ModelMetadata list)
    {
        if (list.Kind() != ModelKind.List)
        {
            return "needs a list or an array. Move it to the property that holds the rows.";
        }

        if (rules.Min < 0 || rules.Min > rules.Max)
        {
            return $"has Min = {rules.Min} and Max = {rules.Max}. Choose a Min from 0 to Max.";
        }

        var row = list.ElementMetadata!;
        if (rules.DeleteField is { } name && row.Properties[name]?.UnderlyingOrModelType != typeof(bool))
        {
            return $"has DeleteField = \"{name}\". Add a public bool property with that name to {row.ModelType.Name}.";
        }

        return null;
    }
}
