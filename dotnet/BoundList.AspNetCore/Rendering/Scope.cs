using BoundList.Models;
using BoundList.Scripts;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.Primitives;

namespace BoundList.Rendering;

/// <summary>One model under its full name, with the view context in which MVC's own helpers draw it.</summary>
internal sealed class Scope
{
    /// <summary>Far above the 32 levels that MVC binds by default, and far below a stack overflow.</summary>
    private const int MaxDepth = 100;

    private Scope(RenderServices services, ViewContext view)
    {
        Services = services;
        View = view;
    }

    public RenderServices Services { get; }

    public ViewContext View { get; }

    public string Name => View.ViewData.TemplateInfo.HtmlFieldPrefix;

    public ModelExplorer Explorer => View.ViewData.ModelExplorer;

    public ModelMetadata Metadata => Explorer.Metadata;

    public object? Model => Explorer.Model;

    public Ancestry Ancestry => Ancestry.Of(View.ViewData);

    public BoundListClasses Classes => Services.Options.Classes;

    public BoundListTexts Texts => Services.Options.Texts;

    public PageUsage Usage => PageUsage.Of(View.HttpContext);

    /// <summary>The scope of an <c>asp-for</c>. <paramref name="name"/> replaces the expression's name.</summary>
    public static Scope For(ViewContext view, ModelExpression expression, string? name)
    {
        var outer = new Scope(RenderServices.Of(view.HttpContext), view);
        outer.Usage.HasBoundModel = true;
        var ancestry = outer.Ancestry;
        if (expression.Metadata.ContainerType is { } owner && !ancestry.Objects.Any(each => each.Type == owner))
        {
            ancestry = ancestry.Inside(owner, owner.IsInstanceOfType(view.ViewData.Model) ? view.ViewData.Model : null);
        }

        name ??= view.ViewData.TemplateInfo.GetFullHtmlFieldName(expression.Name);
        return outer.Enter(name, expression.Metadata, expression.Model, ancestry);
    }

    public Scope Enter(
        string name, ModelMetadata metadata, object? model, Ancestry ancestry, ModelStateDictionary? modelState = null)
    {
        if (ancestry.Objects.Count > MaxDepth || ancestry.Views.Count > MaxDepth)
        {
            throw new InvalidOperationException($"{metadata.ModelType.Name} is nested more than {MaxDepth} levels "
                + "deep. Look for a view that draws itself, or put [ScaffoldColumn(false)] on the property.");
        }

        modelState ??= View.ViewData.ModelState;
        var viewData = new ViewDataDictionary<object>(Services.MetadataProvider, modelState);
        foreach (var entry in View.ViewData)
        {
            viewData.Add(entry);
        }

        viewData.ModelExplorer = new ModelExplorer(Services.MetadataProvider, metadata, model);
        viewData.TemplateInfo.HtmlFieldPrefix = name;
        viewData.TemplateInfo.FormattedModelValue = model;
        ancestry.StoreIn(viewData);

        var view = new ViewContext(View, View.View, viewData, View.Writer);
        // At the end of the form, a checkbox's hidden `false` would stay behind when its row goes.
        if (view.CheckBoxHiddenInputRenderMode == CheckBoxHiddenInputRenderMode.EndOfForm)
        {
            view.CheckBoxHiddenInputRenderMode = CheckBoxHiddenInputRenderMode.Inline;
        }

        return new Scope(Services, view);
    }

    public Scope Enter(Member member)
    {
        var value = Model is null ? null : member.Property.PropertyGetter!(Model);
        var name = ModelNames.CreatePropertyModelName(Name, member.Property.FieldName());
        return Enter(name, member.Metadata, value, Ancestry);
    }

    public Scope WithModel(object? model) => Enter(Name, Metadata, model, Ancestry);

    /// <summary>The scope for an object's fields. A missing object shows the values of a new one.</summary>
    public Scope InsideObject()
    {
        var model = Model ?? Blanks.Create(Metadata);
        return Enter(Name, Metadata, model, Ancestry.Inside(Metadata.ModelType, model));
    }

    /// <summary>What this request posted under a name, if its form has been read.</summary>
    public StringValues Posted(string name) =>
        View.HttpContext.Features.Get<IFormFeature>()?.Form is IFormCollection form && !Ancestry.IsInTemplate
            ? form[Ancestry.PostedName(name)]
            : StringValues.Empty;

    /// <summary>One of the <see cref="Texts"/> in the request's language.</summary>
    public string Text(string text, string name = "") =>
        (Services.Options.Translate?.Invoke(View.HttpContext, text) ?? text).Replace("{name}", name);

    /// <summary>What people call the model.</summary>
    public string Label() => Metadata.Label() is { Length: > 0 } label ? label : Text(Texts.UnnamedList);

    public Task<string> RenderAsync(string path)
    {
        var inside = Enter(Name, Metadata, Model, Ancestry with { Views = Ancestry.Views.Add(path) });
        return Services.Views.RenderAsync(inside.View, path);
    }

    public string? FindEditorTemplate() => Services.Views.EditorTemplate(View, Metadata);
}
