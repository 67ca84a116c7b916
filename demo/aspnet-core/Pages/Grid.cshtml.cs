namespace RazorDemo.Pages;

public class GridModel : PageModel
{
    [BindProperty]
    public Purchase Purchase { get; set; } = new();

    public void OnGet() => Purchase.Lines =
    [
        new() { Id = 101, Sku = "PEN-01", Unit = PurchaseUnit.Box, Quantity = 12, Price = 4.50m, Delivery = new(2026, 3, 2) },
        new() { Id = 102, Sku = "PAD-A5", Quantity = 40, Price = 1.25m, Delivery = new(2026, 3, 9), Rush = true },
    ];

    public IActionResult OnPost() => ModelState.IsValid ? new SavedResult(Purchase) : Page();
}
