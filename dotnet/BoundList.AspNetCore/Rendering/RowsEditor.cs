using System.Collections;
using BoundList.Models;
using BoundList.Scripts;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using static BoundList.Rendering.Markup;

namespace BoundList.Rendering;

/// <summary>
/// Draws the rows of one list and the template for new ones, from a partial, an editor template or the model.
/// </summary>
internal sealed class RowsEditor(Scope list, ListSettings settings, RowKind kind, SharedTemplates sharedTemplates)
{
    private const string Placeholder = "__index__";

    private readonly ModelMetadata rowMetadata = list.Metadata.ElementMetadata!;
    private readonly string[] managedFields = [.. new[] { settings.DeleteField, settings.OrderField }.OfType<string>()];
    private readonly ModelMetadata? deleteFlag =
        list.Metadata.ElementMetadata!.Properties.FirstOrDefault(property => property.FieldName() == settings.DeleteField);
    private TableEditor? table;

    /// <summary>The last row that the author's own view drew.</summary>
    private (string Html, string Prefix, string TagName)? ownRow;

    /// <summary>The id of the template, if the list shares one with the other branches of a tree.</summary>
    public string? SharedTemplateId { get; private set; }

    private TableEditor Table => table ??= new TableEditor(list, settings, managedFields);

    public async Task<IHtmlContent> DrawAsync()
    {
        var items = (list.Model as IEnumerable)?.Cast<object?>().ToList() ?? [];
        // A row that is also around its list is a cycle.
        items.RemoveAll(list.Ancestry.Holds);
        var keys = settings.IsKeyed ? RowKeys.Keyed(list, items.Count) : RowKeys.Sequential(items.Count);
        var rows = new HtmlContentBuilder();
        foreach (var (item, key) in items.Zip(keys))
        {
            rows.AppendHtml(await RowAsync(RowScope(item, key.Drawn, key.Posted)));
            if (settings.IsKeyed)
            {
                rows.AppendHtml(HiddenInput(RowKeys.IndexName(list), key.Drawn));
            }
        }

        foreach (var row in UnboundValues(items.Count))
        {
            rows.AppendHtml(await RowAsync(row));
        }

        return Join(rows, settings.HasOwnTemplate ? null : await TemplateAsync());
    }

    /// <summary>Puts drawn rows in a table, if they are table rows.</summary>
    public IHtmlContent WithTable(IHtmlContent rows) => ownRow switch
    {
        (var html, var prefix, ("tr" or "tbody") and var tagName) => Table.Table(rows, html, prefix, tagName),
        null when kind.IsTableRow && kind.Partial is null => Table.Table(rows),
        _ => rows,
    };

    private async Task<IHtmlContent?> TemplateAsync()
    {
        if (!list.Ancestry.Rows.Contains(kind))
        {
            return Element("template", null, await RowAsync(TemplateScope(list.Name)));
        }

        // With only the property in its names, one template fits the branches at every depth.
        var property = list.Name[(list.Name.LastIndexOf('.') + 1)..];
        SharedTemplateId = await sharedTemplates.IdOfAsync(kind, property, () => RowAsync(TemplateScope(property)));
        return null;
    }

    private Scope RowScope(object? item, string key, string? replacedKey)
    {
        var name = ModelNames.CreateIndexModelName(list.Name, key);
        if (replacedKey is null)
        {
            return Enter(name, item, list.Ancestry, null);
        }

        var modelState = RowKeys.MoveEntries(list.View.ViewData.ModelState, $"{list.Name}[{replacedKey}]", name);
        var postedPrefix = $"{list.Ancestry.PostedName(list.Name)}[{replacedKey}]";
        return Enter(name, item, list.Ancestry with { ReplacedPrefix = (name, postedPrefix) }, modelState);
    }

