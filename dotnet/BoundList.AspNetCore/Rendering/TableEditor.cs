using BoundList.Models;
using BoundList.Scripts;
using Microsoft.AspNetCore.Html;
using static BoundList.Rendering.Markup;

namespace BoundList.Rendering;

/// <summary>Draws a list's table, headings and rows from the model.</summary>
internal sealed class TableEditor(Scope list, ListSettings settings, IReadOnlyCollection<string> managedFields)
{
    private readonly List<Column> columns = Column.Of(list, settings.Label, managedFields);

    private IEnumerable<Column> VisibleColumns => columns.Where(column => !column.IsHidden);

    /// <summary>A table around rows that <see cref="RowAsync"/> drew.</summary>
    public IHtmlContent Table(IHtmlContent rows)
    {
        var actions = Element("span", list.Classes.HiddenLabel, Text(list.Text(list.Texts.ActionsLabel)));
        return Table(
            [Heading(Text(list.Text(list.Texts.RowHeading))), .. VisibleColumns.Select(Heading), Heading(actions)],
            Element("tbody", null, rows));
    }

    /// <summary>
    /// A table around the author's own rows. Each cell of the sample gets the heading of the field in it.
    /// </summary>
    public IHtmlContent Table(IHtmlContent rows, string sampleRow, string samplePrefix, string rowTagName)
    {
        if (rowTagName == "tbody")
        {
            return Table([], rows);
        }

        IHtmlContent HeadingOfCell(string cell) =>
            VisibleColumns.FirstOrDefault(column => RenderedHtml.HasAttribute(
                cell, "name", $"{samplePrefix}.{column.FieldName}".TrimEnd('.'))) is { } column
                ? Heading(column)
                : Element("td", null);

        return Table([.. RenderedHtml.Cells(sampleRow).Select(HeadingOfCell)], Element("tbody", null, rows));
    }

    public async Task<IHtmlContent> RowAsync(Scope row)
    {
        var (classes, texts) = (row.Classes, row.Texts);
        IHtmlContent number = Element("span", null).With("data-bound-number", "");
        if (settings.IsGrid)
        {
            number = Element("button", classes.Handle, number).With("type", "button").With("data-bound-handle", "")
                .WithRowLabel(row.Text(texts.HandleLabel, settings.Label));
        }

        var hidden = columns.Where(column => column.IsHidden)
            .Select(column => Editors.Hidden(column.FieldIn(row), column.Member!));
        var element = Element("tr", null, Element("th", null, [number, .. hidden]).With("scope", "row"));
        foreach (var column in VisibleColumns)
        {
            var field = column.FieldIn(row);
            var content = field.Metadata.Kind() == ModelKind.Value
                ? await Editors.CellAsync(field, column.Label, column.Member)
                : await Editors.ContentAsync(field, column.Label);
            element.InnerHtml.AppendHtml(Element("td", null, content));
        }

        var message = row.Metadata.Kind() == ModelKind.Object ? Messages.IfInvalid(row) : null;
        element.InnerHtml.AppendHtml(Element("td", null, Buttons.Remove(row, settings.Label), message));
        return element.With("data-bound-row", "");
    }

    private IHtmlContent Table(IHtmlContent[] headings, IHtmlContent body)
    {
        list.Usage.UsedParts.Add(Parts.Styles);
        var head = headings.Length == 0 ? null : Element("thead", null, Element("tr", null, headings));
        var table = Element("table", list.Classes.Table, head, body).With("aria-label", settings.Label);
        return Element("div", list.Classes.TableBox, table);
    }

    private IHtmlContent Heading(Column column) => Heading(
        settings.IsGrid && column.IsSortable(list.Metadata.ElementMetadata!)
            ? Element("button", list.Classes.SortButton, Text(column.Label))
                .With("type", "button").With("data-bound-sort", column.FieldName)
            : Text(column.Label));

    private static IHtmlContent Heading(IHtmlContent content) => Element("th", null, content).With("scope", "col");
}
