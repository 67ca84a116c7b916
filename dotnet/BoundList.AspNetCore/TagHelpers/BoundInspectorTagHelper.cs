using System.Globalization;
using BoundList.Binding;
using BoundList.Inspector;
using BoundList.Rendering;
using BoundList.Scripts;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace BoundList.TagHelpers;

/// <summary>
/// Gives the inspector the model's description, the culture, the limits, and what the server bound in this browser's
/// last post. Without <c>asp-for</c> it takes the view's model. Outside Development it renders nothing.
/// </summary>
[HtmlTargetElement("bound-inspector")]
public sealed class BoundInspectorTagHelper : ModelTagHelper
{
    /// <inheritdoc />
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        var http = ViewContext.HttpContext;
        PageUsage.Of(http).UsedParts.Add(Parts.Inspector);
        var own = (await output.GetChildContentAsync()).GetContent();
        if (For is null && own.Contains("<script", StringComparison.OrdinalIgnoreCase))
        {
            return;
        }

        var metadataProvider = RenderServices.Of(http).MetadataProvider;
        if (!http.RequestServices.GetRequiredService<IWebHostEnvironment>().IsDevelopment())
        {
            output.SuppressOutput();
            return;
        }

        output.TagMode = TagMode.StartTagAndEndTag;
        output.Attributes.AddDefault("culture", Markup.Culture);
        var model = For?.Metadata ?? ViewContext.ViewData.ModelMetadata;
        if (model.ModelType == typeof(object) && (For is null ? ViewContext.ViewData.Model : For.Model) is { } instance)
        {
            model = metadataProvider.GetMetadataForType(instance.GetType());
        }

        // For a view without a model, the inspector infers one from the form.
        if (model.ModelType != typeof(object))
        {
            Describe(model, output);
        }

        if (http.RequestServices.GetRequiredService<LastPostStore>().Find(http) is { } post)
        {
            output.PostContent.AppendHtml(Script("application/x-bound-last-post+json", post.ToJson()));
        }
    }

    /// <summary>System.Text.Json escapes <c>&lt;</c>, so its output cannot end the element.</summary>
    private static IHtmlContent Script(string type, string json) =>
        Markup.Element("script", null, new HtmlString(json)).With("type", type);

    private void Describe(ModelMetadata model, TagHelperOutput output)
    {
        output.PostContent.AppendHtml(Script("application/json", ModelDescription.Json(model.ModelType)));
        if (ViewContext.ViewData.TemplateInfo.GetFullHtmlFieldName(For?.Name) is { Length: > 0 } name)
        {
            output.Attributes.AddDefault("parameter", name);
        }

        var services = ViewContext.HttpContext.RequestServices;
        var limits = services.GetRequiredService<FormLimits>();
        var action = ViewContext.ActionDescriptor;
        var valueLimit = action is PageActionDescriptor
            ? limits.ValueLimit(action)
            : limits.ValueLimitOfForm(action, model.ElementType ?? model.ModelType);
        var known = PreviewLimits.For([model], valueLimit, services)
            .Select(limit => string.Create(CultureInfo.InvariantCulture, $"{limit.Key}={limit.Value}"));
        output.Attributes.AddDefault("limits", string.Join('&', known));
    }
}
