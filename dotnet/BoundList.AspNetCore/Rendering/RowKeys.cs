using System.Globalization;
using System.Text.RegularExpressions;
using BoundList.Models;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace BoundList.Rendering;

/// <summary>
/// Chooses the keys under which rows are drawn, so that ModelState's values and errors find their rows.
/// </summary>
internal static partial class RowKeys
{
    public static string IndexName(Scope list) => ModelNames.CreatePropertyModelName(list.Name, "Index");

    public static List<(string Drawn, string? Posted)> Sequential(int count) =>
        [.. Enumerable.Range(0, count).Select(index => (index.ToString(CultureInfo.InvariantCulture), (string?)null))];

    /// <summary>The posted keys, in the order in which the binder made the rows.</summary>
    public static List<(string Drawn, string? Posted)> Keyed(Scope list, int count)
    {
        var posted = list.Posted(IndexName(list)).OfType<string>().ToList();
        var taken = new HashSet<string>(posted, StringComparer.OrdinalIgnoreCase);
        var next = 0;
        string Fresh()
        {
            while (!taken.Add($"r{next}"))
            {
                next++;
            }

            return $"r{next}";
        }

        // If the action added or removed rows, there is no telling which key was whose.
        if (posted.Count != count)
        {
            return [.. Enumerable.Range(0, count).Select(_ => (Fresh(), (string?)null))];
        }

        var used = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        bool CanKeep(string key) => PlainKey().IsMatch(key) && !Placeholder().IsMatch(key) && used.Add(key);
        return [.. posted.Select(key => CanKeep(key) ? (key, null) : (Fresh(), (string?)key))];
    }

    /// <summary>The entries of one row, under a new prefix.</summary>
    public static ModelStateDictionary MoveEntries(ModelStateDictionary source, string from, string to)
    {
        var moved = new ModelStateDictionary(int.MaxValue);
        foreach (var (key, entry) in source.FindKeysWithPrefix(from))
        {
            if (key.StartsWith(from, StringComparison.OrdinalIgnoreCase))
            {
                moved.CopyEntry(to + key[from.Length..], entry, withErrors: true);
            }
        }

        return moved;
    }

    [GeneratedRegex(@"^[A-Za-z0-9_-]+\z")]
    private static partial Regex PlainKey();

    [GeneratedRegex(@"__[A-Za-z0-9]+__")]
    private static partial Regex Placeholder();
}
