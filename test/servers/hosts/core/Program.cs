using System.Text;
using Hosts;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc;

var builder = WebApplication.CreateBuilder(args);
int Limit(string name, int fallback) => builder.Configuration.GetValue(name, fallback);

builder.Logging.ClearProviders();
builder.WebHost.UseUrls("http://127.0.0.1:0");
builder.Services.Configure<FormOptions>(form =>
{
    form.ValueCountLimit = Limit("valueCount", form.ValueCountLimit);
    form.KeyLengthLimit = Limit("keyLength", form.KeyLengthLimit);
});
builder.Services.AddControllers(mvc =>
{
    mvc.Filters.Add(new EchoFilter());
    mvc.MaxModelBindingCollectionSize = Limit("collectionSize", mvc.MaxModelBindingCollectionSize);
    mvc.MaxModelBindingRecursionDepth = Limit("depth", mvc.MaxModelBindingRecursionDepth);
    mvc.MaxValidationDepth = Limit("depth", mvc.MaxValidationDepth!.Value);
    mvc.MaxModelValidationErrors = Limit("errors", mvc.MaxModelValidationErrors);
});
builder.Services.AddRazorPages(pages =>
{
    pages.Conventions.ConfigureFilter(new IgnoreAntiforgeryTokenAttribute());
}).PartManager.ApplicationParts.Add(new PagesPart());
builder.Services.AddRazorComponents(blazor =>
{
    blazor.MaxFormMappingCollectionSize = Limit("collectionSize", blazor.MaxFormMappingCollectionSize);
    blazor.MaxFormMappingRecursionDepth = Limit("depth", blazor.MaxFormMappingRecursionDepth);
    blazor.MaxFormMappingErrorCount = Limit("errors", blazor.MaxFormMappingErrorCount);
});
#if PACKAGE
builder.Services.AddBoundList();
#endif
// Antiforgery keys are never used, and should not be written to the home folder.
builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider().DisableAutomaticKeyGeneration();

var app = builder.Build();
app.Use(Answering);
app.MapPost("/core", context => MvcEndpoint.For(QuestionOf(context))(context));
app.MapPost("/minimal", context => MinimalEndpoint.For(QuestionOf(context), app)(context));
app.MapRazorComponents<BlazorPage>().DisableAntiforgery();
app.MapRazorPages();
app.MapControllerRoute("controllers", "{controller}/{action}");
await app.StartAsync();

Console.WriteLine(app.Urls.Single());
// Standard input closes when the test ends, however it ends.
await Console.In.ReadToEndAsync();

static Question QuestionOf(HttpContext context) => (Question)context.Items[typeof(Question)]!;

// Sends the answer that an endpoint left in the context, in place of its HTML.
static async Task Answering(HttpContext context, RequestDelegate endpoint)
{
    var question = Question.Accept(context.Request.Headers[Question.Header]!);
    context.Items[typeof(Question)] = question;
    foreach (var (name, value) in question.Route) context.Request.RouteValues[name] = value;
    var body = context.Response.Body;
    using var written = new MemoryStream();
    context.Response.Body = written;
    string answer;
    try
    {
        await endpoint(context);
        answer = context.Items[typeof(Answer)] as string ?? Encoding.UTF8.GetString(written.ToArray());
    }
    catch (Exception exception)
    {
        answer = Answer.Failed(exception);
    }
    context.Response.Body = body;
    await context.Response.WriteAsync(answer);
}
