namespace RazorDemo.Pages;

public class TripModel : PageModel
{
    [BindProperty]
    public Trip Trip { get; set; } = new();

    public void OnGet() =>
        Trip.Stops = [new() { City = "Lisbon", Nights = 3, Booked = true }, new() { City = "Porto", Nights = 2 }];

    public IActionResult OnPost() => ModelState.IsValid ? new SavedResult(Trip) : Page();
}
