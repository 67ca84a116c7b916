using RazorDemo.Data;

namespace RazorDemo.Pages;

public class InvoiceModel(InvoiceContext db) : PageModel
{
    [BindProperty]
    public InvoiceForm Invoice { get; set; } = new();

    [TempData]
    public string? Status { get; set; }

    public async Task<IActionResult> OnGetAsync([FromRoute] int id)
    {
        if (await db.LoadInvoiceAsync(id) is not { } stored)
        {
            return NotFound();
        }

        Invoice = new InvoiceForm { Customer = stored.Customer, Lines = stored.Lines.ConvertAll(ToForm) };
        return Page();
    }

    public async Task<IActionResult> OnPostAsync([FromRoute] int id)
    {
        if (await db.LoadInvoiceAsync(id) is not { } stored)
        {
            return NotFound();
        }

        if (!ModelState.IsValid)
        {
            return Page();
        }

        stored.Customer = Invoice.Customer;
        if (!RowMerger.TryMerge(Invoice.Lines, stored.Lines, CopyLine))
        {
            ModelState.AddModelError("", "A row is not part of this invoice. Nothing was saved: load the page again.");
            return Page();
        }

        await db.SaveChangesAsync();
        Status = "The invoice was saved.";
        // The page is loaded again, so that the new rows get their ids.
        return RedirectToPage();
    }

    private static bool CopyLine(LineForm posted, InvoiceLine stored)
    {
        stored.Description = posted.Description;
        stored.Amount = posted.Amount;
        return RowMerger.TryMerge(posted.Allocations, stored.Allocations, CopyAllocation);
    }

    private static bool CopyAllocation(AllocationForm posted, Allocation stored)
    {
        stored.Department = posted.Department;
        stored.Percent = posted.Percent;
        return true;
    }

    private static LineForm ToForm(InvoiceLine line) => new()
    {
        Id = line.Id,
        Description = line.Description,
        Amount = line.Amount,
        Allocations = line.Allocations.ConvertAll(each =>
            new AllocationForm { Id = each.Id, Department = each.Department, Percent = each.Percent }),
    };
}
