using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Shop;

namespace Handlers;

public class Slip
{
    public string? Title { get; set; }
    public int Size { get; set; }
}

public class SlipPage : PageModel
{
    [BindProperty]
    public Slip Input { get; set; } = new() { Size = 5 };

    [BindProperty]
    public string Note { get; set; } = "";

    public string Heading { get; set; } = "Slip";

    public void OnPost() { }
}

public class OrderPage(ILogger<OrderPage> logger) : PageModel
{
    [BindProperty]
    public Order Order { get; set; } = default!;

    [BindProperty(SupportsGet = true), Range(1, 5)]
    public int Step { get; set; } = 1;

    [BindProperty(Name = "ship")]
    public Address? Shipping { get; set; }

    [FromQuery]
    public string? ReturnUrl { get; set; }

    public void OnGet(int? id, string? search) => logger.LogDebug("{Id}", id);

    public Task OnPostAsync(int? id, string[] selected, CancellationToken cancellation) => Task.CompletedTask;

    public void OnPostRemove([BindRequired] int index, [FromServices] ILogger<Slip> log, string reason = "none") { }

    public void OnPostAddLine([Bind("Sku,Qty")] Line line, List<int>? ids = null) { }

    [NonHandler]
    public void OnPostHidden(int secret) { }
}

public abstract class AccountPage : PageModel
{
    [BindProperty, Required, Display(Name = "User name")]
    public string? User { get; set; }

    public virtual void OnPost(bool remember) { }
}

[BindProperties]
public class PasswordPage : AccountPage
{
    [StringLength(6)]
    public string? Password { get; set; }

    [Compare(nameof(Password))]
    public string? Confirmation { get; set; }

    [BindNever]
    public string Status { get; set; } = null!;

    [ValidateNever]
    public Address? Home { get; set; }

    public List<int> Roles { get; } = [9];
    public int Attempts { get; private set; }
    public IFormFile? Photo { get; set; }

    public override void OnPost(bool remember) { }
}

public class RowsPage : PageModel
{
    [BindProperty, MinLength(1)]
    public List<Line> Lines { get; set; } = [new() { Sku = "first" }];

    [BindProperty]
    public Dictionary<string, int>? Stock { get; set; }

    [BindProperty, BindRequired]
    public Slip? Slip { get; set; }

    [BindProperty]
    public List<IFormFile>? Files { get; set; }
}

public class CartController : Controller
{
    [BindProperty]
    public Address Address { get; set; } = new() { Zip = "12345" };

    [FromForm(Name = "coupon_code")]
    public string? Coupon { get; set; }

    [HttpGet]
    public void Show(int id) { }

    [HttpPost, ActionName("Save")]
    public void Store(List<Line> lines, [Range(1, 3)] int step) { }

    public Task ClearAsync(bool confirmed) => Task.CompletedTask;

    [NonAction]
    public void Log(string text) { }
}
