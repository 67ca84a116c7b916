using Microsoft.AspNetCore.Http.Features;
using Microsoft.EntityFrameworkCore;
using RazorDemo;
using RazorDemo.Data;

var builder = WebApplication.CreateBuilder(args);
builder.Logging.AddFilter("Microsoft.AspNetCore", LogLevel.Warning);
builder.Logging.AddFilter("Microsoft.EntityFrameworkCore", LogLevel.Warning);
builder.Services.AddControllersWithViews(options => options.Filters.Add(new AutoValidateAntiforgeryTokenAttribute()));
builder.Services.AddRazorPages();
builder.Services.AddBoundList();

builder.Services.AddSingleton<SampleDatabase>();
builder.Services.AddDbContext<InvoiceContext>((services, options) =>
    options.UseSqlite(services.GetRequiredService<SampleDatabase>().ConnectionString));

// For the pages that use the script alone. The other pages get their limits from [BoundRows].
// Both are 1,024 by default: the values in one form, and the rows in one list.
builder.Services.Configure<FormOptions>(options => options.ValueCountLimit = 20_000);
builder.Services.Configure<MvcOptions>(options => options.MaxModelBindingCollectionSize = 2_000);

var app = builder.Build();
app.UseStaticFiles();
app.UseRepositoryFiles();
app.UseRequestLocalization(options => options
    .SetDefaultCulture(CultureController.Supported[0])
    .AddSupportedCultures(CultureController.Supported));
app.MapRazorPages();
app.MapControllerRoute("default", "{controller=Order}/{action=Edit}");
app.Run();
