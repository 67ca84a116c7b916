using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using BoundList;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace Shop.Models;

/// <summary>One of each thing that an editor has to draw, or to leave out.</summary>
public class Profile
{
    [Display(Name = "Notes <b>", Description = "Only you see these.")]
    [DataType(DataType.MultilineText)]
    public string? Notes { get; set; }

    [Required, Display(Name = "Full name", Order = 1)]
    public string? Name { get; set; }

    [HiddenInput]
    public string? Stamp { get; set; }

    [ScaffoldColumn(false)]
    public string? Internal { get; set; }

    [Editable(false)]
    public string? Number { get; set; }

    [BindNever]
    public string? Role { get; set; }

    [EmailAddress]
    public string? Email { get; set; }

    [UIHint("Stars")]
    public int Rating { get; set; }

    public DateOnly? Born { get; set; }

    public TimeOnly? Starts { get; set; }

    public Level Level { get; set; }

    public Days Days { get; set; } = Days.Monday;

    public bool? Agreed { get; set; }

    public bool Active { get; set; }

    [JsonIgnore]
    public IFormFile? Photo { get; set; }

    public string? PhotoName => Photo?.FileName;

    [JsonIgnore]
    public List<SelectListItem>? Options { get; set; }

    public Address? Home { get; set; }

    public string[] Tags { get; set; } = [];

    [BoundRows(Max = 2)]
    public List<Visit>? Visits { get; set; }

    public Dictionary<string, int> Scores { get; set; } = [];

    [JsonIgnore]
    public Profile? Twin { get; set; }

    public static Profile Sample()
    {
        var profile = new Profile
        {
            Name = "\"><script>alert(1)</script>",
            Notes = "one\ntwo </textarea>",
            Stamp = "s-1",
            Number = "P-17",
            Rating = 2,
            Born = new(1990, 3, 4),
            Starts = new(9, 30),
            Level = Level.High,
            Days = Days.Monday | Days.Friday,
            Tags = ["red"],
            Scores = { ["a]b"] = 3 },
        };
        profile.Twin = profile;
        return profile;
    }
}

public enum Level
{
    Low,
    [Display(Name = "Very high")] High,
}

[Flags]
public enum Days { None = 0, Monday = 1, Tuesday = 2, Friday = 4 }

public class Address
{
    public string? City { get; set; }

    public int Floor { get; set; } = 3;
}

public record Visit([Required, Display(Name = "Where")] string Place, int Nights = 4, Level? Level = Level.High)
{
    [HiddenInput]
    public Guid Code { get; init; } = Guid.NewGuid();

    public List<int> Rooms { get; init; } = [];
}
