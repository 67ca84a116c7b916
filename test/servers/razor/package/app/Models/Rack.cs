namespace Shop.Models;

/// <summary>Razor writes the letters of these names as character references.</summary>
public class Rack
{
    public List<Shelf> Fächer { get; set; } = [new()];
}

public class Shelf
{
    public int Größe { get; set; }
}
