namespace BoundList;

/// <summary>
/// The CSS classes of markup that is drawn from the model. Those that start with <c>bound-</c> get their layout from
/// the package's stylesheet. The others are Bootstrap 5's.
/// </summary>
public sealed class BoundListClasses
{
    /// <summary>The element around the fields of one object.</summary>
    public string Fields { get; set; } = "bound-fields";

    /// <summary>The element around one label, field and message.</summary>
    public string Field { get; set; } = "bound-field";

    /// <summary>The same element, for a checkbox.</summary>
    public string CheckboxField { get; set; } = "bound-checkbox form-check";

    /// <summary>A label.</summary>
    public string Label { get; set; } = "form-label";

    /// <summary>A checkbox's label.</summary>
    public string CheckboxLabel { get; set; } = "form-check-label";

    /// <summary>A label that only screen readers get.</summary>
    public string HiddenLabel { get; set; } = "bound-hidden-label";

    /// <summary>An input or a text area.</summary>
    public string Input { get; set; } = "form-control";

    /// <summary>A select.</summary>
    public string Select { get; set; } = "form-select";

    /// <summary>A checkbox.</summary>
    public string Checkbox { get; set; } = "form-check-input";

    /// <summary>The description from <c>[Display]</c>, below a field.</summary>
    public string Description { get; set; } = "form-text";

    /// <summary>A validation message.</summary>
    public string Message { get; set; } = "bound-message text-danger";

    /// <summary>The fieldset around a nested object or list.</summary>
    public string Group { get; set; } = "bound-group";

    /// <summary>That fieldset's legend.</summary>
    public string Legend { get; set; } = "fs-6 fw-bold";

    /// <summary>A row that is not in a table.</summary>
    public string Row { get; set; } = "bound-row border rounded p-3 mb-2";

    /// <summary>The element around the content of such a row, if that is one value or an editor template.</summary>
    public string RowContent { get; set; } = "bound-row-content";

    /// <summary>The element around a row's buttons.</summary>
    public string RowButtons { get; set; } = "bound-buttons";

    /// <summary>The element around a grid's toolbar, and around the buttons below a list.</summary>
    public string Toolbar { get; set; } = "bound-buttons mb-3";

    /// <summary>A button that has no class of its own below.</summary>
    public string Button { get; set; } = "btn btn-sm btn-outline-secondary";

    /// <summary>The button that adds a row.</summary>
    public string AddButton { get; set; } = "btn btn-sm btn-outline-primary";

    /// <summary>The button that removes a row.</summary>
    public string RemoveButton { get; set; } = "btn btn-sm btn-outline-danger";

    /// <summary>The button by which a grid's row is dragged.</summary>
    public string Handle { get; set; } = "bound-handle btn btn-sm";

    /// <summary>The button in a column's heading, which sorts the rows.</summary>
    public string SortButton { get; set; } = "bound-sort";

    /// <summary>The element around a table, which scrolls when the table is too wide.</summary>
    public string TableBox { get; set; } = "bound-table-box";

    /// <summary>A table.</summary>
    public string Table { get; set; } = "bound-table table table-sm mb-2";
}
