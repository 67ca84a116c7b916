namespace BlazorSite;

public class Order
{
    public List<Line>? Lines { get; set; }
}

public class Line
{
    public int Id { get; set; }
    public string? Sku { get; set; }
    public bool Deleted { get; set; }
}
