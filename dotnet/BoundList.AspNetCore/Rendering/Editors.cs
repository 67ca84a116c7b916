using System.Collections;
using BoundList.Models;
using BoundList.Scripts;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;
using static BoundList.Rendering.Markup;

namespace BoundList.Rendering;

/// <summary>Draws labels, fields and messages from a model's metadata, and goes into its objects and lists.</summary>
internal static class Editors
{
    /// <summary>The editor of an object, list or dictionary, without a caption.</summary>
    public static async Task<IHtmlContent> ContentAsync(Scope scope, string label)
    {
        var kind = scope.Metadata.Kind();
        if (scope.FindEditorTemplate() is { } template)
        {
            var inside = kind == ModelKind.Object ? scope.InsideObject() : scope;
            return new HtmlString(await inside.RenderAsync(template));
        }

        return kind switch
        {
            ModelKind.List => await new ListEditor(scope, new ListSettings { Label = label }).ElementAsync(),
            ModelKind.Dictionary => await EntriesAsync(scope),
            _ => await FieldsAsync(scope.InsideObject()),
        };
    }

    /// <summary>The members of an object, each with its label.</summary>
    public static async Task<IHtmlContent> FieldsAsync(Scope owner)
    {
        owner.Usage.UsedParts.Add(Parts.Styles);
        var fields = Element("div", owner.Classes.Fields);
        foreach (var member in Member.Of(owner.Metadata, owner.Ancestry.ManagedFieldsOf(owner.Name)))
        {
            fields.InnerHtml.AppendHtml(Join(await MemberAsync(owner.Enter(member), member)));
        }

        // The errors of the whole model belong to the validation summary.
        fields.InnerHtml.AppendHtml(Join(owner.Name == "" ? null : Messages.IfInvalid(owner)));
        return fields;
    }

    /// <summary>A value with a label above it.</summary>
    public static async Task<IHtmlContent> FieldAsync(Scope field, string label, Member? member = null)
    {
        field.Usage.UsedParts.Add(Parts.Styles);
        var (classes, id) = (field.Classes, Controls.IdOf(field));
        var description = member?.Description is { } text
            ? Element("div", classes.Description, Text(text)).With("id", $"{id}-description")
            : null;
        var describedBy = description is null ? Messages.IdOf(field) : $"{id}-description {Messages.IdOf(field)}";
        var control = await ControlAsync(field, member, [new("aria-describedby", describedBy)]);
        var notes = Join(description, Messages.ForField(field));

        IHtmlContent Caption(string labelClasses) => Element("label", labelClasses, Text(label)).With("for", id);
        var isCheckbox = Controls.IsCheckbox(field.Metadata) && member?.IsReadOnly != true
            && field.FindEditorTemplate() is null;
        return isCheckbox
            ? Element("div", classes.CheckboxField, control, Caption(classes.CheckboxLabel), notes)
            : Element("div", classes.Field, Caption(classes.Label), control, notes);
    }

    /// <summary>A value whose label only screen readers get, because a heading or legend already names it.</summary>
    public static async Task<IHtmlContent> CellAsync(Scope field, string label, Member? member = null)
    {
        field.Usage.UsedParts.Add(Parts.Styles);
        var control = await ControlAsync(field, member, new TagHelperAttributeList
        {
            { "aria-label", label },
            { "data-bound-label", field.Text(field.Texts.CellLabel, label) },
            { "aria-describedby", Messages.IdOf(field) },
        });
        // An editor template takes no attributes from here.
        var caption = field.FindEditorTemplate() is null
            ? null
            : Element("label", field.Classes.HiddenLabel, Text(label)).With("for", Controls.IdOf(field));
        return Join(caption, control, Messages.ForField(field));
    }

    public static IHtmlContent? Hidden(Scope field, Member member)
    {
        // Every new row would get the template's one Guid. Without the field, the server makes one for each.
        var isMadeByServer = field.Ancestry.IsInTemplate && Blanks.Varies(member.Property);
        // Posted blank, a `string Code = ""` would fail as required, and the user could not fix that.
        var wouldFail = field.Model is "" && field.Metadata.IsRequired;
        return isMadeByServer || wouldFail ? null : Join(Controls.Hidden(field), Messages.IfInvalid(field));
    }

    private static async Task<IHtmlContent?> MemberAsync(Scope scope, Member member)
    {
        if (member.IsHidden)
        {
            return Hidden(scope, member);
        }

        if (member.Kind == ModelKind.Value)
        {
            return await FieldAsync(scope, member.Label, member);
        }

        var isCycle = member.Kind == ModelKind.Object && scope.Ancestry.IsCycle(scope.Explorer);
        return isCycle ? null : await GroupAsync(scope, member.Label);
    }

    private static async Task<IHtmlContent> GroupAsync(Scope scope, string label)
    {
        var legend = Element("legend", scope.Classes.Legend, Text(label));
        return Element("fieldset", scope.Classes.Group, legend, await ContentAsync(scope, label));
    }

    private static async Task<IHtmlContent> ControlAsync(Scope field, Member? member, TagHelperAttributeList attributes)
    {
        if (member?.IsReadOnly == true)
        {
            return Controls.ReadOnly(field, attributes);
        }

        return field.FindEditorTemplate() is { } template
            ? new HtmlString(await field.RenderAsync(template))
            : Controls.Editable(field, attributes);
    }

    /// <summary>
    /// A dictionary's values can be edited, but not its keys: the binder throws on a blank or repeated one.
    /// </summary>
    private static async Task<IHtmlContent> EntriesAsync(Scope dictionary)
    {
        var pair = dictionary.Metadata.ElementMetadata!;
        var fields = Element("div", dictionary.Classes.Fields);
        var position = 0;
        foreach (var entry in dictionary.Model as IEnumerable ?? Array.Empty<object>())
        {
            var prefix = ModelNames.CreateIndexModelName(dictionary.Name, position++);
            Scope Part(ModelMetadata part) =>
                dictionary.Enter($"{prefix}.{part.Name}", part, part.PropertyGetter!(entry), dictionary.Ancestry);

            var (key, value) = (Part(pair.Properties["Key"]!), Part(pair.Properties["Value"]!));
            if (value.Metadata.Kind() != ModelKind.NotPosted && !dictionary.Ancestry.Holds(value.Model))
            {
                var label = key.Explorer.GetSimpleDisplayText();
                var editor = value.Metadata.Kind() == ModelKind.Value
                    ? await FieldAsync(value, label)
                    : await GroupAsync(value, label);
                fields.InnerHtml.AppendHtml(Join(Controls.Hidden(key), editor));
            }
        }

        return fields;
    }
}
