namespace RazorDemo.Pages;

public class ContactsModel : PageModel
{
    private const int AccountsId = 1;

    [BindProperty]
    public AddressBook Book { get; set; } = new();

    public void OnGet() => Book.Contacts =
    [
        new() { Id = AccountsId, Name = "Accounts", Email = "accounts@example.com" },
        new() { Id = 2, Name = "Sales", Email = "sales@example.com" },
        new() { Id = 3, Name = "Support", Email = "support@example.com" },
    ];

    public IActionResult OnPost()
    {
        var at = Book.Contacts.FindIndex(contact => contact.Id == AccountsId && contact.Deleted);
        if (at >= 0)
        {
            ModelState.AddModelError($"Book.Contacts[{at}].Name", "This contact gets the invoices, and must stay.");
        }

        return ModelState.IsValid ? new SavedResult(Book) : Page();
    }
}
