namespace RazorDemo;

public class QuoteController : Controller
{
    [HttpGet]
    public IActionResult Edit() => View(new Quote { Lines = [new() { Sku = "PEN-01", Quantity = 12 }] });

    [HttpPost]
    public IActionResult Edit(Quote quote) => ModelState.IsValid ? new SavedResult(quote) : View(quote);
}
