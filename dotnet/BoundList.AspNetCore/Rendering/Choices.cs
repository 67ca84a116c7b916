using Microsoft.AspNetCore.Mvc.Rendering;

namespace BoundList.Rendering;

/// <summary>The options of the select for an enum or a nullable bool.</summary>
internal static class Choices
{
    public static List<SelectListItem> For(Scope field)
    {
        if (!field.Metadata.IsEnum)
        {
            var value = field.Model as bool?;
            return
            [
                new("", "", value is null),
                new(field.Text(field.Texts.Yes), "true", value == true),
                new(field.Text(field.Texts.No), "false", value == false),
            ];
        }

        var current = field.Model as Enum;
        var groups = new Dictionary<string, SelectListGroup>();
        var choices = new List<SelectListItem>();
        foreach (var (member, number) in field.Metadata.EnumGroupedDisplayNamesAndValues!)
        {
            var value = (Enum)Enum.Parse(field.Metadata.UnderlyingOrModelType, number);
            groups.TryAdd(member.Group, new SelectListGroup { Name = member.Group });
            var isSelected = field.Metadata.IsFlagsEnum ? current?.HasFlag(value) == true : value.Equals(current);
            var group = member.Group == "" ? null : groups[member.Group];
            choices.Add(new(member.Name, number, isSelected) { Group = group });
        }

        if (field.Metadata.IsFlagsEnum)
        {
            // Every value has the flag 0.
            choices.RemoveAll(choice => choice.Value == "0");
        }
        else if (field.Metadata.IsNullableValueType || !choices.Exists(choice => choice.Selected))
        {
            // Without it, the browser would choose the first option.
            choices.Insert(0, new("", ""));
        }

        return choices;
    }
}
