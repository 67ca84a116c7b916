using RazorDemo.Data;

namespace RazorDemo.Models;

public abstract class PostedRow
{
    /// <summary>0 in a new row.</summary>
    [HiddenInput]
    public int Id { get; set; }

    public bool Deleted { get; set; }
}

public class InvoiceForm
{
    [Required]
    public string Customer { get; set; } = "";

    [BoundRows(Min = 1, Max = 100, DeleteField = nameof(PostedRow.Deleted))]
    public List<LineForm> Lines { get; set; } = [];
}

public class LineForm : PostedRow, IValidatableObject
{
    [Required]
    public string Description { get; set; } = "";

    public decimal Amount { get; set; }

    [BoundRows(Max = 5, DeleteField = nameof(Deleted))]
    public List<AllocationForm> Allocations { get; set; } = [];

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        var shares = Allocations.FindAll(allocation => !allocation.Deleted);
        if (shares.Count > 0 && shares.Sum(allocation => allocation.Percent) != 100)
        {
            yield return new("The allocations must add up to 100 percent.", [nameof(Allocations)]);
        }
    }
}

public class AllocationForm : PostedRow
{
    public Department Department { get; set; }

    [Range(1, 100)]
    public int Percent { get; set; } = 100;
}
