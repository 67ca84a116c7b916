using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.AspNetCore.Components.Rendering;

namespace Hosts;

/// <summary>A statically rendered page with one form, for the type and the name that were asked for.</summary>
[Route("/blazor")]
public class BlazorPage : ComponentBase
{
    [CascadingParameter]
    public HttpContext Context { get; set; } = null!;

    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        var question = (Question)Context.Items[typeof(Question)]!;
        var form = (question.Prefix ?? question.Parameter) switch
        {
            "Model" => typeof(ModelForm<>),
            "Form.Input" => typeof(RenamedForm<>),
            var name => throw new ArgumentException($"No form has a property called {name}."),
        };
        builder.OpenComponent(0, form.MakeGenericType(TypeNames.Find(question.Type)));
        builder.CloseComponent();
    }
}

public abstract class EchoForm : ComponentBase
{
    [CascadingParameter]
    public HttpContext Context { get; set; } = null!;

    [CascadingParameter]
    public FormMappingContext Mapping { get; set; } = null!;

    protected abstract object? Value { get; }

    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        builder.OpenElement(0, "form");
        builder.AddAttribute(1, "onsubmit", EventCallback.Factory.Create(this, Submit));
        builder.AddNamedEvent("onsubmit", "edit");
        builder.CloseElement();
    }

    void Submit()
    {
        var errors = Mapping.GetAllErrors().ToDictionary(
            error => error.Path,
            error => error.ErrorMessages.Select(message => message.ToString()));
        Context.Items[typeof(Answer)] = Answer.Bound(Value, errors, errors.Count == 0);
    }
}

public class ModelForm<T> : EchoForm
{
    [SupplyParameterFromForm]
    public T? Model { get; set; }

    protected override object? Value => Model;
}

public class RenamedForm<T> : EchoForm
{
    [SupplyParameterFromForm(Name = "Form.Input")]
    public T? Model { get; set; }

    protected override object? Value => Model;
}
