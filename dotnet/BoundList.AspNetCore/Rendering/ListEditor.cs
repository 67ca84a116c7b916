using System.Globalization;
using BoundList.Models;
using Microsoft.AspNetCore.Html;

namespace BoundList.Rendering;

/// <summary>Draws one <c>&lt;bound-list&gt;</c>: its attributes, its rows, and what stands around them.</summary>
internal sealed class ListEditor
{
    private readonly Scope list;
    private readonly ListSettings settings;
    private readonly BoundRowsAttribute? rules;
    private readonly string? partial;
    private readonly SharedTemplates sharedTemplates;
    private RowsEditor? rows;

    public ListEditor(Scope list, ListSettings settings)
    {
        this.list = list;
        rules = RowRules.Of(list.Metadata);
        var flag = rules?.DeleteField is { } name ? list.Metadata.ElementMetadata!.Properties[name] : null;
        this.settings = settings with { DeleteField = settings.DeleteField ?? flag?.FieldName() };
        partial = settings.Partial is null ? null : list.Services.Views.Partial(list.View, settings.Partial, "asp-row");
        sharedTemplates = list.Ancestry.SharedTemplates ?? new SharedTemplates(Controls.IdOf(list));
    }

    /// <summary>Whether the rows have been drawn.</summary>
    public bool HasRows => rows is not null;

    public bool HasRules => rules is not null;

    /// <summary>What goes after the list's element, once the rows are drawn.</summary>
    public IHtmlContent AfterElement =>
        list.Ancestry.SharedTemplates is null ? sharedTemplates.Content : HtmlString.Empty;

    /// <summary>The attributes of the list's element, once the rows are drawn.</summary>
    public IEnumerable<(string Name, string Value)> Attributes()
    {
        (string Name, string? Value)[] attributes =
        [
            ("name", list.Name),
            ("ids", "stable"),
            (Markup.CultureAttribute, Markup.Culture),
            ("min", rules is { Min: > 0 } ? rules.Min.ToString(CultureInfo.InvariantCulture) : null),
            ("max", rules is { HasMax: true } ? rules.Max.ToString(CultureInfo.InvariantCulture) : null),
            ("delete-field", settings.DeleteField),
            ("template", rows?.SharedTemplateId),
        ];
        return attributes.Where(each => each.Value is not null).Select(each => (each.Name, each.Value!));
    }

    /// <summary>The rows and the template, for the author's element with <c>asp-rows</c>.</summary>
    public Task<IHtmlContent> RowsInAsync(string parentTagName) => StartRows(parentTagName.ToLowerInvariant() switch
    {
        "tbody" or "table" => "tr",
        "ul" or "ol" => "li",
        _ => "bound-row",
    }).DrawAsync();

    /// <summary>The rows and the template, in a table if they need one.</summary>
    public async Task<IHtmlContent> RowsAsync()
    {
        var editor = StartRows(settings.IsGrid ? "tr" : "bound-row");
        return editor.WithTable(await editor.DrawAsync());
    }

    /// <summary>A grid has undo instead of a restore button.</summary>
    public IHtmlContent ButtonsBelow() =>
        Buttons.BelowList(list, settings.Label, canRestore: settings.DeleteField is not null && !settings.IsGrid);

    /// <summary>The whole list, where there is no markup of the author's.</summary>
    public async Task<IHtmlContent> ElementAsync()
    {
        var element = Markup.Element("bound-list", null, await RowsAsync(), Messages.ForList(list), ButtonsBelow());
        foreach (var (name, value) in Attributes())
        {
            element.With(name, value);
        }

        return Markup.Join(element, AfterElement);
    }

    private RowsEditor StartRows(string tagName)
    {
        if (rows is not null)
        {
            throw new InvalidOperationException($"The list {list.Name} has two elements with asp-rows. Remove one.");
        }

        var kind = new RowKind(list.Metadata.ElementMetadata!.ModelType, partial, tagName);
        return rows = new RowsEditor(list, settings, kind, sharedTemplates);
    }
}
