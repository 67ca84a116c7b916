using System.Collections;
using System.ComponentModel.DataAnnotations;
using System.Globalization;

namespace BoundList;

/// <summary>
/// Gives a list its least and greatest number of rows, and names the property that marks a row as deleted.
/// The tag helpers pass these to the browser, and the server checks them again.
/// </summary>
/// <remarks>
/// In <see cref="ValidationAttribute.ErrorMessage"/>, <c>{0}</c> is the list's display name, <c>{1}</c> is
/// <see cref="Min"/> and <c>{2}</c> is <see cref="Max"/>.
/// </remarks>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class BoundRowsAttribute : ValidationAttribute
{
    /// <summary>The least number of rows, not counting deleted ones. The default is 0.</summary>
    public int Min { get; set; }

    /// <summary>
    /// The greatest number of rows, not counting deleted ones. The server's form limits rise to fit that many rows.
    /// The default is no maximum, which leaves the limits as they are.
    /// </summary>
    public int Max { get; set; } = int.MaxValue;

    /// <summary>
    /// The name of a <see cref="bool"/> property of the row. A saved row that the user removes is still posted, with
    /// this property set to <see langword="true"/>, and is not validated.
    /// </summary>
    public string? DeleteField { get; set; }

    internal bool HasMax => Max != int.MaxValue;

    /// <inheritdoc />
    public override string FormatErrorMessage(string name) =>
        string.Format(CultureInfo.CurrentCulture, ErrorMessageString, name, Min, Max);

    /// <inheritdoc />
    protected override ValidationResult? IsValid(object? value, ValidationContext validationContext)
    {
        var count = (value as IEnumerable)?.Cast<object?>().Count(row => !IsDeleted(row)) ?? 0;
        if (count >= Min && count <= Max)
        {
            return ValidationResult.Success;
        }

        var name = validationContext.DisplayName;
        var hasOwnMessage = ErrorMessage is not null || ErrorMessageResourceName is not null;
        var message = hasOwnMessage ? FormatErrorMessage(name) : DefaultMessage(name, count);
        return new ValidationResult(message, validationContext.MemberName is { } member ? [member] : null);
    }

    internal bool IsDeleted(object? row) =>
        DeleteField is not null && row?.GetType().GetProperty(DeleteField)?.GetValue(row) is true;

    private string DefaultMessage(string name, int count) =>
        count < Min ? $"{name} must have at least {Rows(Min)}." : $"{name} can have at most {Rows(Max)}.";

    private static string Rows(int count) => count == 1 ? "1 row" : $"{count} rows";
}
