namespace PTLang.Reports.Html.Model;

/// <summary>Leads from a ratio to a working, or to a row under one: by its anchor on screen, and by its number on paper.</summary>
public sealed record WorkingLink(string Anchor)
{
    private const string Mark = "-w";

    /// <summary>"W3", or "W3.2".</summary>
    public string Label => $"W{Anchor.Split(Mark)[^1]}";

    public static WorkingLink To(string chapter, int index) => new($"{chapter}{Mark}{index + 1}");

    public WorkingLink Row(int index) => new($"{Anchor}.{index + 1}");
}
