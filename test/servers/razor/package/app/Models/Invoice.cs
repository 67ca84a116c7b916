using System.ComponentModel.DataAnnotations;
using BoundList;

namespace Shop.Models;

public class Invoice
{
    [BoundRows(Min = 1, Max = 1200, DeleteField = nameof(Line.Deleted))]
    public List<Line> Lines { get; set; } = [];

    public static Invoice Sample() => new()
    {
        Lines = [new() { Id = 7, Sku = "PEN", Qty = 2, Price = 1.125m }, new() { Id = 8, Sku = "INK", Gift = true }],
    };
}

public class Line
{
    public int Id { get; set; }

    public bool Deleted { get; set; }

    [Required, Display(Name = "SKU")]
    public string? Sku { get; set; }

    [Range(1, 99)]
    public int Qty { get; set; } = 1;

    public decimal Price { get; set; }

    public bool Gift { get; set; }
}
