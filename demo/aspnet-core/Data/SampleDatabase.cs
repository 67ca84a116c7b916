using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace RazorDemo.Data;

/// <summary>A SQLite database in memory, with two invoices. It lasts while this connection to it is open.</summary>
public sealed class SampleDatabase : IDisposable
{
    private readonly SqliteConnection connection = new("Data Source=invoices;Mode=Memory;Cache=Shared");

    public SampleDatabase()
    {
        connection.Open();
        using var db = new InvoiceContext(new DbContextOptionsBuilder<InvoiceContext>().UseSqlite(connection).Options);
        db.Database.EnsureCreated();

        List<Allocation> shares =
        [
            new() { Id = 1, Position = 0, Department = Department.Sales, Percent = 60 },
            new() { Id = 2, Position = 1, Department = Department.Support, Percent = 40 },
        ];
        var hosting = new InvoiceLine { Id = 1, Description = "Hosting", Amount = 120, Allocations = shares };
        var training = new InvoiceLine { Id = 2, Position = 1, Description = "Training", Amount = 450.5m };
        var paper = new InvoiceLine { Id = 3, Description = "Paper", Amount = 18 };
        db.Invoices.Add(new Invoice { Id = 1, Customer = "Harbour Books", Lines = [hosting, training] });
        db.Invoices.Add(new Invoice { Id = 2, Customer = "Mill Bakery", Lines = [paper] });
        db.SaveChanges();
    }

    public string ConnectionString => connection.ConnectionString;

    public void Dispose() => connection.Dispose();
}
