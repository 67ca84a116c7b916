using System.Collections.ObjectModel;
using System.ComponentModel.DataAnnotations;
using BoundList;
using Microsoft.AspNetCore.Mvc;

namespace Shop.Models;

/// <summary>The less common kinds of lists and cells.</summary>
public class Ledger
{
    [BoundRows(DeleteField = nameof(Posting.Removed))]
    public ICollection<Posting> Postings { get; } = new Collection<Posting>();

    public List<Level> Levels { get; set; } = [];

    public List<List<int>> Matrix { get; set; } = [];

    [BoundRows]
    public IReadOnlyList<Line> Lines { get; set; } = [];

    public Address? Office { get; set; }

    public static Ledger Sample() => new()
    {
        Postings =
        {
            new()
            {
                Key = new("11111111-2222-3333-4444-555555555555"),
                Text = "Rent",
                At = new(2026, 3, 4, 5, 6, 7, 890),
                Zoned = new(2026, 3, 4, 5, 6, 7, TimeSpan.FromHours(2)),
                Took = new(1, 2, 3, 4),
                Rate = 0.1 + 0.2,
                Drift = -1.25e-7,
                Version = [1, 2, 250],
                Place = new() { City = "Bonn" },
                Folders = [new() { Name = "a", Children = [new() { Name = "b" }] }],
            },
        },
        Levels = [Level.High],
        Matrix = [[1, 2], [3]],
        Lines = [new() { Id = 5, Sku = "PEN" }],
        Office = new() { City = "Ulm" },
    };
}

public class Posting
{
    [Key]
    public Guid Key { get; set; }

    [ModelBinder(Name = "gone")]
    public bool? Removed { get; set; }

    [ModelBinder(Name = "txt")]
    public required string Text { get; set; }

    [HiddenInput]
    public string Origin { get; set; } = "";

    public int Position { get; set; }

    public DateTime? At { get; set; }

    public DateTimeOffset? Zoned { get; set; }

    public TimeSpan? Took { get; set; }

    public double Rate { get; set; }

    public double Drift { get; set; }

    [Timestamp]
    public byte[]? Version { get; set; }

    public Address Place { get; set; } = new();

    public List<Folder> Folders { get; set; } = [];
}
