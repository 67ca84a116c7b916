namespace RazorDemo.Models;

public class Purchase
{
    [BoundRows(Min = 1, Max = 2000)]
    public List<PurchaseLine> Lines { get; set; } = [];
}

public class PurchaseLine
{
    public int? Id { get; set; }

    [Required, Display(Name = "SKU")]
    public string? Sku { get; set; }

    public PurchaseUnit Unit { get; set; }

    [Range(1, 9999, ErrorMessage = "Order {1} to {2}.")]
    public int Quantity { get; set; } = 1;

    [Display(Name = "Unit price")]
    public decimal Price { get; set; }

    [DataType(DataType.Date)]
    public DateTime? Delivery { get; set; }

    public bool Rush { get; set; }
}

public enum PurchaseUnit { Piece, Box, Pallet }
