namespace RazorDemo.Data;

/// <summary>A stored row of a list.</summary>
public abstract class StoredRow
{
    public int Id { get; set; }

    public int Position { get; set; }
}

public class Invoice
{
    public int Id { get; set; }

    public string Customer { get; set; } = "";

    public List<InvoiceLine> Lines { get; set; } = [];
}

public class InvoiceLine : StoredRow
{
    /// <summary>It is required, so EF Core deletes a line that is taken out of its invoice.</summary>
    public int InvoiceId { get; set; }

    public string Description { get; set; } = "";

    public decimal Amount { get; set; }

    public List<Allocation> Allocations { get; set; } = [];
}

public class Allocation : StoredRow
{
    public int InvoiceLineId { get; set; }

    public Department Department { get; set; }

    public int Percent { get; set; }
}

public enum Department { Sales, Support, Research }
