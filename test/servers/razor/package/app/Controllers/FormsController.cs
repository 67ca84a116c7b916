using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc;
using Shop.Models;

namespace Shop.Controllers;

/// <summary>Shows a valid model as JSON, and an invalid one in its form again.</summary>
[AutoValidateAntiforgeryToken]
public abstract class SavingController : Controller
{
    private static readonly JsonSerializerOptions EnumNames = new() { Converters = { new JsonStringEnumConverter() } };

    protected IActionResult Save(object model) =>
        ModelState.IsValid ? View("Saved", JsonSerializer.Serialize(model, EnumNames)) : View(model);
}

public class FormsController : SavingController
{
    public IActionResult Grid() => View(Invoice.Sample());

    [HttpPost]
    public IActionResult Grid(Invoice invoice) => Save(invoice);

    public IActionResult Table() => View(Invoice.Sample());

    [HttpPost]
    public IActionResult Table(Invoice invoice) => Save(invoice);

    public IActionResult Editor() => View(Profile.Sample());

    [HttpPost]
    public IActionResult Editor(Profile profile) => Save(profile);

    public IActionResult Ledger() => View(Models.Ledger.Sample());

    [HttpPost]
    public IActionResult Ledger(Ledger ledger) => Save(ledger);

    public IActionResult Tree() => View(Folder.Sample());

    [HttpPost]
    public IActionResult Tree(Folder folder) => Save(folder);

    public IActionResult OwnTree() => View(Folder.Sample());

    [HttpPost]
    public IActionResult OwnTree(Folder folder) => Save(folder);

    public IActionResult Numbers() => View(new List<int> { 4, 5 });

    [HttpPost]
    public IActionResult Numbers(List<int> numbers) => Save(numbers);

    public IActionResult Account() => View(new Account());

    [HttpPost]
    public IActionResult Account(Account account) => ModelState.IsValid ? RedirectToAction() : View(account);

    public IActionResult Rack() => View(new Rack());

    public IActionResult Parts() => View();

    public IActionResult Mistake(string id)
    {
        ViewData["Mistake"] = id;
        return View(new Mistakes(Invoice.Sample(), new Misspelt()));
    }
}

public record Mistakes(Invoice Invoice, Misspelt Misspelt);
