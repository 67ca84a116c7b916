using BoundList;
using Microsoft.AspNetCore.Mvc.Razor;

namespace Shop;

/// <summary>What the tests need beyond a new user's one line. Each setting comes from the command line.</summary>
public static class TestSetup
{
    public static void AddTestServices(this WebApplicationBuilder builder)
    {
        var services = builder.Services;
        services.AddRazorPages();
        services.Configure<RazorViewEngineOptions>(options =>
            options.AreaViewLocationFormats.Add("/Elsewhere/{0}.cshtml"));
        if (builder.Configuration["Customized"] is not null)
        {
            services.Configure<BoundListOptions>(options =>
            {
                options.MaxValueCount = 3000;
                options.Nonce = _ => "n0nce";
                options.Classes.Input = "own-input";
                options.Texts.Add = "More";
                options.Translate = (_, text) => text == "Remove" ? "Entfernen" : text;
            });
        }

        if (builder.Configuration["WithoutBoundList"] is not null)
        {
            foreach (var service in services.Where(IsFromPackage).ToList())
            {
                services.Remove(service);
            }
        }
    }

    public static void UseTestMiddleware(this WebApplication app)
    {
        app.UsePathBase("/base");
        app.UseRequestLocalization("en-US", "de-DE");
        app.MapRazorPages();
    }

    private static bool IsFromPackage(ServiceDescriptor service) =>
        service.ImplementationType?.Assembly == typeof(BoundListOptions).Assembly;
}
