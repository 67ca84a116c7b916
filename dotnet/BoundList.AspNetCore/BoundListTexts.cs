namespace BoundList;

/// <summary>
/// The texts of markup that is drawn from the model. A text whose name ends in <c>Label</c> is for screen readers.
/// In those, <c>{row}</c> is the row's number, and <c>{name}</c> is the display name of the list or field.
/// </summary>
public sealed class BoundListTexts
{
    /// <summary>The button that adds a row.</summary>
    public string Add { get; set; } = "Add row";

    /// <summary>The label of <see cref="Add"/>.</summary>
    public string AddLabel { get; set; } = "Add row to {name}";

    /// <summary>The button that removes a row.</summary>
    public string Remove { get; set; } = "Remove";

    /// <summary>The label of <see cref="Remove"/>.</summary>
    public string RemoveLabel { get; set; } = "Remove row {row} of {name}";

    /// <summary>The button that brings back the last removed row, in a list with a delete field.</summary>
    public string Restore { get; set; } = "Restore removed row";

    /// <summary>The button that moves a row up.</summary>
    public string Up { get; set; } = "Up";

    /// <summary>The label of <see cref="Up"/>.</summary>
    public string UpLabel { get; set; } = "Move up row {row} of {name}";

    /// <summary>The button that moves a row down.</summary>
    public string Down { get; set; } = "Down";

    /// <summary>The label of <see cref="Down"/>.</summary>
    public string DownLabel { get; set; } = "Move down row {row} of {name}";

    /// <summary>The label of the button by which a grid's row is dragged.</summary>
    public string HandleLabel { get; set; } = "Move row {row} of {name}";

    /// <summary>The label of a field in a table, or in a list of simple values.</summary>
    public string CellLabel { get; set; } = "{name}, row {row}";

    /// <summary>The <c>{name}</c> of a list that is the view's whole model.</summary>
    public string UnnamedList { get; set; } = "Rows";

    /// <summary>The heading of the column of row numbers.</summary>
    public string RowHeading { get; set; } = "Row";

    /// <summary>The heading of the column of buttons.</summary>
    public string ActionsLabel { get; set; } = "Actions";

    /// <summary>The grid's undo button.</summary>
    public string Undo { get; set; } = "Undo";

    /// <summary>The grid's redo button.</summary>
    public string Redo { get; set; } = "Redo";

    /// <summary>The grid's import button.</summary>
    public string Import { get; set; } = "Import";

    /// <summary>The grid's export button.</summary>
    public string Export { get; set; } = "Export";

    /// <summary>The option for <see langword="true"/> in the select of a nullable bool.</summary>
    public string Yes { get; set; } = "Yes";

    /// <summary>The option for <see langword="false"/> in the select of a nullable bool.</summary>
    public string No { get; set; } = "No";
}
