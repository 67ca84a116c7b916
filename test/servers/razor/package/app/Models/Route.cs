using System.ComponentModel.DataAnnotations;

namespace Shop.Models;

public class Route
{
    public Address Start { get; set; } = new();

    public List<Leg> Legs { get; set; } = [];
}

public class Leg
{
    [Range(1, 9)]
    public int Hours { get; set; } = 1;

    public List<Halt>? Halts { get; set; }
}

public class Halt
{
    [Required]
    public string? Town { get; set; }

    public bool Lunch { get; set; }
}
