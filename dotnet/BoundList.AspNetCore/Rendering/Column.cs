using BoundList.Models;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace BoundList.Rendering;

/// <summary>A column of a table. The members of a nested object are columns of their own.</summary>
/// <param name="Path">The members from the row to the field. It is empty in a list of simple values.</param>
/// <param name="Label">The heading.</param>
internal sealed record Column(IReadOnlyList<Member> Path, string Label)
{
    public Member? Member => Path.Count == 0 ? null : Path[^1];

    public bool IsHidden => Member?.IsHidden == true;

    /// <summary>The field's name within its row.</summary>
    public string FieldName => string.Join('.', Path.Select(member => member.Property.FieldName()));

    public static List<Column> Of(Scope list, string label, IReadOnlyCollection<string> managedFields)
    {
        var row = list.Metadata.ElementMetadata!;
        if (row.Kind() != ModelKind.Object)
        {
            return [new Column([], label)];
        }

        // Every row needs the same columns, so a cycle ends by type alone.
        IEnumerable<Column> Flatten(ModelMetadata owner, Column? parent, Type[] around)
        {
            foreach (var member in Member.Of(owner, parent is null ? managedFields : []))
            {
                var column = new Column([.. parent?.Path ?? [], member], $"{parent?.Label} {member.Label}".Trim());
                var type = member.Property.ModelType;
                if (member.Kind == ModelKind.Object && around.Contains(type))
                {
                    continue;
                }

                var isFlattened = member.Kind == ModelKind.Object
                    && list.Services.Views.EditorTemplate(list.View, member.Metadata) is null;
                foreach (var each in isFlattened ? Flatten(member.Property, column, [.. around, type]) : [column])
                {
                    yield return each;
                }
            }
        }

        return [.. Flatten(row, null, [row.ModelType, .. list.Ancestry.Objects.Select(ancestor => ancestor.Type)])];
    }

    public Scope FieldIn(Scope row) =>
        Path.Aggregate(row, (owner, member) => (owner == row ? row : owner.InsideObject()).Enter(member));

    public bool IsSortable(ModelMetadata row) =>
        (Member?.Property ?? row) is var field && field.Kind() == ModelKind.Value && !field.IsFile();
}
