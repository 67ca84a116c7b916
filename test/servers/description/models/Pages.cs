using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Pages;

public class SignUpModel(ILogger<SignUpModel> logger) : PageModel
{
    [BindProperty]
    public InputModel Input { get; set; } = new();

    [FromQuery]
    public string? ReturnUrl { get; set; }

    public string Title { get; set; } = "Sign up";

    public IActionResult OnPost()
    {
        logger.LogInformation("{Email} signed up", Input.Email);
        return ModelState.IsValid ? Redirect(ReturnUrl ?? "/") : Page();
    }

    public class InputModel
    {
        public InputModel() { }
        public InputModel(HttpContext context, int? age) => Email = context.User.Identity?.Name;

        [Required, EmailAddress]
        public string? Email { get; set; }
    }
}

[BindProperties]
public class SearchController : Controller
{
    public string? Term { get; set; }
}

public class NeededAttribute : RequiredAttribute { }

public class BasePage : PageModel
{
    [BindProperty]
    public virtual string? Lost { get; set; }

    [BindProperty(Name = "n")]
    public virtual string? Named { get; set; }
}

public class OverridingPage : BasePage
{
    public override string? Lost { get; set; }

    public override string? Named { get; set; }

    [BindProperty, Needed]
    public string Reason { get; set; } = "";
}
