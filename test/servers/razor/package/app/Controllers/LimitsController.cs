using Microsoft.AspNetCore.Mvc;
using Shop.Models;

namespace Shop.Controllers;

/// <summary>Answers with ModelState's errors by key.</summary>
public class LimitsController : Controller
{
    public IActionResult Invoice(Invoice model) => Errors();

    public IActionResult Again(Invoice model)
    {
        ModelState.Clear();
        TryValidateModel(model);
        return Errors();
    }

    public IActionResult Unbounded(Unbounded model) => Errors();

    public IActionResult Huge(Huge model) => Errors();

    public IActionResult Archive(Archive model) => Errors();

    [RequestFormLimits(ValueCountLimit = 10)]
    public IActionResult OwnLimit(Invoice model) => Errors();

    [RequestFormLimits(ValueLengthLimit = 40)]
    public IActionResult OtherLimit(Invoice model) => Errors();

    private JsonResult Errors() => Json(ModelState.Where(each => each.Value!.Errors.Count > 0)
        .ToDictionary(each => each.Key, each => each.Value!.Errors[0].ErrorMessage));
}