    /// <summary>
    /// The binder ends a list of simple values at the first that does not convert. The user keeps the rest.
    /// </summary>
    private IEnumerable<Scope> UnboundValues(int boundCount)
    {
        string NameAt(int index) => ModelNames.CreateIndexModelName(list.Name, index);
        var firstUnbound = list.View.ViewData.ModelState[NameAt(boundCount)];
        if (settings.IsKeyed || firstUnbound is not { Errors.Count: > 0, RawValue: not null })
        {
            yield break;
        }

        yield return Enter(NameAt(boundCount), null, list.Ancestry, null);
        for (var index = boundCount + 1; list.Posted(NameAt(index)) is [var text, ..]; index++)
        {
            var modelState = new ModelStateDictionary();
            modelState.SetModelValue(NameAt(index), text, text);
            yield return Enter(NameAt(index), null, list.Ancestry, modelState);
        }
    }

    private Scope TemplateScope(string listName)
    {
        var ancestry = list.Ancestry with { IsInTemplate = true };
        var row = Enter($"{listName}[{Placeholder}]", settings.Blank, ancestry, new ModelStateDictionary());
        // MVC writes the data-val rules of each name only once in a form.
        row.View.FormContext = new FormContext();
        return row;
    }

    private Scope Enter(string name, object? item, Ancestry ancestry, ModelStateDictionary? modelState)
    {
        var model = item ?? Blanks.Create(rowMetadata);
        var inside = ancestry.Inside(rowMetadata.ModelType, rowMetadata.IsComplexType ? model : null) with
        {
            Rows = ancestry.Rows.Add(kind),
            NearestRow = (name, managedFields),
            SharedTemplates = sharedTemplates,
        };
        return list.Enter(name, rowMetadata, model, inside, modelState);
    }

    private async Task<IHtmlContent> RowAsync(Scope row)
    {
        var isValue = rowMetadata.Kind() == ModelKind.Value;
        if ((kind.Partial ?? row.FindEditorTemplate()) is not { } view)
        {
            return await RowFromModelAsync(row, null);
        }

        var formContext = row.View.FormContext;
        var mayBeUnused = kind.Partial is null && (isValue || kind.IsTableRow);
        // If the output is not used, it must not use up the form's one chance to write each field's rules.
        row.View.FormContext = mayBeUnused ? new FormContext() : formContext;
        var html = await row.RenderAsync(view);
        row.View.FormContext = formContext;

        var tagName = RenderedHtml.RowTagName(html);
        if (tagName is null && kind.Partial is not null)
        {
            throw new InvalidOperationException($"{view} draws no row for {list.Name}. "
                + "Put its content in <bound-row>, or in <tr data-bound-row> for a table.");
        }

        var fitsTable = kind.Partial is not null || !kind.IsTableRow || tagName is "tr" or "tbody";
        if (tagName is null || !fitsTable)
        {
            return await RowFromModelAsync(row, mayBeUnused ? null : new HtmlString(html));
        }

        ownRow = (html, row.Name, tagName);
        return Join(new HtmlString(html), MissingDeleteFlag(row, html));
    }

    /// <summary>Without it, a failed post would bring back a deleted row whose view does not draw the flag.</summary>
    private IHtmlContent? MissingDeleteFlag(Scope row, string html)
    {
        if (row.Model is null || deleteFlag?.PropertyGetter!(row.Model) is not true)
        {
            return null;
        }

        var name = ModelNames.CreatePropertyModelName(row.Name, settings.DeleteField);
        return RenderedHtml.HasAttribute(html, "name", name) ? null : HiddenInput(name, "true");
    }

    private async Task<IHtmlContent> RowFromModelAsync(Scope row, IHtmlContent? fields)
    {
        if (kind.IsTableRow)
        {
            return await Table.RowAsync(row);
        }

        row.Usage.UsedParts.Add(Parts.Styles);
        var content = rowMetadata.Kind() switch
        {
            _ when fields is not null => Element("div", row.Classes.RowContent, fields),
            ModelKind.Object => await Editors.FieldsAsync(row),
            ModelKind.Value => Element("div", row.Classes.RowContent, await Editors.CellAsync(row, settings.Label)),
            _ => Element("div", row.Classes.RowContent, await Editors.ContentAsync(row, settings.Label)),
        };
        return Element(kind.TagName, row.Classes.Row, content, Buttons.OfRow(row, settings.Label))
            .With("data-bound-row", kind.TagName == "bound-row" ? null : "");
    }
}
