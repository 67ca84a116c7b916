using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.Extensions.DependencyInjection;

namespace BoundList.Binding;

/// <summary>Raises the value limit of one request, before anything in MVC reads its form.</summary>
internal sealed class FormLimitsFilter : IAuthorizationFilter, IOrderedFilter
{
    /// <summary>After <c>[RequestFormLimits]</c> at 900, and before the antiforgery check at 1000.</summary>
    public int Order => 950;

    public void OnAuthorization(AuthorizationFilterContext context)
    {
        var http = context.HttpContext;
        if (!http.Request.HasFormContentType || http.Features.Get<IFormFeature>()?.Form is not null)
        {
            return;
        }

        if (http.RequestServices.GetRequiredService<FormLimits>().Raised(context.ActionDescriptor) is { } options)
        {
            http.Features.Set<IFormFeature>(new FormFeature(http.Request, options));
        }
    }
}
