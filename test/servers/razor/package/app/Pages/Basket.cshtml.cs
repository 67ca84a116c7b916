using System.Text.Json;
using BoundList;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Shop.Models;

namespace Shop.Pages;

public class BasketModel : PageModel
{
    [BindProperty, BoundRows(Min = 1, Max = 400)]
    public List<Line> Lines { get; set; } = [];

    public string? Saved { get; private set; }

    public void OnPost() => Saved = ModelState.IsValid ? JsonSerializer.Serialize(Lines) : null;
}
