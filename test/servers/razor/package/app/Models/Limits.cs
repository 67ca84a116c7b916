using BoundList;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace Shop.Models;

public class Unbounded
{
    [BoundRows(Min = 1)]
    public List<string> Items { get; set; } = [];
}

public class Huge
{
    [BoundRows(Max = 1_000_000)]
    public string[] Items { get; set; } = [];

    public List<string> Others { get; set; } = [];
}

public record Archive([BoundRows(DeleteField = nameof(Entry.Deleted))] List<Entry> Entries);

public class Entry
{
    [BindNever]
    public bool Deleted { get; set; }

    public int Year { get; set; }
}

public class Misspelt
{
    [BoundRows(DeleteField = "Gone")]
    public List<Line> Lines { get; set; } = [];
}
