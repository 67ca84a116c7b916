namespace BoundList.Scripts;

/// <summary>The names of the parts that a page can load.</summary>
internal static class Parts
{
    public const string Styles = "styles";
    public const string List = "list";
    public const string Grid = "grid";
    public const string Xlsx = "xlsx";
    public const string Calc = "calc";
    public const string Draft = "draft";
    public const string Inspector = "inspector";

    /// <summary>In the order in which a page loads them.</summary>
    public static IReadOnlyList<string> All { get; } = [Styles, List, Grid, Xlsx, Calc, Draft, Inspector];

    public static string FileOf(string part) => part == Styles ? "bound-styles.css" : $"bound-{part}.js";
}
