using BlazorSite.Components;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorComponents();

var app = builder.Build();
app.UseAntiforgery();
app.MapStaticAssets();
app.MapGet("/bound-list.js", () => Results.File(Path.GetFullPath(app.Configuration["Script"]!), "text/javascript"));
app.MapRazorComponents<App>();
app.Run();
