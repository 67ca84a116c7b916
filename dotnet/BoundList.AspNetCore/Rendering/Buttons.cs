using BoundList.Scripts;
using Microsoft.AspNetCore.Html;
using static BoundList.Rendering.Markup;

namespace BoundList.Rendering;

/// <summary>The buttons of markup that is drawn from the model.</summary>
internal static class Buttons
{
    public static IHtmlContent Remove(Scope row, string listLabel) =>
        Button("remove", row.Classes.RemoveButton, row.Text(row.Texts.Remove))
            .WithRowLabel(row.Text(row.Texts.RemoveLabel, listLabel));

    public static IHtmlContent OfRow(Scope row, string listLabel) => Element(
        "div",
        row.Classes.RowButtons,
        Button("up", row.Classes.Button, row.Text(row.Texts.Up))
            .WithRowLabel(row.Text(row.Texts.UpLabel, listLabel)),
        Button("down", row.Classes.Button, row.Text(row.Texts.Down))
            .WithRowLabel(row.Text(row.Texts.DownLabel, listLabel)),
        Remove(row, listLabel));

    public static IHtmlContent BelowList(Scope list, string label, bool canRestore)
    {
        list.Usage.UsedParts.Add(Parts.Styles);
        var add = Button("add", list.Classes.AddButton, list.Text(list.Texts.Add))
            .With("aria-label", list.Text(list.Texts.AddLabel, label));
        var restore = canRestore ? Button("restore", list.Classes.Button, list.Text(list.Texts.Restore)) : null;
        return Element("div", list.Classes.Toolbar, add, restore);
    }

    public static IHtmlContent GridToolbar(Scope list)
    {
        list.Usage.UsedParts.UnionWith([Parts.Styles, Parts.Xlsx]);
        var (classes, texts) = (list.Classes, list.Texts);
        return Element(
            "div",
            classes.Toolbar,
            Button("undo", classes.Button, list.Text(texts.Undo)),
            Button("redo", classes.Button, list.Text(texts.Redo)),
            Button("import", classes.Button, list.Text(texts.Import)),
            Button("export", classes.Button, list.Text(texts.Export)));
    }
}
