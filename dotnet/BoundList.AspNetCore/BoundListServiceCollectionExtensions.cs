using BoundList;
using BoundList.Binding;
using BoundList.Inspector;
using BoundList.Rendering;
using BoundList.Scripts;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Options;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Adds bound-list to an app.</summary>
public static class BoundListServiceCollectionExtensions
{
    /// <summary>
    /// Adds what the tag helpers and <see cref="BoundRowsAttribute"/> need, and serves the script files.
    /// </summary>
    /// <param name="services">The app's services.</param>
    /// <param name="configure">Changes the settings.</param>
    /// <returns>The same services.</returns>
    public static IServiceCollection AddBoundList(
        this IServiceCollection services, Action<BoundListOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(services);

        services.AddOptions<BoundListOptions>().Configure(options => configure?.Invoke(options));
        services.TryAddEnumerable(ServiceDescriptor.Singleton<IPostConfigureOptions<MvcOptions>, MvcSetup>());
        services.TryAddEnumerable(ServiceDescriptor.Singleton<IStartupFilter, AssetServer>());
        services.TryAddSingleton<AssetCatalog>();
        services.TryAddSingleton<FormLimits>();
        services.TryAddSingleton<LastPostStore>();
        services.TryAddSingleton<PasswordNames>();
        services.TryAddScoped<RenderServices>();
        services.TryAddScoped<ViewFinder>();
        return services;
    }
}
