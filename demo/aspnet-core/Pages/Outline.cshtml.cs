namespace RazorDemo.Pages;

public class OutlineModel : PageModel
{
    [BindProperty]
    public Outline Outline { get; set; } = new();

    public void OnGet() => Outline.Topics =
    [
        new() { Title = "Rivers", Sources = [new() { Book = "Atlas" }], Subtopics = [new() { Title = "Deltas" }] },
        new() { Title = "Lakes" },
    ];

    public IActionResult OnPost() => ModelState.IsValid ? new SavedResult(Outline) : Page();
}
