namespace RazorDemo.Models;

public class Quote
{
    [BoundRows(Min = 1, Max = 500)]
    public List<Line> Lines { get; set; } = [];
}
