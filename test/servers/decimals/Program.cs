// Reads orders as JSON from standard input, and writes what .NET's decimal makes of each.
using System.Globalization;
using System.Text.Json;

var orders = JsonSerializer.Deserialize<Order[]>(Console.OpenStandardInput(), JsonSerializerOptions.Web)!;
JsonSerializer.Serialize(Console.OpenStandardOutput(), orders.Select(WorkOut), JsonSerializerOptions.Web);

static object WorkOut(Order order)
{
    var culture = CultureInfo.GetCultureInfo(order.Culture);
    var lines = order.Lines;
    decimal[] results =
    [
        lines.Sum(line => line.Qty * line.Price),
        lines.Sum(line => Math.Round(line.Qty * line.Price * 1.19m, 2, MidpointRounding.AwayFromZero)),
        lines.Average(line => line.Price),
        lines.Max(line => line.Price) - lines.Min(line => line.Price / line.Qty),
        lines[0].Price,
    ];
    return new
    {
        // As Razor renders them, and with group marks as a user may type them.
        Lines = lines.Select(line => new { Qty = line.Qty.ToString(culture), Price = line.Price.ToString("N4", culture) }),
        Results = results.SelectMany(result => order.Formats.Select(format => result.ToString(format, culture))),
    };
}

record Line(decimal Qty, decimal Price);

record Order(string Culture, Line[] Lines, string[] Formats);
