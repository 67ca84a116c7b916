using Microsoft.AspNetCore.Mvc;
using Shop.Controllers;
using Route = Shop.Models.Route;

namespace Shop.Areas.Travel;

[Area("Travel"), Route("Travel/Routes")]
public class RoutesController : SavingController
{
    public IActionResult Edit() => View(new Route { Legs = [new() { Halts = [new() { Town = "Ely" }] }, new()] });

    [HttpPost]
    public IActionResult Edit(Route route) => Save(route);
}
