using BoundList;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Rosters;

public class Roster
{
    [BoundRows(Min = 1, Max = 2, DeleteField = nameof(Shift.Deleted))]
    public List<Shift> Shifts { get; set; } = [];

    [BoundRows(Min = 2, ErrorMessage = "{0} needs {1}.")]
    public string[]? Leads { get; set; }
}

public class Shift
{
    [Required]
    public string? Name { get; set; }

    [Range(1, 12)]
    public int Hours { get; set; }

    public bool Deleted { get; set; }

    [BoundRows(Max = 1)]
    public List<int>? Breaks { get; set; }
}

public class RosterPage : PageModel
{
    [BindProperty, BoundRows(Min = 1, DeleteField = nameof(Shift.Deleted))]
    public List<Shift> Shifts { get; set; } = [];

    public void OnPost() { }
}
