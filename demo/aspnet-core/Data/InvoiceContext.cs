using Microsoft.EntityFrameworkCore;

namespace RazorDemo.Data;

public class InvoiceContext(DbContextOptions<InvoiceContext> options) : DbContext(options)
{
    public DbSet<Invoice> Invoices => Set<Invoice>();

    public Task<Invoice?> LoadInvoiceAsync(int id) => Invoices
        .Include(invoice => invoice.Lines.OrderBy(line => line.Position))
        .ThenInclude(line => line.Allocations.OrderBy(allocation => allocation.Position))
        .AsSingleQuery()
        .SingleOrDefaultAsync(invoice => invoice.Id == id);
}
