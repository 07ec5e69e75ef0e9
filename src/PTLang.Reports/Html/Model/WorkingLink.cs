namespace PTLang.Reports.Html.Model;

/// <summary>Leads from a ratio to a working: by its anchor on screen, and by its number on paper.</summary>
/// <param name="IsOwn">False if it is the same check, worked where it is worst.</param>
public sealed record WorkingLink(string Anchor, bool IsOwn = true)
{
    private const string Mark = "-w";

    public string Label => (IsOwn ? "" : "as ") + NumberOf(Anchor);

    public static string AnchorOf(string chapter, int index) => $"{chapter}{Mark}{index + 1}";

    /// <summary>"W3"; null if the anchor is not a working's.</summary>
    public static string? NumberOf(string? anchor) => anchor?.Split(Mark) is [_, var number] ? $"W{number}" : null;
}
