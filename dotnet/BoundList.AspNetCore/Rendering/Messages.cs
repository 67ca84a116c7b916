using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace BoundList.Rendering;

/// <summary>Draws the element that shows a model's validation message.</summary>
internal static class Messages
{
    public static string IdOf(Scope scope) => $"{Controls.IdOf(scope)}-message";

    /// <summary>For a field, which refers to it by <see cref="IdOf"/>.</summary>
    public static IHtmlContent? ForField(Scope field) => Generate(field)?.With("id", IdOf(field));

    /// <summary>For a list, whose rules may also run in the browser.</summary>
    public static IHtmlContent? ForList(Scope list) => list.Name == "" ? IfInvalid(list) : Generate(list);

    /// <summary>For an object or a hidden field, which only the server finds fault with.</summary>
    public static IHtmlContent? IfInvalid(Scope scope)
    {
        if (scope.View.ViewData.ModelState[scope.Name] is not { Errors: [var error, ..] })
        {
            return null;
        }

        // MVC draws no message for the empty name.
        return scope.Name == ""
            ? Markup.Element("span", scope.Classes.Message, Markup.Text(error.ErrorMessage))
            : Generate(scope);
    }

    private static TagBuilder? Generate(Scope scope) =>
        scope.Services.Generator.GenerateValidationMessage(
            scope.View, scope.Explorer, expression: "", message: null, tag: null,
            new { @class = scope.Classes.Message });
}
